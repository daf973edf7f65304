#include "db/tables/table_reader.h"

#include "core/size_limits.h"
#include "core/text.h"
#include "db/tables/layouts.h"
#include "db/text_file.h"

#include <algorithm>

namespace auricle {

StudyRatings readRatingTable(const std::filesystem::path& path, const TableOptions& options) {
    const TextFile file = readTextFile(path, limits::kMaxTableBytes, options.encoding);
    Table table(file.text, path.string(), options);

    // Naming the columns asks for the table to be taken as it stands.
    const bool namesColumns = !options.itemColumn.empty() || !options.conditionColumn.empty() ||
                              !options.scoreColumn.empty() || !options.repeatColumn.empty();
    StudyRatings study;
    if (!namesColumns && options.listenerColumn.empty() && isExportedTable(table)) {
        study = readExportedTable(table, options);
    } else if (!namesColumns && isWebMushraTable(table)) {
        study = readWebMushraTable(table, options);
    } else {
        study = readPlainTable(table, options);
    }
    study.title = normalName(path.stem().string());
    study.warnings.insert(study.warnings.begin(), file.warnings.begin(), file.warnings.end());
    return study;
}

} // namespace auricle
