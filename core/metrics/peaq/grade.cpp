#include "core/metrics/peaq/grade.h"

#include "core/dsp/denormals.h"
#include "core/dsp/resample.h"
#include "core/dsp/sample_kernels.h"
#include "core/dsp/stream_alignment.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/peaq/comparison.h"
#include "core/metrics/si_sdr.h"
#include "core/stimuli/channel_faults.h"
#include "core/text.h"

#include <map>

namespace auricle::peaq {
namespace {

/// Refuses levels at which the model's arithmetic would overflow.
class BoundedSource : public SoundSource {
public:
    BoundedSource(const NamedSound& sound, double fullScaleSplDb)
        : m_name(sound.name), m_source(sound.open()), m_fullScaleSplDb(fullScaleSplDb) {}

    SoundShape shape() const override { return m_source->shape(); }
    std::span<const float> next() override {
        constexpr double kHighestSplDb = 150;
        const std::span<const float> block = m_source->next();
        if (const double splDb = m_fullScaleSplDb + dbFromGain(peakOf(block));
            splDb > kHighestSplDb) {
            throw Error(facts().beyondPeaq(m_name, splDb, kHighestSplDb));
        }
        return block;
    }

private:
    Fact m_name;
    std::unique_ptr<SoundSource> m_source;
    double m_fullScaleSplDb;
};

/// Where a sound starts, at the rate at which it was aligned.
struct Start {
    int rateHz = kRateHz;
    FrameIndex skipped = 0;

    auto operator<=>(const Start&) const = default;
};

/// A sound from its start, at 48 kHz.
class ModelInput {
public:
    /// `observe` sees it before it is resampled to that.
    ModelInput(const NamedSound& sound, Start start, const Settings& settings,
               ObservedSource::Observer observe = {})
        : m_original(sound, settings.fullScaleSplDb.value()),
          m_atCommonRate(m_original, start.rateHz),
          m_aligned(m_atCommonRate, start.skipped),
          m_observed(m_aligned, std::move(observe)),
          m_atModelRate(m_observed, kRateHz) {}

