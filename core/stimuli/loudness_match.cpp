#include "core/stimuli/loudness_match.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/resample.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/measure.h"
#include "core/text.h"

namespace auricle {
namespace {

/// How near a search tries to come, in phon.
constexpr double kAim = 0.03;

double slopeBetween(Point a, Point b) {
    return a.x == b.x ? 1 : std::clamp((b.y - a.y) / (b.x - a.x), 0.3, 5.0);
}

/// A sound's loudness level as a function of its gain.
class GainTrial {
public:
    GainTrial(const NamedSound& input, const MeterSettings& settings, const Job& job)
        : m_input(input), m_settings(settings), m_job(job.quiet()) {
        constexpr Seconds kLongestStored{60};
        m_settings.withTruePeak = false;
        const std::unique_ptr<SoundSource> source = input.open();
        const auto [rateHz, channels, frames, speakers] = source->shape();
        if (settings.model->keep != nullptr && frames > 0 &&
            toSeconds(frames, rateHz) <= kLongestStored) {
            LevelProbe probe(*source, input.name, m_settings, m_job);
            ResampledSource atRate(probe, settings.model->rateHz.value_or(rateHz));
            m_kept = settings.model->keep(atRate, settings.calibration);
            m_unchanged = m_kept(0, 1);
            m_peak = probe.peak();
            m_splDb = probe.splDb();
        } else {
            const Measurement measurement = measure(*source, input.name, m_settings, m_job);
            m_unchanged = static_cast<const Reading&>(measurement);
            m_peak = measurement.samplePeak;
            m_splDb = measurement.find("spl_db");
        }
        if (!m_splDb) {
            fail("{}: it is silent, so no gain can match it. Check that it is the right file.",
                 input.name.text());
        }
    }

    std::optional<double> levelAt(double gainDb) const {
        m_job.throwIfCancelled();
        const std::string_view key = m_settings.model->values.front().key;
        if (gainDb == 0) {
            return m_unchanged.find(key);
        }
        if (m_kept) {
            return m_kept(gainDb, 1).find(key);
        }
        const std::unique_ptr<SoundSource> source = m_input.open();
        AmplifiedSource amplified(*source, gainOf(Decibels(gainDb)));
        return measure(amplified, m_input.name, m_settings, m_job).find(key);
    }

    /// Loudness grows alike throughout a sound, so a tenth of it shows what gain the whole needs.
    double guessGainDb(double target) const {
        constexpr std::size_t kStride = 11;
        const std::optional<double> unchanged = levelAt(0);
        const auto roughLevelAt = [this](double gainDb) {
            return m_kept(gainDb, kStride).find(m_settings.model->values.front().key);
        };
        const double change = target - unchanged.value_or(target);
        if (!m_kept || std::abs(change) < 0.05) {
            return std::abs(change) <= kAim ? 0 : change;
        }
        const std::optional<double> start = roughLevelAt(0);
        Point last{0, 0};
        double gainDb = change;
        for (int round = 0; round < 2 && start; ++round) {
            const Point now{gainDb, roughLevelAt(gainDb).value_or(*start) - *start};
            gainDb += (change - now.y) / slopeBetween(last, now);
            last = now;
        }
        return gainDb;
    }

    MatchedSound resultAt(double gainDb, double level) const {
        return {Decibels(gainDb), levelAt(0), level, m_peak * gainFromDb(gainDb),
                Decibels(*m_splDb + gainDb)};
    }

    [[noreturn]] void giveUp() const {
        fail("{}: the model {} finds no gain that matches it. {}{}Choose another model.",
             m_input.name.text(), m_settings.model->key,
             m_unchanged.warnings.empty() ? "" : m_unchanged.warnings.front().text(),
             m_unchanged.warnings.empty() ? "" : " ");
    }

