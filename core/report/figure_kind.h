#pragma once

#include <array>
#include <string_view>

namespace auricle {

enum class FigureKind { Means, Items, Box, Screening, Contrasts, Scatter };

/// The values of --kind.
constexpr std::array<std::pair<std::string_view, FigureKind>, 6> kFigureKinds{
    {{"means", FigureKind::Means},
     {"items", FigureKind::Items},
     {"box", FigureKind::Box},
     {"screening", FigureKind::Screening},
     {"contrasts", FigureKind::Contrasts},
     {"scatter", FigureKind::Scatter}}};

} // namespace auricle
