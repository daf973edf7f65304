#pragma once

#include "ui/workbench/dialogs.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace auricle {

/// Shows the names of a few files, which can be chosen, dropped and cleared.
class FileField : public QWidget {
    Q_OBJECT

public:
    FileField(const QString& title, FileKind kind, std::size_t mostFiles);

    const Paths& files() const { return m_files; }
    void setFiles(Paths files);

signals:
    /// By the user.
    void edited();

private:
    void take(const Paths& files);

    Paths m_files;
    std::size_t m_mostFiles;
    QLineEdit* m_names;
    QPushButton* m_clear;
};

} // namespace auricle
