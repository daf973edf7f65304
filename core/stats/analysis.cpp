#include "core/stats/analysis.h"

#include "core/language.h"
#include "core/stats/descriptions.h"
#include "core/stats/prediction.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

void noteWhatIsMissing(PartAnalysis& analysis, const Panel& kept) {
    std::vector<std::string> unrated;
    std::vector<std::string> single;
    std::vector<std::string> multimodal;
    for (const auto& [condition, description, letters, objective] : analysis.conditions) {
        if (!description.summary.interval) {
            (description.scores.empty() ? unrated : single).push_back(analysis.nameOf(condition));
        }
        // The hidden reference piles up at the top, which the coefficient takes for two modes.
        if (description.multimodality > kMultimodalAbove &&
            condition != analysis.source.roles.reference) {
            multimodal.push_back(analysis.nameOf(condition));
        }
    }
    const auto note = [&](const std::vector<std::string>& names, const std::string& sentence) {
        if (!names.empty()) {
            analysis.notes.push_back(sentence);
        }
    };
    note(unrated, phrase("There are no ratings of {}.", listed(unrated)));
    note(single, phrase("A single score gives no spread or interval, as for {}.", listed(single)));
    note(multimodal,
         phrase("The scores of {} may have several modes (b above 5/9), so look at the box plots.",
                listed(multimodal)));
    if (analysis.screening.keptCount() == 1) {
        analysis.notes.push_back(phrase("There is one listener, so any interval speaks of that "
                                        "listener's items and not of a panel."));
    }
    const auto isRepeated = [](const Judgement& judgement) { return judgement.scores.size() > 1; };
    if (analysis.source.method->analysis.scoresAreGrades &&
        std::ranges::any_of(kept.judgements(), isRepeated)) {
        analysis.notes.push_back(
            phrase("A listener's repeats of a stimulus are averaged and count as one score."));
    }
}

PartAnalysis analyzePart(PartRatings part, const AnalysisOptions& options, const Job& job) {
    const AnalysisSteps& steps = part.method->analysis;
    PartAnalysis analysis{.source = std::move(part), .confidence = options.confidence};
    if (steps.arrange) {
        steps.arrange(analysis);
    }
    Panel panel(analysis.source);
    analysis.items = panel.items();
    analysis.screening = screenListeners(analysis.source, panel, options.screening);
    applyScreening(analysis.screening, panel);
    addDescriptions(analysis, panel, options, job);
    addPredictions(analysis, options.confidence);
    if (panel.judgements().empty()) {
        analysis.notes.push_back(analysis.whyNoResults());
        return analysis;
    }
    analysis.notes = analysis.screening.notes;
    noteWhatIsMissing(analysis, panel);
    if (steps.test) {
        steps.test(analysis, panel, options, job);
    }
    if (options.margin > 0 && analysis.equivalence.empty() && analysis.detectability.empty()) {
        analysis.notes.push_back(phrase("There is no test of equivalence for these scores."));
    }
    return analysis;
}

} // namespace

std::optional<double> Contrast::effectSize() const {
    return difference.t() ? std::optional(*difference.mean / *difference.sd) : std::nullopt;
}

std::vector<std::size_t> PartAnalysis::conditionsByMean() const {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < conditions.size(); ++place) {
        if (conditions[place].description.summary.mean) {
            places.push_back(place);
        }
    }
    std::ranges::stable_sort(places, std::greater(), [this](std::size_t place) {
        return *conditions[place].description.summary.mean;
    });
    return places;
}

std::string PartAnalysis::nameOf(const std::string& condition) const {
    const auto pair = pairs.find(condition);
    return pair == pairs.end() ? source.shown.nameOf(condition)
                               : source.shown.nameOf(pair->second.first) + " vs " +
                                     source.shown.nameOf(pair->second.second);
}

std::string PartAnalysis::whyNoResults() const {
    return source.ratings.empty() ? phrase("No trial has been submitted yet.")
                                  : phrase("The experimenter has excluded every listener.");
}

std::vector<const PartAnalysis*> Analysis::attributesOf(int number) const {
    std::vector<const PartAnalysis*> found;
    for (const PartAnalysis& part : parts) {
        if (part.source.number == number && !part.source.attribute.empty()) {
            found.push_back(&part);
        }
    }
    return found;
}

Analysis analyzeRatings(StudyRatings ratings, const AnalysisOptions& options, const Job& job) {
    Analysis analysis{
        ratings.title,      ratings.simulated,      options,        {}, ratings.warnings,
        ratings.amendments, ratings.trialsSetAside, ratings.details};
    for (PartRatings& part : ratings.parts) {
        analysis.parts.push_back(analyzePart(std::move(part), options, job));
    }
    return analysis;
}

bool Analysis::hasRatings() const {
    return std::ranges::any_of(
        parts, [](const PartAnalysis& part) { return !part.source.ratings.empty(); });
}

} // namespace auricle
