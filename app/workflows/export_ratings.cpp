#include "app/workflows/export_ratings.h"

#include "db/rating_store.h"
#include "db/rating_table_writer.h"
#include "db/study_file.h"

namespace auricle {

std::size_t exportRatings(const std::filesystem::path& study, const std::filesystem::path& table,
                          Overwrite overwrite) {
    Database file = openStudy(study);
    const StudyRatings ratings = loadRatings(file);
    writeOutput(table, formatRatingTable(ratings), overwrite);

    std::size_t count = 0;
    for (const PartRatings& part : ratings.parts) {
        count += part.ratings.size();
    }
    return count;
}

} // namespace auricle
