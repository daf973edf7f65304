#pragma once

#include "core/experiment/study.h"
#include "core/report/document.h"
#include "core/stats/analysis.h"

namespace auricle {

/// Why this part has no such figure; empty if it has.
std::string whyNoFigure(const PartAnalysis& part, FigureKind kind);

/// `study` is null for ratings that came without audio.
Document composeReport(const Analysis& analysis, const Study* study, std::string_view date);

} // namespace auricle
