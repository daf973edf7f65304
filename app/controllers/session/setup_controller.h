#pragma once

#include "app/controllers/sound_output.h"
#include "ui/listener/setup_page.h"

namespace auricle {

/// Connects the sound device, and runs the page on which it is chosen, tested and reconnected.
class SetupController : public QObject {
    Q_OBJECT

public:
    SetupController(SoundOutput& output, SetupPage& page, std::string deviceName);

    void connectDevice();
    /// Once grades count, a rehearsal would be mistaken for the test.
    void withdrawRehearsal() { m_view.offersRehearsal = false; }

    /// Until a device connects, the page asks for the experimenter and offers no rehearsal.
    void markAsLost();

    const std::string& deviceName() const { return m_deviceName; }
    /// Why the connected device falls short; empty if it does not.
    QString warning() const;

signals:
    void ready();
    /// The page has to be seen.
    void attentionNeeded(const QString& title);
    void restartNeeded();

private:
    void onConnected();
    void onFailed(const QString& explanation);
    void present(SetupView::State state, const QString& status, const QString& notice);
    void testChannel(int channel);

    SoundOutput& m_output;
    SetupPage& m_page;
    std::string m_deviceName;
    SetupView m_view;
    bool m_isLost = false;
};

} // namespace auricle
