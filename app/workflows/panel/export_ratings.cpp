#include "app/workflows/panel/export_ratings.h"

#include "db/formats/tables/exported_table.h"
#include "db/formats/tables/panel_writer.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"

namespace auricle {

std::size_t exportRatings(const std::filesystem::path& study, const std::filesystem::path& table,
                          Overwrite overwrite) {
    Database file = readStudy(study);
    const StudyRatings ratings = loadRatings(file);
    ResultFile(table, overwrite).write(formatRatingTable(ratings));
    return ratings.count();
}

std::size_t exportPanel(const std::filesystem::path& study, const std::filesystem::path& table,
                        Overwrite overwrite) {
    Database file = readStudy(study);
    const Study loaded = loadStudy(file);
    const std::vector<PanelMember> panel = loadPanel(file, loaded);
    ResultFile(table, overwrite).write(formatPanelTable(panel, loaded.forms.questions));
    return panel.size();
}

} // namespace auricle
