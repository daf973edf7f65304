#include "core/dsp/halver.h"

namespace auricle {
namespace {

/// (1 + b1 z^-1 + z^-2) / (1 + a1 z^-1 + a2 z^-2).
struct EllipticSection {
    double b1;
    double a1;
    double a2;
};

constexpr double kEllipticGain = 0.005412331632527;
constexpr std::array<EllipticSection, 4> kEllipticSections{
    {{1.822530086395, -0.989206207275, 0.290456110659},
     {0.975196022157, -0.808173719905, 0.487373679933},
     {0.373954944081, -0.618505637918, 0.720648903122},
     {0.127658766758, -0.529269910944, 0.911921403129}}};

} // namespace

std::span<const double> Halver::process(std::span<const double> samples) {
    m_output.resize(samples.size() / 2);
    std::array<double, 8> state = m_state;
    for (std::size_t index = 0; index < m_output.size(); ++index) {
        double kept = samples[2 * index];
        double dropped = samples[2 * index + 1];
#pragma GCC unroll 4
        for (std::size_t section = 0; section < kEllipticSections.size(); ++section) {
            const auto [b1, a1, a2] = kEllipticSections[section];
            double& last = state[2 * section];
            double& beforeLast = state[2 * section + 1];
            const double first = kept - a2 * beforeLast - a1 * last;
            const double second = dropped - a2 * last - a1 * first;
            kept = first + (b1 * last + beforeLast);
            dropped = second + (b1 * first + last);
            beforeLast = first;
            last = second;
        }
        m_output[index] = kEllipticGain * kept;
    }
    m_state = state;
    return m_output;
}

} // namespace auricle
