#include "core/dsp/tile_matrix.h"

#include "core/dsp/sample_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/tile_matrix.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

constexpr std::size_t kRows = TileMatrix::kRowsAtOnce;
using RowSums = std::array<Floats, kRows>;

HWY_INLINE void addColumn(const std::array<float, kRows>& weights, Floats values, RowSums& sums) {
    HWY_UNROLL(4)
    for (std::size_t row = 0; row < kRows; ++row) {
        sums[row] = hn::MulAdd(all(weights[row]), values, sums[row]);
    }
}

/// Eight independent sums hide the latency of the multiply-add. They are of two vectors of each
/// tile or, where one vector is the whole tile, of the even and the odd columns.
HWY_INLINE void applyRowGroup(const TileMatrix::RowGroup& group, const Tile* in,
                              std::span<Tile> out) {
    constexpr bool kIsWhole = kLanes == kTileFrames;
    constexpr std::size_t kColumnStep = kIsWhole ? 1 : 0;
    constexpr std::size_t kLaneStep = kIsWhole ? 0 : kLanes;
    const Tile* const columns = in + group.firstColumn;
    const std::span weights(group.weights);
    for (std::size_t lane = 0; lane < kTileFrames; lane += 2 * kLanes) {
        RowSums first{all(0), all(0), all(0), all(0)};
        RowSums second{all(0), all(0), all(0), all(0)};
        std::size_t column = 0;
        for (; column + kColumnStep < weights.size(); column += kColumnStep + 1) {
            addColumn(weights[column], load(columns[column], lane), first);
            addColumn(weights[column + kColumnStep],
                      load(columns[column + kColumnStep], lane + kLaneStep), second);
        }
        if (column < weights.size()) {
            addColumn(weights[column], load(columns[column], lane), first);
        }
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < kRows; ++row) {
            if (row < out.size() && kIsWhole) {
                store(first[row] + second[row], out[row], lane);
            } else if (row < out.size()) {
                store(first[row], out[row], lane);
                store(second[row], out[row], lane + kLaneStep);
            }
        }
    }
}

void applyRowGroups(std::span<const TileMatrix::RowGroup> groups, const Tile* in,
                    std::span<Tile> out) {
    for (std::size_t index = 0; index < groups.size(); ++index) {
        applyRowGroup(groups[index], in, out.subspan(index * TileMatrix::kRowsAtOnce));
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(applyRowGroups);

TileMatrix::TileMatrix(std::size_t rows, std::size_t columns,
                       const std::function<double(std::size_t, std::size_t)>& weight) {
    constexpr std::array<float, kRowsAtOnce> kZeros{};
    std::vector<RowGroup> groups;
    for (std::size_t first = 0; first < rows; first += kRowsAtOnce) {
        RowGroup& group = groups.emplace_back();
        for (std::size_t column = 0; column < columns; ++column) {
            std::array<float, kRowsAtOnce> weights{};
            for (std::size_t row = first; row < std::min(first + kRowsAtOnce, rows); ++row) {
                weights[row - first] = static_cast<float>(weight(row, column));
            }
            if (group.weights.empty() && weights == kZeros) {
                ++group.firstColumn;
            } else {
                group.weights.push_back(weights);
            }
        }
        while (!group.weights.empty() && group.weights.back() == kZeros) {
            group.weights.pop_back();
        }
    }
    m_groups = std::make_shared<const std::vector<RowGroup>>(std::move(groups));
}

void TileMatrix::apply(std::span<const Tile> in, std::span<Tile> out) const {
    HWY_DYNAMIC_DISPATCH(applyRowGroups)(*m_groups, in.data(), out);
}

void framesToTiles(const float* frames, std::size_t stride, std::span<Tile> tiles) {
    transpose({frames, kTileFrames, tiles.size(), stride}, tiles.front().data(), kTileFrames);
}

void tilesToFrames(std::span<const Tile> tiles, float* frames, std::size_t stride) {
    transpose({tiles.front().data(), tiles.size(), kTileFrames, kTileFrames}, frames, stride);
}

} // namespace auricle
#endif
