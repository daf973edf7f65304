#pragma once

#include "ui/workbench/dialogs.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace auricle {

/// A card with a list of things that come from files, which can be dropped on it or chosen.
class SourceList : public QFrame {
    Q_OBJECT

public:
    SourceList(const QString& title, const QString& advice, FileKind kind);

    /// To the left of its own buttons.
    void addButton(QWidget* button);
    void present(const QStringList& entries);
    /// -1 if the list is empty.
    int currentRow() const;

signals:
    void filesAdded(const auricle::Paths& files);
    void removed(int row);

private:
    QListWidget* m_list;
    QPushButton* m_remove;
    QHBoxLayout* m_buttons;
};

} // namespace auricle
