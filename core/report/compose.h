#pragma once

#include "core/experiment/study.h"
#include "core/report/document.h"
#include "core/stats/analysis.h"

namespace auricle {

/// `study` is null for ratings that came without audio.
Document composeReport(const Analysis& analysis, const Study* study, std::string_view date);

/// The report's table of results for each part, with a caption that can stand alone.
std::vector<Document::Table> composeResultTables(const Analysis& analysis);

} // namespace auricle
