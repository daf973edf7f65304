#include "core/report/curve_tables.h"

#include "core/earphones/predicted_preference.h"
#include "core/language.h"
#include "core/report/phrases.h"
#include <algorithm>

namespace auricle {

TextTable curveTable(const CurveSet& set) {
    TextTable table{"lrrrrrrr",
                    {{phrase("Earphone"), phrase("Measurements"), phrase("Balance (dB)"),
                      phrase("Worst balance"), phrase("Reseating (dB)"), phrase("Error SD (dB)"),
                      phrase("Slope"), phrase("Predicted preference")}}};
    for (const EarphoneCurve& earphone : set.earphones) {
        std::vector<std::string>& row = table.rows.emplace_back(table.alignment.size(), "-");
        row[0] = earphone.name;
        row[1] = std::to_string(earphone.seatings.size());
        if (const std::optional<Balance> balance = balanceOf(earphone)) {
            row[2] = formatFixed(balance->meanDb, 2);
            row[3] =
                phrase("{} dB at {:.0f} Hz", formatFixed(balance->worst.y, 1), balance->worst.x);
        }
        if (const std::vector<ReseatingBand> bands = reseatingOf(earphone); !bands.empty()) {
            row[4] = formatFixed(std::ranges::max(bands, {}, &ReseatingBand::rangeDb).rangeDb, 1);
        }
        if (const std::optional<PredictedPreference> predicted = predictPreference(earphone, set)) {
            row[5] = formatFixed(predicted->sdDb, 2);
            row[6] = formatFixed(predicted->slopeDbPerLnHz, 2);
            row[7] = formatFixed(predicted->score, 1);
        }
    }
    return table.withoutEmptyColumns();
}

std::string describeCurves(const CurveSet& set) {
    Paragraph text;
    if (std::ranges::any_of(
            set.earphones, [](const EarphoneCurve& each) { return balanceOf(each).has_value(); })) {
        text << phrase("Balance is left minus right in third octaves: their mean from 100 Hz to 10 "
                       "kHz, and the worst up to 8 kHz.");
    }
    if (std::ranges::any_of(set.earphones,
                            [](const EarphoneCurve& each) { return !reseatingOf(each).empty(); })) {
        text << phrase("Reseating is the largest range between one ear's seatings in any third "
                       "octave from 100 Hz to 10 kHz.");
    }
    if (set.target) {
        text << (set.model == PreferenceModel::InEar
                     ? phrase("The in-ear model was used, on the error against {}; the slope is in "
                              "dB per ln Hz.",
                              set.target->name)
                     : phrase("The over-ear model was used, on the error against {}; the slope is "
                              "in dB per ln Hz.",
                              set.target->name))
             << preferenceLimits();
    }
    return text.text();
}

std::string preferenceLimits() {
    return phrase(
        "The predicted preference is that of Olive, Welti and Khonsaripour, as AutoEq computes it. "
        "It holds only for Harman's targets on a GRAS-type rig, which Auricle cannot check, and "
        "even there errs by about 6 points. It ignores distortion and all above 10 kHz.");
}

} // namespace auricle
