#include "core/metrics/peaq/spectral_differences.h"

#include <cmath>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/peaq/spectral_differences.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::peaq::HWY_NAMESPACE {
namespace {

using namespace auricle::HWY_NAMESPACE;

void findHighest(std::span<const Tile> lines, Tile& highest) {
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        Floats powers = all(0);
        for (const Tile& line : lines) {
            powers = hn::Max(powers, load(line, lane));
        }
        store(powers, highest, lane);
    }
}

/// Lowers each frame's end to one past its highest line that exceeds the limit, or to zero if that
/// is below `lowest`.
void lowerEnds(PowerSpectra spectra, const Tile& limits, int lowest, Tile& ends) {
    constexpr int kLinesAtOnce = 8;
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        const Floats limit = load(limits, lane);
        const Floats bound = load(ends, lane);
        Floats end = hn::MaxOfLanes(FloatTag(), bound);
        Floats found = all(0);
        for (auto line = static_cast<int>(hn::GetLane(end));
             line >= lowest &&
             !hn::AllFalse(FloatTag(), hn::And(found == all(0), bound > all(0)));) {
            for (const int last = std::max(line - kLinesAtOnce, lowest - 1); line > last; --line) {
                const auto counts = hn::And(load(spectra[line - 1], lane) > limit, end <= bound);
                found = hn::Max(found, hn::IfThenElseZero(counts, end));
                end -= all(1);
            }
        }
        store(found, ends, lane);
    }
}

NoiseToMask compareWithMask(const FftModel& model, const BandValues& noise,
                            const BandValues& excitation) {
    Floats sum = all(0);
    Floats highest = all(0);
    for (std::size_t band = 0; band < model.scale.count(); band += kLanes) {
        const Floats ratio = hn::Max(load(&noise[band]), all(1e-12F)) *
                             load(&model.maskOffset[band]) / load(&excitation[band]);
        sum += ratio;
        highest = hn::Max(highest, ratio);
    }
    return {sumOf(sum) / static_cast<float>(model.scale.count()),
            hn::GetLane(hn::MaxOfLanes(FloatTag(), highest))};
}

void detect(const BandScale& scale, const BandValues& reference, const BandValues& test,
            Detection& detection) {
    for (std::size_t band = 0; band < scale.count(); band += kLanes) {
        const Floats referenceDb = decibels(load(&reference[band]));
        const Floats testDb = decibels(load(&test[band]));
        const Floats level =
            hn::MulAdd(all(0.3F), hn::Max(referenceDb, testDb), all(0.7F) * testDb);
        const Floats stepDb = hn::MulAdd(
            all(5.95072F), pow(all(6.39468F) / hn::Max(level, all(1e-6F)), 1.71332F),
            polynomial(level, -0.198719F, 0.0550197F, -0.00102438F, 5.05622e-6F, 9.01033e-11F));
        const Floats perStep = load(&scale.isBand[band]) / stepDb;
        const Floats loss = referenceDb - testDb;
        const Floats squared = loss * perStep * loss * perStep;
        const Floats evidence = squared * squared * hn::IfThenElse(loss > all(0), all(1), squared);
        store(hn::Max(evidence, load(&detection.evidence[band])), &detection.evidence[band]);
        store(hn::Max(hn::Floor(hn::Abs(loss)) * perStep, load(&detection.steps[band])),
              &detection.steps[band]);
    }
}

} // namespace
} // namespace auricle::peaq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle::peaq {

HWY_EXPORT(findHighest);
HWY_EXPORT(lowerEnds);
HWY_EXPORT(compareWithMask);
HWY_EXPORT(detect);

float sixteenBitFloor(double fullScaleSplDb) {
    // The mean line is 125 dB under a full-scale sine's, and the strongest of 103 is 7 dB above it.
    return static_cast<float>(std::pow(10, (fullScaleSplDb - 118) / 10));
}

namespace {

constexpr int kFirstNoiseLine = 921;

Tile noiseFloorsOf(PowerSpectra spectra) {
    Tile floors{};
    HWY_DYNAMIC_DISPATCH(findHighest)(spectra.subspan(kFirstNoiseLine), floors);
    return floors;
}

ChunkBandwidths bandwidthsAbove(PowerSpectra reference, PowerSpectra test, const Tile& floors) {
    const auto limitsAt = [&](float factor) {
        Tile limits{};
        std::ranges::transform(floors, limits.begin(), [=](float floor) { return factor * floor; });
        return limits;
    };
    Tile ofReference{};
    ofReference.fill(kFirstNoiseLine);
    HWY_DYNAMIC_DISPATCH(lowerEnds)(reference, limitsAt(10), kLeastBandwidth, ofReference);
    Tile ofTest = ofReference;
    HWY_DYNAMIC_DISPATCH(lowerEnds)(test, limitsAt(3.16227766F), 1, ofTest);
    ChunkBandwidths bandwidths;
    for (std::size_t frame = 0; frame < kTileFrames; ++frame) {
        // The test signal's limit is inclusive, which shows where it is digital silence.
        bandwidths[frame] = {static_cast<int>(ofReference[frame]),
                             static_cast<int>((floors[frame] == 0 ? ofReference : ofTest)[frame])};
    }
    return bandwidths;
}

} // namespace

BandwidthReadings bandwidthsOf(PowerSpectra reference, PowerSpectra test, float assumedFloor,
                               float usualFloor) {
    const Tile ofReference = noiseFloorsOf(reference);
    const Tile ofTest = noiseFloorsOf(test);
    Tile floors{};
    Tile undithered{};
    for (std::size_t frame = 0; frame < kTileFrames; ++frame) {
        const float floor = ofTest[frame];
        floors[frame] = floor > 0 && floor < assumedFloor / 10 ? assumedFloor : floor;
        // Plain dither adds 5 dB, and shaping up to 30 more.
        const bool isDither =
            floor > 10 * usualFloor && floor < 4000 * usualFloor && floor > 10 * ofReference[frame];
        undithered[frame] = isDither ? usualFloor : floors[frame];
    }
    const ChunkBandwidths plain = bandwidthsAbove(reference, test, floors);
    return {plain, undithered == floors ? plain : bandwidthsAbove(reference, test, undithered)};
}

NoiseToMask noiseToMask(const FftModel& model, const BandValues& noise,
                        const BandValues& referenceExcitation) {
    return HWY_DYNAMIC_DISPATCH(compareWithMask)(model, noise, referenceExcitation);
}

void Detection::addChannel(const BandScale& scale, const BandValues& reference,
                           const BandValues& test) {
    HWY_DYNAMIC_DISPATCH(detect)(scale, reference, test, *this);
}

double Detection::probability() const {
    return 1 - std::exp2(-std::reduce(evidence.begin(), evidence.end(), 0.0));
}

double Detection::totalSteps() const {
    return std::reduce(steps.begin(), steps.end(), 0.0);
}

} // namespace auricle::peaq
#endif
