#include "db/formats/tables/table_reader.h"

#include "core/size_limits.h"
#include "core/text.h"
#include "db/formats/tables/columns.h"
#include "db/formats/tables/exported_table.h"
#include "db/formats/tables/hidden_fields.h"
#include "db/formats/tables/layouts.h"
#include "db/formats/text_file.h"

#include <algorithm>

namespace auricle {

StudyRatings parseRatingTable(std::string_view text, const std::string& fileName,
                              const TableOptions& stated) {
    TableOptions options = stated;
    Table table(text, fileName, options);
    for (const auto& [heading, value] : options.filters) {
        table.keepOnly(namedColumn(table, heading, "--where"), value);
    }

    // Naming the columns asks for the table to be taken as it stands.
    const bool namesColumns = !options.itemColumn.empty() || !options.conditionColumn.empty() ||
                              !options.scoreColumn.empty() || !options.repeatColumn.empty() ||
                              !options.attributeColumn.empty();
    if (!namesColumns && options.listenerColumn.empty() && options.splits.empty() &&
        isExportedTable(table)) {
        return readExportedTable(table, options);
    }
    std::vector<std::string> guesses;
    findHiddenFields(table, options, guesses);
    StudyRatings study = !namesColumns && isWebMushraTable(table)
                             ? readWebMushraTable(table, options)
                             : readPlainTable(table, options);
    study.warnings.insert(study.warnings.begin(), guesses.begin(), guesses.end());
    return study;
}

StudyRatings readRatingTable(const std::filesystem::path& path, const TableOptions& options) {
    const TextFile file = readTextFile(path, limits::kMaxTableBytes, options.encoding);
    StudyRatings study = parseRatingTable(file.text, path.string(), options);
    study.title = normalName(path.stem().string());
    study.warnings.insert(study.warnings.begin(), file.warnings.begin(), file.warnings.end());
    return study;
}

} // namespace auricle
