#pragma once

#include "core/experiment/study.h"
#include "core/experiment/trial.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace auricle {

/// Opens a study and starts or resumes a listener's session. It shows no results.
class LauncherWindow : public QWidget {
    Q_OBJECT

public:
    LauncherWindow();

    void showStudy(const Study& study, const std::vector<ListenerProgress>& listeners);
    void showProblem(const QString& message);

signals:
    void studyChosen(const QString& path);
    void sessionRequested(const QString& listener);

private:
    void chooseStudy();

    QLabel* m_title;
    QLabel* m_summary;
    QLabel* m_problem;
    QLabel* m_prompt;
    QLineEdit* m_listener;
    QListWidget* m_listeners;
    QPushButton* m_start;
};

} // namespace auricle