    /// Beyond this the sound would be far past any model's data.
    double highestGainDb() const {
        return 170 - m_settings.calibration.fullScaleSplDb.value() - dbFromGain(m_peak);
    }

private:
    const NamedSound& m_input;
    MeterSettings m_settings;
    Job m_job;
    ReadingAtGain m_kept;
    Reading m_unchanged;
    double m_peak = 0;
    std::optional<double> m_splDb;
};

/// The secant method, kept inside a bracket, as some models have steps and none has a level when
/// the sound is inaudible.
MatchedSound findGain(const GainTrial& trial, double target) {
    constexpr double kTolerance = 0.1;
    Interval bracket{-200, trial.highestGainDb()};
    std::optional<Point> last;
    std::optional<Point> best;
    double gainDb = std::min(trial.guessGainDb(target), bracket.high);
    for (int round = 0; round < 40 && bracket.high - bracket.low > 1e-4; ++round) {
        const std::optional<double> level = trial.levelAt(gainDb);
        (level > target ? bracket.high : bracket.low) = gainDb;
        double next = gainDb + 20;
        if (level) {
            if (!best || std::abs(*level - target) < std::abs(best->y - target)) {
                best = {gainDb, *level};
            }
            if (std::abs(*level - target) <= kAim) {
                break;
            }
            next = gainDb + (target - *level) / (last ? slopeBetween(*last, {gainDb, *level}) : 1);
            last = {gainDb, *level};
        }
        gainDb =
            next > bracket.low && next < bracket.high ? next : (bracket.low + bracket.high) / 2;
    }
    if (!best || std::abs(best->y - target) > kTolerance) {
        trial.giveUp();
    }
    return trial.resultAt(best->x, best->y);
}

double levelOfFirst(const NamedSound& input, const LoudnessTarget& target, const Job& job) {
    const GainTrial trial(input, target.meter, job);
    const std::optional<double> level = trial.levelAt(0);
    if (!level) {
        trial.giveUp();
    }
    return *level;
}

void bringToLevel(MatchedSet& set, std::span<const NamedSound> inputs, const LoudnessTarget& target,
                  const Job& job) {
    forEachInParallel(inputs.size(), job, phrase("Matching loudness"), [&](std::size_t index) {
        MatchedSound& sound = set.sounds[index];
        if (sound.problem.empty()) {
            sound = {};
            sound.problem = errorIn(
                [&] { sound = findGain(GainTrial(inputs[index], target.meter, job), set.level); });
        }
    });
}

} // namespace

std::optional<LoudnessTarget> parseLoudnessTarget(std::string_view text) {
    const std::string lower = asciiLower(trimmed(text));
    if (lower == "reference" || lower == "true" || lower == "yes" || lower == "on") {
        return LoudnessTarget{};
    }
    const bool inLufs = lower.ends_with("lufs");
    const std::size_t unitSize = inLufs || lower.ends_with("phon") ? 4 : 0;
    const std::optional<double> level =
        parseNumber(trimmed(lower.substr(0, lower.size() - unitSize)));
    if (!level || !(inLufs ? kLufsTargets : kPhonTargets).contains(*level)) {
        return std::nullopt;
    }
    return LoudnessTarget{{matchingModel(inLufs ? MeterInput::FullScale : MeterInput::Pressure)},
                          level};
}

MatchedSet matchLoudness(std::span<const NamedSound> inputs, const LoudnessTarget& target,
                         const Job& job) {
    constexpr Decibels kHarmfulSplDb{85};
    checkSettings(target.meter);
    const double asked = target.level ? *target.level : levelOfFirst(inputs.front(), target, job);
    MatchedSet set{asked, std::vector<MatchedSound>(inputs.size())};
    bringToLevel(set, inputs, target, job);

    const auto highest = [&](auto MatchedSound::* value) {
        return std::ranges::max_element(set.sounds, {}, value);
    };
    const Fact& firstToClip = inputs[highest(&MatchedSound::peak) - set.sounds.begin()].name;
    // One gain for all would part them again, as loudness grows at a different pace in each.
    while (highest(&MatchedSound::peak)->peak > 1) {
        set.level += kLoweredSetPeakDb - dbFromGain(highest(&MatchedSound::peak)->peak);
        bringToLevel(set, inputs, target, job);
    }
    if (set.level < asked) {
        set.warnings.push_back(
            facts().lowered(asked, target.unit(), firstToClip.text(), set.level, target.unit()));
    }
    if (const Decibels splDb = highest(&MatchedSound::splDb)->splDb; splDb >= kHarmfulSplDb) {
        set.warnings.push_back(
            facts().harmful(splDb, target.meter.calibration.fullScaleSplDb, kHarmfulSplDb));
    }
    return set;
}

} // namespace auricle
