#pragma once

#include "app/commands/commands.h"
#include "app/workflows/results/analyze.h"
#include "app/workflows/study/load_plan.h"

namespace auricle {

/// The flags that say how to read a table of ratings.
void addTableOptions(CLI::App& command, TableOptions& options);
void addPartOption(CLI::App& command, std::optional<int>& part, const std::string& description);
/// The source and all flags that 'analyze', 'plot' and 'report' share.
void addAnalysisOptions(CLI::App& command, AnalysisRequest& request);

/// The flags that say how to read a folder of sound files.
void addDetailOptions(CLI::App& command, ReportDetails& details, bool withTexts);
void addFolderOptions(CLI::App& command, PlanChanges& changes);

} // namespace auricle
