#include "app/workflows/earphones/responses.h"

#include "app/workflows/earphones/load_response.h"
#include "app/workflows/output/sound_result.h"
#include "audio/sound_file.h"

namespace auricle {

Deconvolution deconvolveFiles(const DeconvolveRequest& request) {
    SoundResult out(request.out, request.overwrite);
    const Sound sweep = readSoundFile(request.sweep);
    if (sweep.peak() == 0) {
        fail("{}: it is silent. Give the sweep that was played.", request.sweep.string());
    }
    Deconvolution result = deconvolve(sweep, readSoundFile(request.recording),
                                      request.recording.string(), request.taps, request.choice);
    out.write(result.impulse, result.distortion());
    return result;
}

Inversion invertFiles(const InvertRequest& request) {
    std::optional<SoundResult> out;
    if (!request.out.empty()) {
        out.emplace(request.out, request.overwrite);
    }
    std::vector<std::string> warnings;
    const RigCorrection correction = loadCorrection({request.microphones}, warnings);
    Inversion inversion{
        designInverse(loadResponses(request.seatings, warnings, correction), request.spec)};
    for (const std::filesystem::path& file : request.checks) {
        const Response check = correction.withoutMicrophones(loadResponse(file, warnings));
        inversion.checkErrorsDb.push_back(
            remainingErrorDb(check, inversion.filter.taps, request.spec.bandHz));
    }
    inversion.filter.warnings.insert(inversion.filter.warnings.begin(), warnings.begin(),
                                     warnings.end());
    if (out) {
        out->write(inversion.filter.taps);
    }
    return inversion;
}

} // namespace auricle
