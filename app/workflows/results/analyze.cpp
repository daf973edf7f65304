#include "app/workflows/results/analyze.h"

#include "core/text.h"
#include "db/formats/tables/table_reader.h"
#include "db/study/material_store.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"

#include <algorithm>

namespace auricle {
namespace {

/// Lets a study's own conditions serve as the reference or the anchors.
void reassignRoles(StudyRatings& ratings, const AnalysisRequest& request) {
    for (const auto role :
         {&ConditionRoles::reference, &ConditionRoles::lowAnchor, &ConditionRoles::midAnchor}) {
        const std::string wanted = asciiLower(normalName(request.table.roles.*role));
        bool isFound = wanted.empty();
        for (PartRatings& part : ratings.parts) {
            if (const auto found = std::ranges::find(part.conditions, wanted, asciiLower);
                found != part.conditions.end()) {
                part.roles.*role = *found;
                isFound = true;
            }
        }
        if (!isFound) {
            fail("{}: it has no condition '{}'. Check the name against 'auricle analyze'.",
                 request.source.string(), request.table.roles.*role);
        }
    }
}

void keepOnlyPart(StudyRatings& ratings, std::optional<Study>& study,
                  const AnalysisRequest& request) {
    const auto part = std::ranges::find(ratings.parts, *request.part, [](const PartRatings& each) {
        return std::max(each.number, 1);
    });
    if (part == ratings.parts.end()) {
        fail("{}: it has no part {}. Check --part.", request.source.string(), *request.part);
    }
    if (study) {
        study->parts = std::vector{study->parts.at(part - ratings.parts.begin())};
    }
    ratings.parts = std::vector{std::move(*part)};
}

} // namespace

AnalyzedStudy analyze(const AnalysisRequest& request, const Job& job) {
    StudyRatings ratings;
    std::optional<Study> study;
    if (looksLikeStudy(request.source) || request.source.extension() == ".auricle") {
        Database file = readStudy(request.source);
        const Statement oneMoment = holdForReading(file);
        study = loadStudy(file);
        ratings = loadRatings(file, *study);
        reassignRoles(ratings, request);
        if (!study->hasAudio()) {
            study.reset();
        }
    } else {
        ratings = readRatingTable(request.source, request.table);
    }
    if (request.part) {
        keepOnlyPart(ratings, study, request);
    }
    return {analyzeRatings(std::move(ratings), request.options, job), std::move(study)};
}

} // namespace auricle
