#pragma once

#include "core/experiment/ratings.h"
#include "db/formats/tables/table.h"

#include <functional>

namespace auricle {

/// All that a row of Auricle's own table says.
struct ExportedRow {
    Rating rating{};
    GradePair grades{};
    RatingContext context{};
    /// Whether the two above apply; their cells are empty otherwise.
    bool hasGrades = false;
    bool hasContext = false;
    MetricValues scores{};
    int part = 0;
    std::string partTitle{};
    std::string method{};
    Scale scale{};
    std::string role{};
    bool simulated = false;
    std::string attribute{};
    /// The listener's gold and trap trials in the part.
    int checks = 0;
    int failedChecks = 0;
    /// "kept" or "excluded" where the experimenter has overruled the screening.
    std::string overruled{};
    std::string overrulingReason{};
    bool remote = false;
};

struct ExportedColumn {
    std::string heading;
    std::function<std::string(ExportedRow&)> write;
    std::function<void(const Table&, const CsvRecord&, std::size_t column, ExportedRow&)> read;
    /// If set, the column is left out of a table in which no part passes this.
    bool (*isUsedBy)(const PartRatings& part) = nullptr;
};

/// In their order. A table that lacks one is still read, unless the first release had it.
const std::vector<ExportedColumn>& exportedColumns();

/// For a score that the first release did not have. Such columns follow the others.
ExportedColumn scoreColumn(const std::string& key);

} // namespace auricle
