#pragma once

#include "core/chart.h"
#include "core/earphones/response.h"
#include "core/fact.h"

#include <array>

namespace auricle {

enum class FilterPhase { Minimum, Linear, Complex };

constexpr std::array<std::pair<std::string_view, FilterPhase>, 3> kFilterPhases{
    {{"minimum", FilterPhase::Minimum},
     {"linear", FilterPhase::Linear},
     {"complex", FilterPhase::Complex}}};

constexpr Interval kTapLimits{256, 65'536};
constexpr Interval kBandLimitsHz{10, 24'000};
constexpr Interval kBoostLimitsDb{0, 60};

struct InverseSpec {
    Interval bandHz{100, 10'000};
    std::size_t taps = 4096;
    FilterPhase phase = FilterPhase::Minimum;
    Decibels maxBoostDb{20};
    /// Zero for that of the first impulse response, or else 48 kHz.
    int rateHz = 0;

    Fact describe() const;
};

/// The errors are the largest of any ear and sixth octave in the band.
struct InverseFilter {
    /// A channel for each ear, both with the same delay. Its gain is 1 outside the band, and where
    /// the response is at its mean of 500 Hz to 2 kHz.
    Sound taps;
    double largestBoostDb = 0;
    /// Of the mean response times the filter.
    double errorDb = 0;
    /// With several seatings: between the highest and the lowest of them.
    std::optional<double> spreadDb{};
    /// What remains on each seating after a filter made from the others.
    std::vector<double> otherSeatingErrorsDb{};
    std::vector<Chart> charts{};
    std::vector<std::string> warnings{};
};

/// The seatings are averaged in power. Throws Error if the spec does not suit them.
InverseFilter designInverse(std::span<const Response> seatings, InverseSpec spec);

/// What remains of a response's shape after the filter.
double remainingErrorDb(const Response& response, const Sound& filter, Interval bandHz);

} // namespace auricle
