#include "core/metrics/models.h"

#include "core/language.h"

namespace auricle {

const ModelInfo& infoOf(Model model) {
    constexpr Quantity kPhon{"phon", marked("Level"), "phon", 1};
    constexpr Quantity kSone{"sone", marked("Loudness"), "sone"};
    constexpr Quantity kMax{"max_sone", marked("Maximum"), "sone"};
    constexpr Quantity kN5{"n5_sone", "N5", "sone"};
    constexpr Quantity kN10{"n10_sone", "N10", "sone"};
    constexpr Quantity kN50{"n50_sone", "N50", "sone"};
    constexpr Quantity kN90{"n90_sone", "N90", "sone"};
    constexpr Quantity kSharpness{"sharpness_acum", marked("Sharpness"), "acum"};
    constexpr Quantity kSpl{"spl_db", "SPL", "dB", 1};
    constexpr Quantity kBark{"bark", marked("Critical-band rate"), "Bark", 1};
    constexpr Quantity kSpecific{"sone_per_bark", marked("Specific loudness"), "sone/Bark"};
    constexpr Quantity kAsper{"asper", marked("Roughness"), "asper", 3};
    constexpr std::string_view kLouder =
        marked("Each channel is measured alone, and the loudest counts.");

    static const std::array<ModelInfo, 6> infos{{
        {"iso532-1",
         marked("ISO 532-1, time-varying"),
         {kPhon, kMax, kN5, kN10, kN50, kN90, kSharpness, kSpl},
         {kSone, kSharpness},
         {kBark, kSpecific},
         kLouder,
         marked(
             "Percentiles are over the whole file, silence included, and the level is that of N5. "
             "Sharpness (DIN 45692) is the median wherever there is 0.1 sone or more.")},
        {"iso532-1-stationary",
         marked("ISO 532-1, stationary"),
         {kPhon, kSone, kSharpness, kSpl},
         {},
         {kBark, kSpecific},
         kLouder,
         marked("In a file of 1 s or more, the first 0.2 s are left for the filters to settle.")},
        {"transient47",
         marked("47-band transient model"),
         {kPhon, kMax, kN5, kN10, kN50, kN90, kSpl},
         {kSone},
         {kBark, kSpecific},
         kLouder,
         marked(
             "Percentiles are over the whole file, silence included, and the level is that of the "
             "maximum. Below 100 Hz this model reads far above ISO 532-1.")},
        {"glasberg-moore",
         "Glasberg-Moore 2002",
         {kPhon,
          {"short_term_max_sone", marked("Short-term max"), "sone"},
          {"long_term_max_sone", marked("Long-term max"), "sone"},
          {"short_term_mean_sone", marked("Short-term mean"), "sone"},
          {"long_term_mean_sone", marked("Long-term mean"), "sone"},
          kSpl},
         {{"instantaneous_sone", marked("Instantaneous"), "sone"},
          {"short_term_sone", marked("Short-term"), "sone"},
          {"long_term_sone", marked("Long-term"), "sone"}},
         {{"cam", marked("ERB number"), "Cam"},
          {"sone_per_cam", marked("Specific loudness"), "sone/Cam"}},
         marked("Mono is heard by both ears; stereo is the left and the right ear, which add."),
         marked("The level is that of the long-term maximum, on this model's own curve for a 1 kHz "
                "tone.")},
        {"bs1770",
         "ITU-R BS.1770",
         {{"lufs", marked("Integrated"), "LUFS", 1},
          {"range_lu", marked("Range"), "LU", 1},
          {"momentary_max_lufs", marked("Momentary max"), "LUFS", 1},
          {"true_peak_dbtp", marked("True peak"), "dBTP", 1},
          kSpl},
         {{"momentary_lufs", marked("Momentary"), "LUFS"},
          {"short_term_lufs", marked("Short-term"), "LUFS"}},
         {},
         marked("The channels' powers add, those at the sides 1.5 dB up and without the LFE; mono "
                "counts once."),
         marked("Loudness is relative to full scale; only the SPL depends on the calibration.")},
        {"roughness",
         marked("Roughness after Jeong, Kim and Ih"),
         {kAsper, {"max_asper", marked("Maximum"), "asper", 3}, kSpl},
         {kAsper},
         {kBark,
          {"asper_per_bark", marked("Specific roughness"), "asper/Bark"},
          {"contribution_per_bark", marked("Contribution (not additive)"), "asper/Bark"}},
         marked("Each channel is measured alone, and the roughest counts."),
         marked("Roughness is the mean over half-overlapping blocks.")},
    }};
    return infos.at(static_cast<std::size_t>(model));
}

} // namespace auricle
