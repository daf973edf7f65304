#pragma once

#include <array>
#include <string_view>

namespace auricle {

enum class FigureKind {
    Means,
    Items,
    Box,
    Screening,
    Contrasts,
    Scatter,
    Scale,
    Votes,
    Attributes
};

/// The values of --kind.
constexpr std::array<std::pair<std::string_view, FigureKind>, 9> kFigureKinds{
    {{"means", FigureKind::Means},
     {"items", FigureKind::Items},
     {"box", FigureKind::Box},
     {"screening", FigureKind::Screening},
     {"contrasts", FigureKind::Contrasts},
     {"scatter", FigureKind::Scatter},
     {"scale", FigureKind::Scale},
     {"votes", FigureKind::Votes},
     {"attributes", FigureKind::Attributes}}};

} // namespace auricle
