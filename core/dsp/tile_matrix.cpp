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

HWY_INLINE void applyRowGroup(const TileMatrix::RowGroup& group, const Tile* in,
                              std::span<Tile> out) {
    // Eight independent sums hide the latency of the multiply-add.
    for (std::size_t lane = 0; lane < kTileFrames; lane += 2 * kLanes) {
        std::array<std::array<Floats, 2>, TileMatrix::kRowsAtOnce> sums;
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < TileMatrix::kRowsAtOnce; ++row) {
            sums[row][0] = all(0);
            sums[row][1] = all(0);
        }
        const Tile* column = in + group.firstColumn;
        for (const auto& weights : group.weights) {
            const Floats early = load(*column, lane);
            const Floats late = load(*column++, lane + kLanes);
            HWY_UNROLL(4)
            for (std::size_t row = 0; row < TileMatrix::kRowsAtOnce; ++row) {
                sums[row][0] = hn::MulAdd(all(weights[row]), early, sums[row][0]);
                sums[row][1] = hn::MulAdd(all(weights[row]), late, sums[row][1]);
            }
        }
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < TileMatrix::kRowsAtOnce; ++row) {
            if (row < out.size()) {
                store(sums[row][0], out[row], lane);
                store(sums[row][1], out[row], lane + kLanes);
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
