#include "core/metrics/peaq/network.h"

#include "core/language.h"

#include <algorithm>
#include <cmath>

namespace auricle::peaq {
namespace {

constexpr std::string_view kHarmonicMeaning = "harmonic structure of the error";

constexpr std::array<Variable, 11> kBasicVariables{{
    {"BandwidthRefB",
     "bandwidth of the reference, in lines of 23.4 Hz",
     393.916656,
     921,
     {-0.502657, 0.436333, 1.219602}},
    {"BandwidthTestB",
     "bandwidth of the test signal, likewise",
     361.965332,
     881.131226,
     {4.307481, 3.246017, 1.123743}},
    {"TotalNMRB",
     "error over the masking threshold, in dB",
     -24.045116,
     16.212030,
     {4.984241, -2.211189, -0.192096}},
    {"WinModDiff1B",
     "change of modulation, stressing its worst moments",
     1.110661,
     107.137772,
     {0.051056, -1.762424, 4.331315}},
    {"ADBB",
     "size of the audible differences, logarithmic",
     -0.206623,
     2.886017,
     {2.321580, 1.789971, -0.754560}},
    {"EHSB", kHarmonicMeaning, 0.074318, 13.933351, {-5.303901, -3.452257, -10.814982}},
    {"AvgModDiff1B",
     "mean change of modulation",
     1.113683,
     63.257874,
     {2.730991, -6.111805, 1.519223}},
    {"AvgModDiff2B",
     "the same, stressing modulation that was added",
     0.950345,
     1145.018555,
     {0.624950, -1.331523, -5.955151}},
    {"RmsNoiseLoudB",
     "loudness of what was added",
     0.029985,
     14.819740,
     {3.102889, 0.871260, -5.922878}},
    {"MFPDB",
     "highest probability of hearing a difference",
     0.000101,
     1,
     {-1.051468, -0.939882, -0.142913}},
    {"RelDistFramesB",
     "share of the time with an unmasked error",
     0,
     1,
     {-1.804679, -0.503610, -0.620456}},
}};

// As the Recommendation prints them. GstPEAQ has -39.013052 and 0.02452.
constexpr std::array<Variable, 5> kAdvancedVariables{{
    {"RmsModDiffA",
     "change of modulation",
     13.298751,
     2166.5,
     {21.211773, -39.913052, -1.382553, -14.545348, -0.320899}},
    {"RmsNoiseLoudAsymA",
     "loudness of what was added or lost",
     0.041073,
     13.24326,
     {-8.981803, 19.956049, 0.935389, -1.686586, -3.238586}},
    {"SegmentalNMRB",
     "error over the masking threshold, in dB",
     -25.018791,
     13.46708,
     {1.633830, -2.877505, -7.442935, 5.606502, -1.783120}},
    {"EHSB",
     kHarmonicMeaning,
     0.061560,
     10.226771,
     {6.103821, 19.587435, -0.240284, 1.088213, -0.511314}},
    {"AvgLinDistA",
     "loudness lost to changes of timbre",
     0.024523,
     14.224874,
     {11.556344, 3.892028, 9.720441, -3.287205, -11.031250}},
}};

struct Layers {
    std::array<double, 5> hiddenBiases;
    std::array<double, 5> outputWeights;
    double outputBias;
};

constexpr Layers kBasicLayers{
    {-2.518254, 0.654841, -2.207228}, {-3.817048, 4.107138, 4.629582}, -0.307594};
constexpr Layers kAdvancedLayers{{1.330890, 2.686103, 2.096598, -1.327851, 3.087055},
                                 {-4.696996, -3.289959, 7.004782, 6.651897, 4.009144},
                                 -1.360308};

double sigmoid(double x) {
    return 1 / (1 + std::exp(-x));
}

} // namespace

std::span<const Variable> variablesOf(Version version) {
    return version == Version::Basic ? std::span<const Variable>(kBasicVariables)
                                     : kAdvancedVariables;
}

double distortionIndex(Version version, std::span<const double> values) {
    const Layers& layers = version == Version::Basic ? kBasicLayers : kAdvancedLayers;
    const std::span<const Variable> variables = variablesOf(version);
    double index = layers.outputBias;
    for (std::size_t node = 0; node < layers.hiddenBiases.size(); ++node) {
        double sum = layers.hiddenBiases[node];
        for (std::size_t input = 0; input < variables.size(); ++input) {
            sum += variables[input].weights[node] * variables[input].scaled(values[input]);
        }
        index += layers.outputWeights[node] * sigmoid(sum);
    }
    return index;
}

double differenceGrade(double distortionIndex) {
    return -3.98 + 4.2 * sigmoid(distortionIndex);
}

std::string impairmentLabel(double differenceGrade) {
    constexpr std::array kLabels{marked("imperceptible"), marked("perceptible, but not annoying"),
                                 marked("slightly annoying"), marked("annoying"),
                                 marked("very annoying")};
    return translated(kLabels.at(std::clamp(std::lround(-differenceGrade), 0L, 4L)));
}

double basicVariable(std::span<const double> values, std::string_view name) {
    const std::span<const Variable> variables = variablesOf(Version::Basic);
    return values[std::ranges::find(variables, name, &Variable::name) - variables.begin()];
}

double twoFactorScore(std::span<const double> values) {
    // The parameters that were fitted to Kabal's PQevalAudio.
    const double modulation = -0.0282 * basicVariable(values, "AvgModDiff1B") - 0.8628;
    return std::clamp(56.1345 / (1 + modulation * modulation) -
                          27.1451 * basicVariable(values, "ADBB") + 86.3515,
                      0.0, 100.0);
}

} // namespace auricle::peaq
