#include "app/controllers/trial_controller.h"

#include "core/experiment/level_trim.h"
#include "core/experiment/loop.h"

namespace auricle {

template <typename... Values, typename Handler>
void TrialController::onInput(void (TrialPage::*signal)(Values...), Handler handler) {
    connect(&m_page, signal, this, [this, handler](Values... values) {
        if (takesInput()) {
            handler(values...);
        }
    });
}

TrialController::TrialController(TrialPage& page) : m_page(page) {
    m_ticker.setInterval(std::chrono::milliseconds(16));
    connect(&m_ticker, &QTimer::timeout, this, &TrialController::refresh);

    onInput(&TrialPage::signalChosen, [this](int signal) { play(signal); });
    onInput(&TrialPage::gradeChosen, [this](double grade) { setGrade(grade); });
    onInput(&TrialPage::pauseToggled, [this] { togglePause(); });
    onInput(&TrialPage::loopToggled, [this] { handleKey({KeyAction::Kind::Loop}); });
    onInput(&TrialPage::seekRequested, [this](Frames frame) { seek(frame); });
    onInput(&TrialPage::continueRequested, [this] { finishIfComplete(); });
    onInput(&TrialPage::loopDragged, [this](FrameRange dragged) {
        setLoop(true, allowedLoop(dragged, m_frames, m_stream->player().rateHz()));
    });
    onInput(&TrialPage::commentEdited, [this](const QString& comment) {
        m_trial->answer.comment = comment.toStdString();
        emit answerChanged();
    });
}

void TrialController::start(Trial& trial, Method method, TrialNumber number, TrialAudio audio,
                            OutputStream& stream, const std::string& deviceName) {
    m_trial = &trial;
    m_stream = &stream;
    m_method = method;
    m_frozen = false;
    m_peak = audio.peak;
    m_frames = audio.material.front()->frames();
    m_chosenSignal.reset();
    m_answerAtStart = trial.answer;
    m_dropoutsAtStart = stream.dropouts();
    m_startTime = std::chrono::steady_clock::now();

    PlaybackRecord& playback = trial.answer.playback;
    playback.device = deviceName;
    playback.rateHz = stream.player().rateHz();
    playback.resampled = playback.resampled || audio.resampled;

    m_page.present(method, trial.stage, number, trial.answer, std::move(audio.referenceWaveform));
    stream.player().load(std::move(audio.material));
    setTrim(playback.trimDb);
    setLoop(m_looping, {0, m_frames});
    m_ticker.start();
}

void TrialController::stop() {
    if (isRunning()) {
        refresh();
        m_stream->player().pause();
        m_ticker.stop();
        m_trial = nullptr;
        m_stream = nullptr;
    }
}

void TrialController::setFrozen(bool frozen) {
    m_frozen = frozen;
}

void TrialController::setTrim(double trimDb) {
    if (isRunning()) {
        PlaybackRecord& playback = m_trial->answer.playback;
        playback.trimDb = trimDb;
        playback.gainDb = unclippedGainDb(trimDb, m_peak);
        m_stream->player().setGain(static_cast<float>(gainFromDb(playback.gainDb)));
    }
}

void TrialController::handleKey(KeyAction action) {
    using Kind = KeyAction::Kind;
    if (!takesInput()) {
        return;
    }
    const Scale scale = scaleOf(m_method);
    const int signalCount = static_cast<int>(m_trial->hidden.size()) + 1;
    switch (action.kind) {
    case Kind::Play:
    case Kind::PlayLetter:
        if (action.amount < signalCount &&
            (action.kind == Kind::Play || m_method == Method::Bs1116)) {
            play(action.amount);
        }
        break;
    case Kind::StepSignal:
        play((m_chosenSignal.value_or(0) + action.amount + signalCount) % signalCount);
        break;
    case Kind::StepGrade:
        nudgeGrade(action.amount * scale.step());
        break;
    case Kind::LeapGrade:
        nudgeGrade(action.amount * (scale.top - scale.bottom) / 10);
        break;
    case Kind::TopGrade:
        setGrade(scale.top);
        break;
    case Kind::BottomGrade:
        setGrade(scale.bottom);
        break;
    case Kind::Pause:
        togglePause();
        break;
    case Kind::Loop:
        setLoop(!m_looping, m_region);
        break;
    case Kind::StepLevel:
    case Kind::Continue:
        break;
    }
}

void TrialController::play(int signal) {
    // The sound first: drawing must not delay the switch.
    m_stream->player().play(signal);
    m_chosenSignal = signal;
}

void TrialController::togglePause() {
    if (m_chosenSignal) {
        m_stream->player().togglePause();
    } else {
        play(0);
    }
}

void TrialController::seek(Frames frame) {
    // Clicking outside a marked loop is how it is cleared.
    if (!m_region.contains(frame)) {
        setLoop(m_looping, {0, m_frames});
    }
    m_stream->player().seek(frame);
}

void TrialController::setLoop(bool looping, FrameRange region) {
    m_looping = looping;
    m_region = region;
    m_stream->player().setLoop(looping ? std::optional(region) : std::nullopt);
}

void TrialController::setGrade(double grade) {
    if (m_chosenSignal > 0 && m_trial->stage != Stage::Familiarisation) {
        std::optional<double>& stored = m_trial->answer.hidden[*m_chosenSignal - 1].grade;
        if (std::exchange(stored, grade) != grade) {
            refresh();
            emit answerChanged();
        }
    }
}

void TrialController::nudgeGrade(double by) {
    if (m_chosenSignal > 0) {
        const Scale scale = scaleOf(m_method);
        const std::optional<double> grade = m_trial->answer.hidden[*m_chosenSignal - 1].grade;
        setGrade(scale.snap(grade.value_or((scale.bottom + scale.top) / 2) + by));
    }
}

void TrialController::finishIfComplete() {
    refresh();
    if (m_trial->stage == Stage::Familiarisation ||
        findOmissions(m_trial->answer, scaleOf(m_method)).none()) {
        emit finished();
    } else {
        m_page.stressOmissions();
    }
}

void TrialController::refresh() {
    const Player& player = m_stream->player();
    Answer& answer = m_trial->answer;
    const std::size_t heardBefore = answer.signalsHeard();
    const int dropoutsBefore = answer.playback.dropouts;

    answer.referenceListened = m_answerAtStart.referenceListened + player.listened(0);
    for (std::size_t index = 0; index < answer.hidden.size(); ++index) {
        answer.hidden[index].listened =
            m_answerAtStart.hidden[index].listened + player.listened(index + 1);
    }
    answer.duration = m_answerAtStart.duration + (std::chrono::steady_clock::now() - m_startTime);
    answer.playback.dropouts =
        m_answerAtStart.playback.dropouts + m_stream->dropouts() - m_dropoutsAtStart;

    m_page.showState(answer, {m_chosenSignal, player.isPlaying(), player.position(),
                              m_looping ? std::optional(m_region) : std::nullopt});
    if (!m_frozen &&
        (answer.signalsHeard() != heardBefore || answer.playback.dropouts != dropoutsBefore)) {
        emit answerChanged();
    }
}

} // namespace auricle
