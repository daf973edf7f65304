#include "app/workflows/results/analyze.h"

#include "core/stats/option_keys.h"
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

void keepOnlyChosen(StudyRatings& ratings, const AnalysisRequest& request) {
    std::erase_if(ratings.parts, [&](const PartRatings& each) {
        return request.part && request.part != std::max(each.number, 1);
    });
    if (ratings.parts.empty() && request.part) {
        fail("{}: it has no part {}. Check --part.", request.source.string(), *request.part);
    }
    const std::string attribute = asciiLower(normalName(request.attribute));
    std::erase_if(ratings.parts, [&](const PartRatings& each) {
        return !attribute.empty() && asciiLower(each.attribute) != attribute;
    });
    if (ratings.parts.empty() && !attribute.empty()) {
        fail("{}: it has no attribute '{}'. Check the name against 'auricle analyze'.",
             request.source.string(), request.attribute);
    }
}

AnalysisOptions optionsOfStudy(Database& file, const AnalysisRequest& request,
                               std::vector<std::string>& warnings) {
    if (!request.statedOptions) {
        return request.options;
    }
    std::map<std::string, double> saved = loadAnalysisOptions(file);
    std::erase_if(saved,
                  [&](const auto& entry) { return request.statedOptions->contains(entry.first); });
    std::vector<std::string> flags;
    std::ranges::transform(saved, std::back_inserter(flags),
                           [](const auto& entry) { return "--" + entry.first; });
    if (!flags.empty()) {
        warnings.push_back(phrase("These options are as the window saved them with the study: {}. "
                                  "--defaults does without them.",
                                  listed(flags)));
    }
    return withSaved(request.options, saved);
}

} // namespace

AnalyzedStudy analyze(const AnalysisRequest& request, const Job& job) {
    AnalysisOptions options = request.options;
    StudyRatings ratings;
    std::optional<Study> study;
    if (looksLikeStudy(request.source) || request.source.extension() == ".auricle") {
        Database file = readStudy(request.source);
        const Statement oneMoment = holdForReading(file);
        study = loadStudy(file);
        ratings = loadRatings(file, *study, request.countsPilotRuns);
        reassignRoles(ratings, request);
        options = optionsOfStudy(file, request, ratings.warnings);
        if (!study->hasAudio()) {
            study.reset();
        }
    } else {
        ratings = readRatingTable(request.source, request.table);
    }
    if (request.isForReaders) {
        ratings.details = ratings.details.overlaidBy(request.details);
        nameForReaders(ratings);
    }
    LeftOut leftOut = request.leftOut;
    leftOut.keepsAllTraining = options.keepsTraining;
    leaveOut(ratings, leftOut, request.source.string());
    keepOnlyChosen(ratings, request);
    return {analyzeRatings(std::move(ratings), options, job), std::move(study)};
}

void saveAnalysisOptions(const std::filesystem::path& study, const AnalysisOptions& options) {
    Database file = openStudy(study);
    Transaction transaction(file);
    storeAnalysisOptions(file, savedFormOf(options));
    transaction.commit();
}

} // namespace auricle
