#pragma once

#include "core/experiment/study.h"
#include "core/report/report_writer.h"

namespace auricle {

/// With more items, their figure takes pages and goes to the appendix.
constexpr std::size_t kMostItemsInResults = 24;
void writeItemFigure(ReportWriter& out, const PartAnalysis& part);

/// A part's details for each listener, item and pair. `material` is null for ratings that came
/// without audio, and for all but the first of a part's attributes.
void writeAppendix(ReportWriter& out, const PartAnalysis& part, const AnalysisOptions& options,
                   const StudyPart* material);

} // namespace auricle
