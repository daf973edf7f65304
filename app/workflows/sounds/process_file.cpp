#include "app/workflows/sounds/process_file.h"

#include "app/workflows/output/sound_result.h"
#include "audio/sound_file.h"
#include "core/dsp/filter_sound.h"
#include "core/error.h"
#include "core/stimuli/anchors.h"
#include "core/stimuli/ear_match.h"

namespace auricle {
namespace {

ProcessedFile processFile(const ProcessRequest& request,
                          const std::function<Sound(const Sound&)>& process) {
    constexpr double kLoweredPeakDb = -0.1;
    SoundResult out(request.out, request.overwrite);
    Sound sound = process(readShortSoundFile(request.in));
    ProcessedFile result{sound.channels()};
    if (!std::ranges::all_of(sound.samples(), [](float sample) { return std::isfinite(sample); })) {
        fail("{}: the result is too large for any sound file. Check the scale of the samples.",
             request.in.string());
    }
    // No bound on a filter's gain bounds its output, so the output itself is checked.
    if (const double peakDb = dbFromGain(sound.peak()); peakDb > 0) {
        result.gainDb = Decibels(kLoweredPeakDb - peakDb);
        sound.amplify(gainOf(result.gainDb));
        result.warnings.push_back(phrase("The result would clip, at {:+.2f} dB full scale, so "
                                         "all its channels were lowered by {:.2f} dB. "
                                         "Match its loudness before comparing it.",
                                         peakDb, -result.gainDb.value()));
    }
    if (sound.peak() > 0) {
        result.peakDbfs = Decibels(dbFromGain(sound.peak()));
    }
    out.write(sound);
    return result;
}

} // namespace

ProcessedFile filterFile(const ProcessRequest& request, const std::filesystem::path& filter,
                         bool whole) {
    const Sound taps = readShortSoundFile(filter);
    int rateHz = 0;
    ProcessedFile result = processFile(request, [&](const Sound& sound) {
        rateHz = sound.rateHz();
        checkFilterFits(sound, taps, filter.string());
        return whole ? convolve(sound, filterAtRate(taps, rateHz))
                     : applyFilter(sound, taps, filter.string());
    });
    if (rateHz != taps.rateHz()) {
        result.warnings.push_back(phrase(
            "The filter was resampled from {} to {} Hz, keeping its gain.", taps.rateHz(), rateHz));
    }
    return result;
}

ProcessedFile anchorFile(const ProcessRequest& request, double cutoffHz) {
    return processFile(request, [&](const Sound& sound) {
        return lowPassed(sound, cutoffHz, request.in.string());
    });
}

ProcessedFile widenFile(const ProcessRequest& request, const WideningSpec& spec,
                        const std::optional<Calibration>& matchAt) {
    std::optional<Decibels> matchGainDb;
    ProcessedFile result = processFile(request, [&](const Sound& sound) {
        Sound wide = widen(sound, spec, request.in.string());
        if (matchAt) {
            const std::array<SoundInRoom, 2> both{
                {{request.in.string(), &sound, spec}, {request.out.string(), &wide, spec}}};
            wide.amplify(gainOf(matchGainDb.emplace(
                gainsAtEars(both, Decibels(), {matchingModel(), *matchAt}, {}).back())));
        }
        return wide;
    });
    result.matchGainDb = matchGainDb;
    if (matchAt && result.gainDb != Decibels()) {
        result.warnings = {
            phrase("Once matched, the result would clip, so it was lowered by {0:.2f} "
                   "dB. Lower the original by {0:.2f} dB too, to keep them matched.",
                   -result.gainDb.value())};
    }
    return result;
}

} // namespace auricle
