#pragma once

#include "app/commands/commands.h"
#include "app/workflows/results/analyze.h"

namespace auricle {

/// The flags that say how to read a table of ratings.
void addTableOptions(CLI::App& command, TableOptions& options);
void addPartOption(CLI::App& command, std::optional<int>& part, const std::string& description);
/// The source and all flags that 'analyze', 'plot' and 'report' share.
void addAnalysisOptions(CLI::App& command, AnalysisRequest& request);

} // namespace auricle
