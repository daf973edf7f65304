#pragma once

#include "core/earphones/response.h"

#include <array>

namespace auricle {

/// In dB, at the frequencies of fineGridHz().
using GridLevels = std::vector<double>;

/// From 20 Hz to 20 kHz in steps of 1 %, as in AutoEq.
const std::vector<double>& fineGridHz();
LevelCurve curveOfGrid(const GridLevels& levelsDb);

enum class Ear { Unstated, Left, Right };

constexpr std::array<std::pair<std::string_view, Ear>, 3> kEars{
    {{"", Ear::Unstated}, {"left", Ear::Left}, {"right", Ear::Right}}};

/// One measurement of one ear.
struct Seating {
    Ear ear = Ear::Unstated;
    GridLevels levelsDb{};
    /// In percent over hertz, if it was measured with a sweep.
    std::vector<Point> distortion{};
};

/// All that was measured of one earphone.
struct EarphoneCurve {
    std::string name{};
    std::vector<std::string> files{};
    std::vector<Seating> seatings{};
    /// What all seatings cover. Beyond it the levels are only held.
    Interval rangeHz{0, 1e9};

    /// `ear` counts only if the response has just one.
    void add(const Response& response, Ear ear);
    bool covers(Interval bandHz) const;
    std::vector<const Seating*> seatingsOf(Ear ear) const;
    /// Those that it has seatings of.
    std::vector<Ear> ears() const;
    /// Means are in dB. Each ear counts alike, however many seatings it has.
    GridLevels mean(Ear ear) const;
    GridLevels mean() const;
};

/// Left minus right, in the third octaves from 100 Hz to 10 kHz.
struct Balance {
    LevelCurve bandsDb{};
    double meanDb = 0;
    /// The largest up to 8 kHz.
    Point worst{};
};

/// Nothing without both ears.
std::optional<Balance> balanceOf(const EarphoneCurve& earphone);

/// How the seatings of one ear differ in one of those third octaves.
struct ReseatingBand {
    Ear ear = Ear::Unstated;
    double hertz = 0;
    double powerMeanDb = 0;
    double sdDb = 0;
    double rangeDb = 0;
};

/// For the ears that have several seatings.
std::vector<ReseatingBand> reseatingOf(const EarphoneCurve& earphone);

} // namespace auricle
