#include "core/report/earphone_text.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"

namespace auricle {

std::string describeMeasurement(const Deconvolution& measurement) {
    std::vector<std::string> lines;
    lines.reserve(measurement.ears.size() + 1);
    for (const EarMeasurement& ear : measurement.ears) {
        lines.push_back(phrase("Channel {}: delay {:.2f} ms, signal to noise {:.1f} dB, distortion "
                               "{} %, clock drift {} ppm.",
                               lines.size() + 1,
                               1000 * toSeconds(ear.delay, measurement.impulse.rateHz()).count(),
                               ear.signalToNoiseDb, formatFixed(ear.distortionPercent(), 2),
                               formatFixed(ear.driftPpm, 0)));
    }
    if (measurement.imbalanceDb) {
        lines.push_back(
            phrase("Imbalance, left minus right: {} dB.", formatFixed(measurement.imbalanceDb, 1)));
    }
    return joinLines(lines);
}

std::vector<std::string> describeInverse(const InverseFilter& filter) {
    std::vector<std::string> sentences{
        phrase("In sixth octaves across the band, the corrected response is flat within {:.2f} dB. "
               "The largest boost is {:.1f} dB.",
               filter.errorDb, filter.largestBoostDb)};
    if (filter.spreadDb) {
        sentences.push_back(phrase("The seatings spread by up to {:.1f} dB. A filter from the "
                                   "others leaves up to {:.1f} dB on one of them.",
                                   *filter.spreadDb,
                                   std::ranges::max(filter.otherSeatingErrorsDb)));
    }
    return sentences;
}

std::string describeControl(std::span<const double> distancesDb) {
    return phrase("The control is within {:.2f} dB of the reference in every excerpt.",
                  std::ranges::max(distancesDb));
}

} // namespace auricle
