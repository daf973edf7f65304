#pragma once

#include "core/units.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace auricle {

/// Where the listener is in the session, and the level trim.
class SessionHeader : public QWidget {
    Q_OBJECT

public:
    SessionHeader();

    void showPlace(const QString& heading, const QString& detail);
    void showProgress(int done, int total);
    void showTrim(Decibels trimDb, bool canLower, bool canRaise);
    void markAsRehearsal(bool isSilent);

signals:
    /// -1 or 1.
    void trimStepRequested(int direction);

private:
    QLabel* m_heading;
    QLabel* m_detail;
    QLabel* m_rehearsal;
    QPushButton* m_lower;
    QLabel* m_trim;
    QPushButton* m_raise;
    QProgressBar* m_progress;
};

} // namespace auricle
