#pragma once

#include "app/controllers/session/answer_saver.h"
#include "app/controllers/session/material_loader.h"
#include "app/controllers/session/setup_controller.h"
#include "app/controllers/session/trial_controller.h"
#include "app/frontend.h"
#include "app/platform.h"
#include "ui/listener/listener_window.h"
#include "ui/listener/wording.h"

namespace auricle {

/// Takes a listener from the instructions through training, trials and rests to the thanks.
class SessionController : public QObject {
    Q_OBJECT

public:
    /// Opens the window. Throws Error if the session is open
    /// already.
    SessionController(ListenOptions options, SessionStart start);

signals:
    void closed();

private:
    void connectParts();
    void onDeviceReady();
    void leaveSetup();
    void goOn();
    void connectForms();
    void begin();
    void rehearse();
    void conclude();
    /// Whoever fails a qualification has no more trials.
    void applyQualification();
    void adoptTrials(std::vector<Trial> trials);
    void logDevice();

    void turnTo(QWidget& page, const QString& title, const QString& heading);
    void showSetup(const QString& title);
    void showMessage(const Message& message, std::function<void()> next);
    void showInstructions();
    void showFailure(const Failure& failure, std::function<void()> retry);

    void openTrial();
    void startTrial(TrialAudio audio);
    void submitTrial();
    void advance();

    /// The level may change during familiarisation, and otherwise until a trial has played.
    bool allowsTrim() const;
    void stepTrim(int direction);
    void showTrim();
    QString saveBeforeLeaving();
    void restart();

    bool isFinished() const { return m_index == m_trials.size(); }
    int playbackRateHz(const Trial& trial) const;

    ListenOptions m_options;
    /// Two windows of one session would overwrite each other's drafts.
    ProcessLock m_onlyWindow;
    Study m_study;
    bool m_needsConsent;
    bool m_needsQuestionnaire;
    /// Empty until the session has begun.
    std::vector<Trial> m_trials;
    std::size_t m_index = 0;
    /// Nothing is stored.
    bool m_isRehearsal = false;
    bool m_isInSetup = false;
    /// The present part's instructions are behind the listener.
    bool m_hasStartedTrials = false;
    int m_latestOpening = 0;
    double m_highestTrimDb;
    double m_trimDb = 0;
    std::chrono::steady_clock::time_point m_sittingStart;
    /// What Continue does on the message page.
    std::function<void()> m_afterMessage;

    ListenerWindow m_window;
    SoundOutput m_output;
    SetupController m_setup;
    TrialController m_trial;
    AnswerSaver m_saver;
    MaterialLoader m_loader;
};

} // namespace auricle
