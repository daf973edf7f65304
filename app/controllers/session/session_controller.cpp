#include "app/controllers/session/session_controller.h"

#include "app/console.h"
#include "core/experiment/level_trim.h"
#include "core/experiment/trial_order.h"
#include "core/text.h"
#include "ui/listener/form_page.h"
#include "ui/listener/message_page.h"
#include "ui/listener/session_header.h"

#include <algorithm>

namespace auricle {

SessionController::SessionController(ListenOptions options, SessionStart start)
    : m_options(std::move(options)),
      m_onlyWindow(
          canonical(m_options.study).string() + '\n' + asciiLower(normalName(m_options.listener)),
          phrase(
              "The session of '{}' is open in another window. Carry on there, or close it first.",
              m_options.listener)),
      m_study(std::move(start.study)),
      m_needsConsent(start.needsConsent),
      m_needsQuestionnaire(start.needsQuestionnaire),
      m_isInSetup(m_options.startWithSetup),
      m_highestTrimDb(highestTrimDb(m_study)),
      m_output(m_study, m_options.latency),
      m_setup(m_output, m_window.setupPage(), m_options.device),
      m_trial(m_window.trialPage()),
      m_saver(m_options.study, m_options.listener),
      m_loader(m_options.study) {
    connectParts();
    connectForms();
    if (m_options.preview) {
        m_isRehearsal = true;
        m_saver.discardEverything();
        m_window.header().markAsRehearsal(false);
    }
    if (m_options.reconnecting) {
        m_setup.markAsLost();
    }
    m_setup.connectDevice();
    m_window.setCloseCheck([this] { return saveBeforeLeaving(); });
}

void SessionController::connectParts() {
    connect(&m_window, &ListenerWindow::closed, this, &SessionController::closed);
    connect(&m_window, &ListenerWindow::trialKeyPressed, &m_trial, &TrialController::handleKey);
    connect(&m_window.header(), &SessionHeader::trimStepRequested, this,
            &SessionController::stepTrim);
    connect(&m_window.messagePage(), &MessagePage::continueRequested, this, [this] {
        if (const auto next = std::exchange(m_afterMessage, nullptr)) {
            next();
        }
    });
    connect(&m_window.messagePage(), &MessagePage::setupRequested, this,
            [this] { showSetup(tr("Sound set-up")); });
    connect(&m_window.setupPage(), &SetupPage::continueRequested, this,
            &SessionController::leaveSetup);
    connect(&m_window.setupPage(), &SetupPage::rehearsalRequested, this,
            &SessionController::rehearse);

    connect(&m_setup, &SetupController::ready, this, &SessionController::onDeviceReady);
    connect(&m_setup, &SetupController::attentionNeeded, this, &SessionController::showSetup);
    connect(&m_setup, &SetupController::restartNeeded, this, &SessionController::restart);
    connect(&m_output, &SoundOutput::lost, this,
            [this] { m_saver.log("device-lost", m_setup.deviceName()); });
    connect(&m_output, &SoundOutput::aboutToClose, this, [this] {
        const bool wasRunning = m_trial.isRunning();
        m_trial.stop();
        if (wasRunning) {
            m_saver.saveDraft(m_trials[m_index]);
        }
    });

    connect(&m_trial, &TrialController::finished, this, &SessionController::submitTrial);
    connect(&m_trial, &TrialController::answerChanged, this, [this] {
        m_saver.saveDraft(m_trials[m_index]);
        showTrim();
    });
    connect(&m_saver, &AnswerSaver::problemChanged, &m_window.trialPage(),
            &TrialPage::showSaveProblem);
    connect(&m_saver, &AnswerSaver::problemChanged, &m_window.setupPage(),
            &SetupPage::showSaveProblem);
}

void SessionController::connectForms() {
    FormPage* const page = &m_window.formPage();
    connect(page, &FormPage::consentGiven, this, [this] {
        m_needsConsent = false;
        begin();
    });
    connect(page, &FormPage::consentRefused, this,
            [this] { showMessage(Wording::farewell(), [this] { m_window.close(); }); });
    connect(page, &FormPage::answered, this, [this, page](const QuestionnaireAnswers& answers) {
        m_saver.submitQuestionnaire(
            answers,
            [this] {
                m_needsQuestionnaire = false;
                conclude();
            },
            [page](const Failure& failure) {
                page->showProblem(tr("Not saved: %1").arg(failure.explanation));
            });
    });
}

void SessionController::onDeviceReady() {
    if (m_isInSetup) {
        showSetup(tr("Sound set-up"));
    } else {
        leaveSetup();
    }
}

void SessionController::leaveSetup() {
    m_isInSetup = false;
    if (m_trials.empty()) {
        begin();
        return;
    }
    logDevice();
    goOn();
}

void SessionController::goOn() {
    if (m_hasStartedTrials) {
        openTrial();
    } else {
        showInstructions();
    }
}

void SessionController::begin() {
    if (m_needsConsent) {
        m_window.formPage().presentConsent(m_study.forms.consent);
        turnTo(m_window.formPage(), tr("Your consent"), tr("Listening test"));
        return;
    }
    try {
        adoptTrials(m_isRehearsal ? drawTrials(m_study, freshSeed())
                                  : beginSession(m_options.study, m_options.listener, &m_study));
    } catch (...) {
        showFailure(currentFailure(), [this] { begin(); });
        return;
    }
    m_setup.withdrawRehearsal();
    logDevice();
    showInstructions();
}

void SessionController::rehearse() {
    m_isInSetup = false;
    m_isRehearsal = true;
    m_output.useSilence();
    m_saver.discardEverything();
    m_window.header().markAsRehearsal(true);
    begin();
}

void SessionController::conclude() {
    if (m_needsQuestionnaire) {
        m_window.formPage().presentQuestions(m_study.forms.questions);
        turnTo(m_window.formPage(), tr("A few questions"), tr("Listening test"));
    } else {
        showMessage(Wording::thanks(!m_isRehearsal), [this] { m_window.close(); });
    }
}

void SessionController::applyQualification() {
    // The experimenter is to see the later parts too.
    if (!m_isRehearsal && qualificationOf(m_study, m_trials).admission == Admission::Failed) {
        m_index = m_trials.size();
    }
}

void SessionController::adoptTrials(std::vector<Trial> trials) {
    m_trials = std::move(trials);
    m_index = std::ranges::find(m_trials, false, &Trial::completed) - m_trials.begin();
    applyQualification();
    for (const Trial& trial : m_trials) {
        if (trial.answer.playback.rateHz != 0) {
            m_trimDb = trial.answer.playback.trimDb;
        }
    }
    m_sittingStart = std::chrono::steady_clock::now();
}

void SessionController::logDevice() {
    if (OutputStream* const stream = m_output.stream()) {
        m_saver.log("device",
                    fmt::format("{}, {} Hz, switching within {:.0f} ms", m_setup.deviceName(),
                                stream->player().rateHz(), 1000 * stream->switchTime().count()));
    }
}

void SessionController::turnTo(QWidget& page, const QString& title, const QString& heading) {
    const bool showsPart = m_study.parts.size() > 1 && !isFinished();
    QStringList details;
    if (showsPart) {
        details << tr("Part %1 of %2").arg(m_trials[m_index].part + 1).arg(m_study.parts.size());
    }
    if (m_trial.isRunning() && m_trials[m_index].stage == Stage::Practice) {
        details << tr("These grades do not count");
    }
    m_window.header().showPlace(heading, details.join("  ·  "));
    const auto countTests = [](std::span<const Trial> trials) {
        return static_cast<int>(std::ranges::count(trials, Stage::Test, &Trial::stage));
    };
    m_window.header().showProgress(countTests(std::span(m_trials).first(m_index)),
                                   countTests(m_trials));
    showTrim();
    m_window.turnTo(page, title);
    // Shown only now, so that the first thing on screen is a page that stays.
    if (m_window.isHidden()) {
        m_window.appear(m_options.fullScreen);
    }
}

void SessionController::showSetup(const QString& title) {
    // With every grade saved, the device no longer matters.
    if (m_trials.empty() || !isFinished()) {
        m_isInSetup = true;
        turnTo(m_window.setupPage(), title, tr("Listening test"));
    }
}

void SessionController::showMessage(const Message& message, std::function<void()> next) {
    m_isInSetup = false;
    m_afterMessage = std::move(next);
    m_window.messagePage().present(message);
    turnTo(m_window.messagePage(), message.title, tr("Listening test"));
}

void SessionController::showInstructions() {
    if (isFinished()) {
        conclude();
        return;
    }
    const Trial& next = m_trials[m_index];
    m_loader.loadAhead(next, playbackRateHz(next));
    Message message =
        Wording::instructions(m_study.parts[next.part], next.stage, numberOf(m_trials, m_index));
    message.notice = m_setup.warning();
    message.offersSetup = m_output.device().has_value();
    showMessage(message, [this] { openTrial(); });
}

void SessionController::showFailure(const Failure& failure, std::function<void()> retry) {
    printError(failure.message);
    showMessage(Wording::problem(failure.explanation), std::move(retry));
}

void SessionController::openTrial() {
    m_hasStartedTrials = true;
    const int rateHz = playbackRateHz(m_trials[m_index]);
    const auto isStillWanted = [this, request = ++m_latestOpening] {
        return request == m_latestOpening && !m_isInSetup;
    };
    m_loader.fetch(
        m_trials[m_index], rateHz,
        [this, rateHz, isStillWanted](const TrialAudio& audio) {
            if (isStillWanted()) {
                m_output.whenRunningAt(rateHz, [this, audio] { startTrial(audio); });
            }
        },
        [this](const Failure& failure) { showFailure(failure, [this] { openTrial(); }); });
}

void SessionController::startTrial(TrialAudio audio) {
    Trial& trial = m_trials[m_index];
    trial.answer.playback.trimDb = m_trimDb;
    m_isInSetup = false;
    const TrialNumber number = numberOf(m_trials, m_index);
    m_trial.start(trial, m_study.parts[trial.part].settings.rules(), number, std::move(audio),
                  *m_output.stream(), m_setup.deviceName());
    const QString heading = Wording::trialHeading(trial.stage, number);
    turnTo(m_window.trialPage(), heading, heading);
    if (m_index + 1 < m_trials.size()) {
        m_loader.loadAhead(m_trials[m_index + 1], playbackRateHz(m_trials[m_index + 1]));
    }
}

void SessionController::submitTrial() {
    Trial submitted = m_trials[m_index];
    submitted.completed = true;
    m_trial.setFrozen(true);
    m_saver.submit(submitted, [this] { advance(); }, [this] { m_trial.setFrozen(false); });
}

void SessionController::advance() {
    m_trial.stop();
    Trial& done = m_trials[m_index++];
    done.completed = true;
    applyQualification();
    m_hasStartedTrials = !isFinished() && m_trials[m_index].part == done.part;
    if (m_isInSetup && !isFinished()) {
        return;
    }
    const Seconds sitting = std::chrono::steady_clock::now() - m_sittingStart;
    if (isFinished() || done.stage == Stage::Familiarisation ||
        m_study.restAfter == Seconds::zero() || sitting < m_study.restAfter) {
        goOn();
        return;
    }
    m_saver.log("rest-started", {});
    showMessage(Wording::rest(sitting), [this] {
        m_saver.log("rest-ended", {});
        m_sittingStart = std::chrono::steady_clock::now();
        goOn();
    });
}

bool SessionController::allowsTrim() const {
    return isFinished() || m_trials[m_index].stage == Stage::Familiarisation ||
           (!m_trials[m_index].answer.anythingHeard() && !m_trial.hasBegunToPlay());
}

void SessionController::stepTrim(int direction) {
    if (allowsTrim()) {
        m_trimDb = std::clamp(m_trimDb + direction * kTrimStepDb, -kMaxTrimDb, m_highestTrimDb);
        m_trial.setTrim(m_trimDb);
        showTrim();
    }
}

void SessionController::showTrim() {
    const bool allowed = allowsTrim();
    m_window.header().showTrim(m_trimDb, allowed && m_trimDb > -kMaxTrimDb,
                               allowed && m_trimDb < m_highestTrimDb);
}

QString SessionController::saveBeforeLeaving() {
    if (isFinished() || !m_trials[m_index].answer.anythingHeard()) {
        return {};
    }
    return m_saver.saveNow(m_trials[m_index]);
}

void SessionController::restart() {
    // Closing saves the trial, or asks before its grades are lost.
    const QSignalBlocker staysInThisSession(this);
    if (!m_window.close()) {
        return;
    }
    ListenOptions again = m_options;
    again.device = m_setup.deviceName();
    again.startWithSetup = true;
    again.reconnecting = true;
    again.fullScreen = m_window.isFullScreen();
    try {
        replaceProcess(programFolder() / kGuiProgram, again.asArguments());
    } catch (...) {
        showFailure(currentFailure(), [this] { restart(); });
    }
}

int SessionController::playbackRateHz(const Trial& trial) const {
    return m_output.playbackRateHz(
        m_study.parts.at(trial.part).itemOf(trial.reference).reference().rateHz);
}

} // namespace auricle
