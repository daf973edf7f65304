#pragma once

#include "core/dsp/tile.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace auricle {

/// Weighted sums of tiles: out[row] = sum of weight(row, column) * in[column]. Zeros at the ends of
/// a row cost nothing.
class TileMatrix {
public:
    static constexpr std::size_t kRowsAtOnce = 4;

    /// Rows that are worked out together, and the columns in which any of them has a weight.
    struct RowGroup {
        std::size_t firstColumn = 0;
        std::vector<std::array<float, kRowsAtOnce>> weights{};
    };

    TileMatrix(std::size_t rows, std::size_t columns,
               const std::function<double(std::size_t row, std::size_t column)>& weight);

    void apply(std::span<const Tile> in, std::span<Tile> out) const;

private:
    /// Copies share them, and so their place in the cache.
    std::shared_ptr<const std::vector<RowGroup>> m_groups;
};

/// Between tiles and frames that lie `stride` floats apart, each holding a value for every tile.
void framesToTiles(const float* frames, std::size_t stride, std::span<Tile> tiles);
void tilesToFrames(std::span<const Tile> tiles, float* frames, std::size_t stride);

} // namespace auricle
