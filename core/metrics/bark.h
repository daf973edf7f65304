#pragma once

#include <array>

namespace auricle {

/// Zwicker's customary edges and centres of the critical bands, at 0, 0.5, ..., 24.5 Bark.
constexpr std::array<double, 50> kHalfBarkHz{
    0,    50,   100,  150,  200,  250,  300,   350,   400,   450,   510,  570,  630,
    700,  770,  840,  920,  1000, 1080, 1170,  1270,  1370,  1480,  1600, 1720, 1850,
    2000, 2150, 2320, 2500, 2700, 2900, 3150,  3400,  3700,  4000,  4400, 4800, 5300,
    5800, 6400, 7000, 7700, 8500, 9500, 10500, 12000, 13500, 15500, 20000};

/// Bands one Bark wide and half a Bark apart. Band j, from 0, is centred on (j + 1) / 2 Bark.
constexpr std::size_t kHalfBarkBands = 47;

constexpr double centreBarkOf(std::size_t band) {
    return static_cast<double>(band + 1) / 2;
}

} // namespace auricle
