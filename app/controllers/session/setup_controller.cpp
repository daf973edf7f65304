#include "app/controllers/session/setup_controller.h"

#include "app/console.h"
#include "audio/channel_test.h"
#include "ui/widgets.h"

namespace auricle {

SetupController::SetupController(SoundOutput& output, SetupPage& page, std::string deviceName)
    : m_output(output),
      m_page(page),
      m_deviceName(std::move(deviceName)),
      m_view{.channels = output.channels(), .offersRehearsal = true} {
    connect(&output, &SoundOutput::connected, this, &SetupController::onConnected);
    connect(&output, &SoundOutput::failed, this, &SetupController::onFailed);
    connect(&output, &SoundOutput::lost, this, [this] {
        printWarning(fmt::format("The sound device '{}' was lost.", m_deviceName));
        markAsLost();
        present(SetupView::State::Lost, {}, {});
        emit attentionNeeded(tr("Sound lost"));
    });
    connect(&page, &SetupPage::searchRequested, this, &SetupController::connectDevice);
    connect(&page, &SetupPage::channelTestRequested, this, &SetupController::testChannel);
    connect(&page, &SetupPage::deviceChosen, this, [this](const QString& name) {
        m_deviceName = name.toStdString();
        connectDevice();
    });
}

void SetupController::markAsLost() {
    m_isLost = true;
    withdrawRehearsal();
}

void SetupController::connectDevice() {
    if (m_output.needsRestart()) {
        emit restartNeeded();
        return;
    }
    present(SetupView::State::Connecting, {}, {});
    m_output.connectTo(m_deviceName);
}

QString SetupController::warning() const {
    const OutputStream* const stream = m_output.stream();
    if (!stream || !m_output.device()) {
        return {};
    }
    if (stream->switchTime() >= kMaxSwitchTime) {
        return tr("With this sound device a switch can take %1 ms, and it should take under %2 ms. "
                  "Choose another device or a smaller buffer.")
            .arg(qRound(1000 * stream->switchTime().count()))
            .arg(1000 * kMaxSwitchTime.count());
    }
    if (m_output.device()->isVirtual) {
        return tr("This sound device is not the sound card itself. A sound server behind it may "
                  "slow the switching, resample, mix channels or change the level unseen.");
    }
    return {};
}

void SetupController::onConnected() {
    // A reconnection must find this device again, and not whatever is the default by then.
    m_deviceName = m_output.device()->fullName();
    m_isLost = false;
    OutputStream& stream = *m_output.stream();
    if (!warning().isEmpty()) {
        printWarning(fmt::format("{}: {}", m_deviceName, warning().toStdString()));
    }
    present(SetupView::State::Ready,
            tr("Playing at %1 Hz. A switch should take at most %2 ms.")
                .arg(stream.player().rateHz())
                .arg(qRound(1000 * stream.switchTime().count())),
            warning());
    emit ready();
}

void SetupController::onFailed(const QString& explanation) {
    printWarning(explanation.toStdString());
    const bool titleSaysIt = m_output.devices().empty() && m_view.offersRehearsal;
    present(m_isLost ? SetupView::State::Lost : SetupView::State::Unavailable, {},
            titleSaysIt ? QString() : explanation);
    emit attentionNeeded(m_isLost ? tr("Sound lost") : tr("No sound device"));
}

void SetupController::present(SetupView::State state, const QString& status,
                              const QString& notice) {
    m_view.state = state;
    m_view.status = status;
    m_view.notice = notice;
    m_view.chosenDevice = state == SetupView::State::Ready ? toQString(m_deviceName) : QString();
    m_view.devices.clear();
    for (const AudioDevice& device : m_output.devices()) {
        m_view.devices << toQString(device.fullName());
    }
    m_page.present(m_view);
}

void SetupController::testChannel(int channel) {
    if (OutputStream* const stream = m_output.stream()) {
        Player& player = stream->player();
        player.load({std::make_shared<const Sound>(
            channelTestSound(player.rateHz(), player.channels(), channel))});
        player.play(0);
    }
}

} // namespace auricle
