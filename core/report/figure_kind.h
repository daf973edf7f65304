#pragma once

#include <array>
#include <string>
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
    Attributes,
    Upright,
    Assessors
};

/// The values of --kind.
constexpr std::array<std::pair<std::string_view, FigureKind>, 11> kFigureKinds{
    {{"means", FigureKind::Means},
     {"items", FigureKind::Items},
     {"box", FigureKind::Box},
     {"screening", FigureKind::Screening},
     {"contrasts", FigureKind::Contrasts},
     {"scatter", FigureKind::Scatter},
     {"scale", FigureKind::Scale},
     {"votes", FigureKind::Votes},
     {"attributes", FigureKind::Attributes},
     {"upright", FigureKind::Upright},
     {"assessors", FigureKind::Assessors}}};

struct PartAnalysis;

/// Beyond so many conditions, the upright figure runs out of colours and shapes to tell them by.
constexpr std::size_t kMostUprightConditions = 16;
bool fitsUpright(const PartAnalysis& part);

/// Why this part has no such figure; empty if it has.
std::string whyNoFigure(const PartAnalysis& part, FigureKind kind);

} // namespace auricle
