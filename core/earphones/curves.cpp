#include "core/earphones/curves.h"

#include "core/stats/summary.h"

#include <algorithm>

namespace auricle {
namespace {

GridLevels meanLevels(const std::vector<GridLevels>& all) {
    GridLevels mean(fineGridHz().size());
    for (const GridLevels& each : all) {
        std::ranges::transform(mean, each, mean.begin(), [&](double sum, double level) {
            return sum + level / static_cast<double>(all.size());
        });
    }
    return mean;
}

double powerMeanDb(std::span<const double> levelsDb) {
    double power = 0;
    for (const double level : levelsDb) {
        power += gainFromDb(2 * level);
    }
    return 10 * std::log10(power / static_cast<double>(levelsDb.size()));
}

LevelCurve thirdOctavesOf(const GridLevels& levelsDb, Interval rangeHz) {
    const std::vector<double>& grid = fineGridHz();
    LevelCurve bands;
    for (int step = -10; step <= 10; ++step) {
        const double centreHz = 1000 * std::exp2(step / 3.0);
        const auto first = std::ranges::lower_bound(grid, centreHz * std::exp2(-1 / 6.0));
        const auto end = std::ranges::upper_bound(grid, centreHz * std::exp2(1 / 6.0));
        if (rangeHz.contains(centreHz)) {
            bands.push_back({centreHz, powerMeanDb(std::span(levelsDb).subspan(first - grid.begin(),
                                                                               end - first))});
        }
    }
    return bands;
}

} // namespace

const std::vector<double>& fineGridHz() {
    static const std::vector<double> grid = [] {
        std::vector<double> hertz(695);
        for (int step = 0; double& each : hertz) {
            each = 20 * std::pow(1.01, step++);
        }
        return hertz;
    }();
    return grid;
}

LevelCurve curveOfGrid(const GridLevels& levelsDb) {
    LevelCurve curve(levelsDb.size());
    std::ranges::transform(fineGridHz(), levelsDb, curve.begin(),
                           [](double hertz, double level) { return Point{hertz, level}; });
    return curve;
}

void EarphoneCurve::add(const Response& response, Ear ear) {
    files.push_back(response.name);
    for (std::size_t index = 0; index < response.ears.size(); ++index) {
        const LevelCurve& curve = response.ears[index];
        const Ear channelEar = index == 0 ? Ear::Left : Ear::Right;
        Seating& seating =
            seatings.emplace_back(Seating{response.ears.size() == 1 ? ear : channelEar});
        std::ranges::transform(fineGridHz(), std::back_inserter(seating.levelsDb),
                               [&](double hertz) { return levelAt(curve, hertz); });
        if (index < response.distortion.size()) {
            seating.distortion = response.distortion[index];
        }
        rangeHz = {std::max(rangeHz.low, curve.front().x), std::min(rangeHz.high, curve.back().x)};
    }
}

bool EarphoneCurve::covers(Interval bandHz) const {
    // Measuring programs start at their first frequency above 20 Hz.
    constexpr double kSlack = 1.03;
    return rangeHz.low <= bandHz.low * kSlack && rangeHz.high * kSlack >= bandHz.high;
}

std::vector<const Seating*> EarphoneCurve::seatingsOf(Ear ear) const {
    std::vector<const Seating*> own;
    for (const Seating& seating : seatings) {
        if (seating.ear == ear) {
            own.push_back(&seating);
        }
    }
    return own;
}

std::vector<Ear> EarphoneCurve::ears() const {
    std::vector<Ear> all{Ear::Left, Ear::Right, Ear::Unstated};
    std::erase_if(all, [this](Ear ear) { return seatingsOf(ear).empty(); });
    return all;
}

GridLevels EarphoneCurve::mean(Ear ear) const {
    std::vector<GridLevels> all;
    std::ranges::transform(seatingsOf(ear), std::back_inserter(all), &Seating::levelsDb);
    return meanLevels(all);
}

GridLevels EarphoneCurve::mean() const {
    std::vector<GridLevels> all;
    std::ranges::transform(ears(), std::back_inserter(all), [this](Ear ear) { return mean(ear); });
    return meanLevels(all);
}

std::optional<Balance> balanceOf(const EarphoneCurve& earphone) {
    if (earphone.seatingsOf(Ear::Left).empty() || earphone.seatingsOf(Ear::Right).empty()) {
        return std::nullopt;
    }
    Balance balance{thirdOctavesOf(earphone.mean(Ear::Left), earphone.rangeHz)};
    const LevelCurve right = thirdOctavesOf(earphone.mean(Ear::Right), earphone.rangeHz);
    for (std::size_t index = 0; index < right.size(); ++index) {
        Point& band = balance.bandsDb[index];
        band.y -= right[index].y;
        balance.meanDb += band.y / static_cast<double>(right.size());
        if (band.x < 8001 && std::abs(band.y) >= std::abs(balance.worst.y)) {
            balance.worst = band;
        }
    }
    return right.empty() ? std::nullopt : std::optional(balance);
}

std::vector<ReseatingBand> reseatingOf(const EarphoneCurve& earphone) {
    std::vector<ReseatingBand> bands;
    for (const Ear ear : earphone.ears()) {
        std::vector<LevelCurve> seatings;
        for (const Seating* seating : earphone.seatingsOf(ear)) {
            seatings.push_back(thirdOctavesOf(seating->levelsDb, earphone.rangeHz));
        }
        for (std::size_t band = 0; seatings.size() > 1 && band < seatings.front().size(); ++band) {
            std::vector<double> levelsDb(seatings.size());
            std::ranges::transform(seatings, levelsDb.begin(),
                                   [band](const LevelCurve& each) { return each[band].y; });
            const auto [lowest, highest] = std::ranges::minmax(levelsDb);
            bands.push_back({ear, seatings.front()[band].x, powerMeanDb(levelsDb),
                             summarise(levelsDb, 0.95).sd.value_or(0), highest - lowest});
        }
    }
    return bands;
}

} // namespace auricle
