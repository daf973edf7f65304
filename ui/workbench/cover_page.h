#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;

namespace auricle {

/// What is on screen when a session ends. It is told nothing of the study, and no key that a
/// listener would press leads on from it.
class CoverPage : public QWidget {
    Q_OBJECT

public:
    CoverPage();

    void suggestListener(const QString& pseudonym);
    void showProblem(const QString& problem);

signals:
    void sessionRequested(const std::string& listener);
    void uncoverRequested();

private:
    QLineEdit* m_listener;
    QLabel* m_problem;
};

} // namespace auricle
