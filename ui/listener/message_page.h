#pragma once

#include "ui/listener/wording.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace auricle {

/// Instructions, a rest, thanks: text and a button.
class MessagePage : public QWidget {
    Q_OBJECT

public:
    MessagePage();

    void present(const Message& message);

signals:
    void continueRequested();
    void setupRequested();

private:
    QLabel* m_title;
    QLabel* m_text;
    QLabel* m_notice;
    QPushButton* m_setup;
    QPushButton* m_continue;
};

} // namespace auricle
