#include "app/workflows/analyze.h"

#include "db/rating_store.h"
#include "db/study_file.h"

#include <map>
#include <set>

namespace auricle {
namespace {

PartAnalysis analyzePart(const PartRatings& part) {
    std::map<std::string, std::vector<double>> scores;
    std::set<std::string> listeners;
    for (const Rating& rating : part.ratings) {
        scores[rating.condition].push_back(rating.score);
        listeners.insert(rating.listener);
    }
    PartAnalysis analysis{part.title, part.method, listeners.size()};
    if (part.ratings.empty()) {
        analysis.warnings.emplace_back("No trial has been submitted yet.");
    }
    for (const std::string& condition : part.conditions) {
        const Summary summary = summarise(scores[condition], 0.95);
        analysis.conditions.push_back({condition, summary});
        if (!summary.interval && !part.ratings.empty()) {
            analysis.warnings.push_back(
                fmt::format("'{}' has fewer than two ratings, so it has no interval.", condition));
        }
    }
    return analysis;
}

} // namespace

Analysis analyze(const std::filesystem::path& study) {
    Database file = openStudy(study);
    const StudyRatings ratings = loadRatings(file);
    Analysis analysis{ratings.title, ratings.simulated};
    for (const PartRatings& part : ratings.parts) {
        analysis.parts.push_back(analyzePart(part));
    }
    return analysis;
}

} // namespace auricle
