#include "core/metrics/si_sdr.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace auricle {

void SiSdr::add(Side side, std::span<const float> block) {
    const bool isTest = side == Side::Test;
    m_hasEnded.at(isTest ? 1 : 0) = block.empty();
    if (side != m_leader) {
        const auto waiting = std::span(m_ahead).subspan(m_taken);
        const std::size_t count = std::min(waiting.size(), block.size());
        isTest ? accumulate(waiting.first(count), block.first(count))
               : accumulate(block.first(count), waiting.first(count));
        m_taken += count;
        block = block.subspan(count);
    }
    if (!block.empty() && !m_hasEnded.at(isTest ? 0 : 1)) {
        m_ahead.erase(m_ahead.begin(), m_ahead.begin() + static_cast<std::ptrdiff_t>(m_taken));
        m_ahead.insert(m_ahead.end(), block.begin(), block.end());
        m_taken = 0;
        m_leader = side;
    }
}

void SiSdr::accumulate(std::span<const float> reference, std::span<const float> test) {
    // Separate sums, which the compiler can put side by side in vector registers.
    constexpr std::size_t kLanes = 4;
    std::array<double, kLanes> references{};
    std::array<double, kLanes> tests{};
    std::array<double, kLanes> products{};
    const auto addPair = [&](std::size_t lane, double x, double y) {
        references[lane] += x * x;
        tests[lane] += y * y;
        products[lane] += x * y;
    };
    std::size_t start = 0;
    for (; start + kLanes <= test.size(); start += kLanes) {
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            addPair(lane, reference[start + lane], test[start + lane]);
        }
    }
    for (; start < test.size(); ++start) {
        addPair(0, reference[start], test[start]);
    }
    m_referenceEnergy += std::reduce(references.begin(), references.end());
    m_testEnergy += std::reduce(tests.begin(), tests.end());
    m_product += std::reduce(products.begin(), products.end());
}

std::optional<double> SiSdr::ratioDb() const {
    // Beyond 120 dB, what is left is the rounding of these sums.
    constexpr double kLeastDistortion = 1e-12;
    if (m_referenceEnergy == 0 || m_testEnergy == 0) {
        return std::nullopt;
    }
    const double explained = m_product / m_referenceEnergy * m_product / m_testEnergy;
    return 1 - explained < kLeastDistortion ? std::numeric_limits<double>::infinity()
                                            : 10 * std::log10(explained / (1 - explained));
}

} // namespace auricle