    SoundSource& source() { return m_atModelRate; }

private:
    BoundedSource m_original;
    ResampledSource m_atCommonRate;
    SkippingSource m_aligned;
    ObservedSource m_observed;
    ResampledSource m_atModelRate;
};

void checkPair(const NamedSound& reference, const SoundShape& referenceShape,
               const NamedSound& test, const SoundShape& testShape, Grade& result) {
    if (referenceShape.channels > 2) {
        throw Error(facts().notStereo(reference.name, referenceShape.channels));
    }
    if (testShape.channels != referenceShape.channels) {
        throw Error(facts().unequalChannels(test.name, facts().channels(testShape.channels),
                                            reference.name, referenceShape.channels));
    }
    for (const auto& [role, rateHz] : {std::pair(phrase("reference"), referenceShape.rateHz),
                                       {phrase("test signal"), testShape.rateHz}}) {
        if (rateHz != kRateHz) {
            result.warnings.push_back(phrase(
                "The {} was resampled from {} Hz, as PEAQ is defined at 48 kHz.", role, rateHz));
        }
    }
}

/// Finds the delay, and returns where the reference and the test signal start.
std::pair<Start, Start> preparePair(const NamedSound& reference, const NamedSound& test,
                                    const Settings& settings, Grade& result) {
    constexpr FrameIndex kToleratedAt48k = 24;
    BoundedSource referenceSource(reference, settings.fullScaleSplDb.value());
    BoundedSource testSource(test, settings.fullScaleSplDb.value());
    checkPair(reference, referenceSource.shape(), test, testSource.shape(), result);
    const int rateHz = referenceSource.shape().rateHz == testSource.shape().rateHz
                           ? testSource.shape().rateHz
                           : kRateHz;
    result.delay = 0;
    if (settings.align) {
        ResampledSource referenceAtRate(referenceSource, rateHz);
        ResampledSource testAtRate(testSource, rateHz);
        const std::optional<Alignment> alignment = findStreamAlignment(referenceAtRate, testAtRate);
        result.delay = alignment ? std::optional(alignment->delay) : std::nullopt;
        if (alignment && alignment->isByEnvelope) {
            result.warnings.push_back(
                phrase("The test signal follows the reference's envelope but not its waveform, as "
                       "a vocoder's does. PEAQ was not made for that, and grades it harshly."));
        }
    }
    if (!result.delay) {
        result.warnings.push_back(
            phrase("No delay was found, as the waveforms do not resemble each other "
                   "within 2 s. Check that this is the right pair."));
    }
    const FrameIndex delay = result.delay.value_or(0);
    result.delayRemoved = std::abs(delay) * kRateHz > kToleratedAt48k * rateHz;
    if (!result.delayRemoved) {
        return {{rateHz}, {rateHz}};
    }
    result.warnings.push_back(
        phrase("The test signal was {} samples ({:.1f} ms) {}, which was removed.", std::abs(delay),
               1000 * toSeconds(std::abs(delay), rateHz).count(),
               delay > 0 ? phrase("late") : phrase("early")));
    return {{rateHz, std::max<FrameIndex>(-delay, 0)}, {rateHz, std::max<FrameIndex>(delay, 0)}};
}

void warnOfUntrainedRange(Grade& result, Version version) {
    std::vector<Fact> names;
    const std::span<const Variable> variables = variablesOf(version);
    for (std::size_t index = 0; index < variables.size(); ++index) {
        const double scaled = variables[index].scaled(result.variables[index]);
        if (scaled < -0.5 || scaled > 1.25) {
            names.push_back(
                facts().variable(std::string(variables[index].name), result.variables[index]));
        }
    }
    // Identical signals have a vanishing error, and their grade is right.
    const bool isIdentical = result.variables[version == Version::Basic ? 6 : 0] == 0;
    if (!names.empty() && !isIdentical) {
        result.doubts.push_back(
            facts().untrained(version == Version::Basic ? "Basic" : "Advanced", names));
    }
}

void warnOfDither(Grade& result, std::span<const double> withoutDither) {
    constexpr double kNotableOdg = 0.2;
    const double odg = differenceGrade(distortionIndex(Version::Basic, withoutDither));
    if (std::abs(odg - result.odg.value_or(odg)) > kNotableOdg) {
        result.doubts.push_back(facts().dithered(odg));
    }
}

/// Up to half a minute from the start.
Sound openingOf(const NamedSound& sound, Start start, const Settings& settings) {
    ModelInput input(sound, start, settings);
    const int channels = input.source().shape().channels;
    std::vector<float> samples;
    for (auto block = input.source().next();
         !block.empty() && std::ssize(samples) < FrameIndex{30} * kRateHz * channels;
         block = input.source().next()) {
        samples.insert(samples.end(), block.begin(), block.end());
    }
    return {kRateHz, channels, std::move(samples)};
}

void conclude(Grade& result, Comparison& comparison, FrameIndex referenceLength, Version version) {
    constexpr double kNotableOffsetDb = 0.5;
    if (const FrameIndex extra = comparison.testLength() - referenceLength; std::abs(extra) > 24) {
        result.warnings.push_back(phrase(
            "The lengths differ: the test signal is {:.3f} s {}, so only the first {:.2f} s were "
            "compared.",
            toSeconds(std::abs(extra), kRateHz).count(),
            extra > 0 ? phrase("longer") : phrase("shorter"),
            toSeconds(referenceLength + std::min<FrameIndex>(extra, 0), kRateHz).count()));
    }
    result.levelOffsetDb = comparison.levelOffsetDb();
    if (std::abs(result.levelOffsetDb.value_or(0)) >= kNotableOffsetDb) {
        result.warnings.push_back(phrase(
            "The test signal's level differs by {:+.1f} dB, which PEAQ counts as an impairment.",
            *result.levelOffsetDb));
    }
    result.inverted = comparison.isInverted();
    if (result.inverted) {
        result.warnings.push_back(
            phrase("The test signal's polarity is inverted, which PEAQ does not hear."));
    }
    Variables variables = comparison.variables();
    std::ranges::move(variables.warnings, std::back_inserter(result.doubts));
    result.variables = std::move(variables.values);
    if (!result.variables.empty()) {
        result.di = distortionIndex(version, result.variables);
        result.odg = differenceGrade(*result.di);
        warnOfUntrainedRange(result, version);
    }
    if (result.odg && *result.odg < kFloorOdg) {
        result.doubts.push_back(facts().atFloor(version == Version::Basic ? "Basic" : "Advanced"));
    }
    if (result.odg && version == Version::Basic) {
        result.twoFactorScore = twoFactorScore(result.variables);
        result.noiseToMaskDb = basicVariable(result.variables, "TotalNMRB");
    }
    if (!variables.withoutDither.empty()) {
        warnOfDither(result, variables.withoutDither);
    }
    std::ranges::move(textsOf(result.doubts), std::back_inserter(result.warnings));
}

struct Candidate {
    const NamedSound& sound;
    Start start;
    Grade& result;
    std::unique_ptr<ModelInput> input{};
    std::unique_ptr<Comparison> comparison{};
    SiSdr siSdr{};

