#pragma once

#include "ui/workbench/dialogs.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace auricle {

enum class DemoStudy { Codecs, SimulatedPanel, Earphones };

class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage();

    static QString nameOf(DemoStudy demo);
    void showRecent(const Paths& studies);

signals:
    void newRequested();
    void importRequested();
    void openRequested();
    /// A study, or something to make one from.
    void fileChosen(const std::filesystem::path& path);
    void demoChosen(auricle::DemoStudy demo);

private:
    QListWidget* m_recent;
    QLabel* m_noRecent;
};

} // namespace auricle
