#pragma once

#include <QWidget>

class QGridLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace auricle {

struct SetupView {
    enum class State { Connecting, Ready, Unavailable, Lost };

    State state = State::Connecting;
    QStringList devices{};
    QString chosenDevice{};
    /// How many the study plays on.
    int channels = 2;
    QString status{};
    QString notice{};
    bool offersRehearsal = false;
};

/// The choice of output, with a test of each channel.
class SetupPage : public QWidget {
    Q_OBJECT

public:
    SetupPage();

    void present(const SetupView& view);
    /// Empty once saving works again.
    void showSaveProblem(const QString& explanation);
    /// Does what Enter does.
    void pressMainButton();

signals:
    void deviceChosen(const QString& fullName);
    void channelTestRequested(int channel);
    void searchRequested();
    void rehearsalRequested();
    void continueRequested();

private:
    void showChannelButtons(int channels);

    QLabel* m_title;
    QLabel* m_text;
    QListWidget* m_devices;
    QWidget* m_channelTest;
    QLabel* m_status;
    QLabel* m_notice;
    QLabel* m_saveProblem;
    QPushButton* m_search;
    QPushButton* m_rehearse;
    QPushButton* m_continue;
    QPushButton* m_mainButton;
};

} // namespace auricle
