#include "core/metrics/si_sdr.h"

#include <cmath>
#include <limits>

namespace auricle {

void SiSdr::add(Side side, std::span<const float> block) {
    const bool isTest = side == Side::Test;
    m_hasEnded.at(isTest ? 1 : 0) = block.empty();
    if (side != m_leader) {
        const auto waiting = std::span(m_ahead).subspan(m_taken);
        const std::size_t count = std::min(waiting.size(), block.size());
        const auto ahead = waiting.first(count);
        const auto behind = block.first(count);
        addProducts(isTest ? ahead : behind, isTest ? behind : ahead, m_sums);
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

std::optional<double> SiSdr::ratioDb() const {
    // Beyond 120 dB, what is left is the rounding of these sums.
    constexpr double kLeastDistortion = 1e-12;
    if (m_sums.aa == 0 || m_sums.bb == 0) {
        return std::nullopt;
    }
    const double explained = m_sums.ab / m_sums.aa * m_sums.ab / m_sums.bb;
    return 1 - explained < kLeastDistortion ? std::numeric_limits<double>::infinity()
                                            : 10 * std::log10(explained / (1 - explained));
}

} // namespace auricle