    bool isRunning() const { return !result.error && !comparison->isDone(); }
};

void gradeTogether(const NamedSound& reference, Start start, std::span<Candidate> candidates,
                   const Settings& settings, const Job& job) {
    ModelInput input(reference, start, settings, [candidates](std::span<const float> block) {
        for (Candidate& candidate : candidates) {
            if (!candidate.result.error) {
                candidate.siSdr.add(SiSdr::Side::Reference, block);
            }
        }
    });
    Hearing hearing(input.source(), settings.version, Hearing::Role::Reference,
                    settings.fullScaleSplDb.value());
    const auto forEach = [&](auto work) {
        for (Candidate& candidate : candidates) {
            if (!candidate.result.error) {
                candidate.result.error = failureIn([&] { work(candidate); });
            }
        }
    };
    forEach([&](Candidate& candidate) {
        candidate.input = std::make_unique<ModelInput>(
            candidate.sound, candidate.start, settings, [&candidate](std::span<const float> block) {
                candidate.siSdr.add(SiSdr::Side::Test, block);
            });
        candidate.comparison =
            std::make_unique<Comparison>(hearing, candidate.input->source(), settings);
    });
    while (std::ranges::any_of(candidates, &Candidate::isRunning)) {
        job.throwIfCancelled();
        hearing.advance(std::nullopt);
        forEach([](Candidate& candidate) {
            if (candidate.isRunning()) {
                candidate.comparison->compareChunk();
            }
        });
        job.report({}, hearing.chunkStart(),
                   std::max(input.source().shape().expectedFrames, hearing.chunkStart() + 1));
    }
    const FrameIndex length = hearing.wholeLength();
    forEach([&](Candidate& candidate) {
        if (candidate.comparison->mayHaveFaultyChannel()) {
            std::ranges::transform(
                findChannelFaults(openingOf(reference, start, settings),
                                  openingOf(candidate.sound, candidate.start, settings), 0),
                std::back_inserter(candidate.result.doubts), facts().faultyChannel);
        }
        conclude(candidate.result, *candidate.comparison, length, settings.version);
        candidate.result.siSdrDb = candidate.siSdr.ratioDb();
        candidate.comparison.reset();
        candidate.input.reset();
    });
}

std::vector<Grade> gradeAtOneLevel(const NamedSound& reference, std::span<const NamedSound> tests,
                                   const Settings& settings, const Job& job) {
    const DenormalGuard guard;
    std::vector<Grade> results(tests.size());
    std::map<Start, std::vector<Candidate>> byReferenceStart;
    for (std::size_t index = 0; index < tests.size(); ++index) {
        job.throwIfCancelled();
        results[index].error = failureIn([&] {
            const auto [referenceStart, testStart] =
                preparePair(reference, tests[index], settings, results[index]);
            byReferenceStart[referenceStart].push_back({tests[index], testStart, results[index]});
        });
    }
    for (auto& [start, candidates] : byReferenceStart) {
        const std::optional<Fact> error =
            failureIn([&] { gradeTogether(reference, start, candidates, settings, job); });
        for (const Candidate& candidate : candidates) {
            candidate.result.error = candidate.result.error ? candidate.result.error : error;
        }
    }
    return results;
}

} // namespace

std::vector<Grade> grade(const NamedSound& reference, std::span<const NamedSound> tests,
                         const Settings& settings, const Job& job) {
    std::vector<Grade> results = gradeAtOneLevel(reference, tests, settings, job);
    // The 2f-model was fitted at the Recommendation's level, and holds for no other.
    Settings standard = settings;
    standard.fullScaleSplDb = Settings().fullScaleSplDb;
    if (settings.version == Version::Basic && settings.fullScaleSplDb != standard.fullScaleSplDb) {
        for (auto result = results.begin();
             const Grade& again : gradeAtOneLevel(reference, tests, standard, job)) {
            result->twoFactorScore = result->error ? std::nullopt : again.twoFactorScore;
            ++result;
        }
    }
    return results;
}

} // namespace auricle::peaq
