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
    // Independent sums hide the latency of the multiply-add.
    constexpr std::size_t kVectors = std::min<std::size_t>(2, kTileFrames / kLanes);
    constexpr std::size_t kSums = kVectors * TileMatrix::kRowsAtOnce;
    for (std::size_t lane = 0; lane < kTileFrames; lane += kVectors * kLanes) {
        const auto laneOf = [lane](std::size_t sum) { return lane + sum % kVectors * kLanes; };
        std::array<Floats, kSums> sums;
        HWY_UNROLL(8)
        for (std::size_t sum = 0; sum < kSums; ++sum) {
            sums[sum] = all(0);
        }
        const Tile* column = in + group.firstColumn;
        for (const auto& weights : group.weights) {
            HWY_UNROLL(8)
            for (std::size_t sum = 0; sum < kSums; ++sum) {
                sums[sum] =
                    hn::MulAdd(all(weights[sum / kVectors]), load(*column, laneOf(sum)), sums[sum]);
            }
            ++column;
        }
        HWY_UNROLL(8)
        for (std::size_t sum = 0; sum < kSums; ++sum) {
            if (sum / kVectors < out.size()) {
                store(sums[sum], out[sum / kVectors], laneOf(sum));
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
