#include "app/workflows/earphones/load_response.h"

#include "audio/sound_file.h"
#include "core/experiment/folder_layout.h"
#include "core/text.h"
#include "db/formats/curve_reader.h"
#include "db/formats/distortion_chunk.h"
#include "db/study/study_file.h"

#include <fstream>

namespace auricle {
namespace {

bool holdsSound(const std::filesystem::path& path) {
    std::string start(4, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == "RIFF" || start == "fLaC" || start == "FORM" || looksLikeSoundFile(path);
}

Response bothEars(const Response& left, const Response& right) {
    if (left.ears.size() > 1 || right.ears.size() > 1) {
        fail("{}: it holds both ears already. Name it alone, not as one ear.",
             left.ears.size() > 1 ? left.name : right.name);
    }
    // Two measurements have no common time, so only their levels are kept.
    return {left.name, {left.ears.front(), right.ears.front()}};
}

ResponseFiles withEarsShown(const ResponseFiles& files, std::vector<std::string>& warnings) {
    ResponseFiles sorted = sortedByEar(files);
    if (sorted.right != files.right) {
        warnings.push_back(
            phrase("By their names, {} is taken for the left ear and {} for the right.",
                   sorted.first.front().string(), sorted.right.front().string()));
    }
    return sorted;
}

Response meanOfFiles(const std::vector<std::filesystem::path>& files,
                     std::vector<std::string>& warnings) {
    std::vector<Response> seatings(files.size());
    std::ranges::transform(files, seatings.begin(),
                           [&](const auto& file) { return loadResponse(file, warnings); });
    if (seatings.size() == 1) {
        return std::move(seatings.front());
    }
    Response mean{seatings.front().name};
    for (const Response& seating : seatings) {
        mean.ears.resize(std::max(mean.ears.size(), seating.ears.size()));
    }
    for (std::size_t ear = 0; ear < mean.ears.size(); ++ear) {
        for (const Point point : seatings.front().ear(ear)) {
            double power = 0;
            for (const Response& seating : seatings) {
                power += gainFromDb(2 * levelAt(seating.ear(ear), point.x)) /
                         static_cast<double>(seatings.size());
            }
            mean.ears[ear].push_back({point.x, 10 * std::log10(power)});
        }
    }
    return mean;
}

double strongestHz(const Sound& tone) {
    const PowerGrid grid =
        PowerGrid::of(tone.channel(0), tone.rateHz(), RealFft::fastSize(tone.frames()));
    // Below this lie the offset and the hum.
    const auto lowest = static_cast<std::ptrdiff_t>(100 / grid.hertzOf(1));
    return grid.hertzOf(std::max_element(grid.powers.begin() + lowest, grid.powers.end()) -
                        grid.powers.begin());
}

} // namespace

Response loadResponse(const std::filesystem::path& path, std::vector<std::string>& warnings) {
    refuseStudy(path);
    if (holdsSound(path)) {
        Response response = responseOfImpulse(path.generic_string(), readShortSoundFile(path));
        response.distortion = readDistortion(path);
        return response;
    }
    CurveFile file = readCurveFile(path);
    if (file.impulse) {
        return responseOfImpulse(path.generic_string(), *file.impulse);
    }
    warnings.insert(warnings.end(), file.warnings.begin(), file.warnings.end());
    return {path.generic_string(), std::move(file.ears)};
}

Response loadMeanResponse(const ResponseFiles& given, std::vector<std::string>& warnings) {
    const ResponseFiles files = withEarsShown(given, warnings);
    const Response first = meanOfFiles(files.first, warnings);
    return files.right.empty() ? first : bothEars(first, meanOfFiles(files.right, warnings));
}

RigCorrection loadCorrection(const RigCalibration& calibration,
                             std::vector<std::string>& warnings) {
    // No measuring microphone strays so far; an earphone's curve in dB SPL does.
    constexpr double kLargestGainDb = 40;
    RigCorrection correction;
    for (const std::filesystem::path& file : sortedByEar({calibration.microphones}).all()) {
        const Response microphone = loadResponse(file, warnings);
        if (microphone.impulse ||
            std::abs(levelAt(microphone.ears.front(), 1000)) > kLargestGainDb) {
            fail("{}: this is no microphone's calibration, which has gains near 0 dB. Give the "
                 "text file that came with the microphone.",
                 file.string());
        }
        correction.microphoneGains.insert(correction.microphoneGains.end(), microphone.ears.begin(),
                                          microphone.ears.end());
    }
    const auto tones = sortedByEar({calibration.calibrators}).all();
    for (std::size_t ear = 0; !tones.empty() && ear < 2; ++ear) {
        const std::filesystem::path& file = tones[ear % tones.size()];
        const Sound tone = readSoundFile(file);
        SoundInMemory source(tone);
        // The calibrator was heard through the microphone too.
        const auto& gains = correction.microphoneGains;
        const Decibels heardDb(
            gains.empty() ? 0 : levelAt(gains[ear % gains.size()], strongestHz(tone)));
        correction.inputSplDb.push_back(
            fullScaleSplFromTone(source, calibration.calibratorSplDb, file.string()) + heardDb);
    }
    return correction;
}

std::vector<Response> loadResponses(const ResponseFiles& given, std::vector<std::string>& warnings,
                                    const RigCorrection& correction) {
    const ResponseFiles files = withEarsShown(given, warnings);
    if (!files.right.empty() && files.right.size() != files.first.size()) {
        fail("{}: there are {} files for the left ear and {} for the right. Give as many for each.",
             files.right.front().string(), files.first.size(), files.right.size());
    }
    std::vector<Response> responses;
    for (std::size_t index = 0; index < files.first.size(); ++index) {
        const Response first = loadResponse(files.first[index], warnings);
        responses.push_back(correction.withoutMicrophones(
            files.right.empty() ? first
                                : bothEars(first, loadResponse(files.right[index], warnings))));
    }
    return responses;
}

} // namespace auricle
