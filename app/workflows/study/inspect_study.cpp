#include "app/workflows/study/inspect_study.h"

#include "core/experiment/left_out.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"

namespace auricle {

StudyOverview loadOverview(const std::filesystem::path& study) {
    StudyOverview overview;
    StudyRatings ratings;
    {
        Database file = readStudy(study);
        const Statement oneMoment = holdForReading(file);
        overview.study = loadStudy(file);
        overview.listeners = loadPanel(file, overview.study);
        overview.isFrozen = hasSubmittedTrials(file);
        ratings = loadRatings(file, overview.study);
    }
    leaveOut(ratings, {}, study.string());
    for (PartRatings& part : ratings.parts) {
        // A part is as far on as its last attribute.
        overview.checks.resize(part.number - 1);
        const StudyPart& material = overview.study.parts[part.number - 1];
        Screening screening = screenListeners(part, Panel(part), {});
        overview.checks.push_back(
            {findDepartures(part, overview.study.hasAudio() ? &material : nullptr,
                            screening.keptCount()),
             std::move(screening), std::move(part.objective)});
    }
    return overview;
}

} // namespace auricle
