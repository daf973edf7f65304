#include "core/report/figure_kind.h"

#include "core/stats/headline.h"

namespace auricle {

bool fitsUpright(const PartAnalysis& part) {
    return part.conditions.size() <= kMostUprightConditions;
}

std::string whyNoFigure(const PartAnalysis& part, FigureKind kind) {
    const auto hasMeasure = [](const ListenerScreening& listener) {
        return listener.reference || listener.midAnchor || listener.checks || listener.agreement ||
               listener.discrimination || listener.voteVariance;
    };
    if (part.cells.empty()) {
        return part.source.ratings.empty() ? phrase("no trial has been submitted yet")
                                           : phrase("every listener is excluded");
    }
    if (kind == FigureKind::Upright && !fitsUpright(part)) {
        return phrase("more than {} conditions cannot be told apart by colour and shape",
                      kMostUprightConditions);
    }
    if (kind == FigureKind::Box && !part.source.method->analysis.scoresAreGrades) {
        return phrase("{} answers have no box plot", translated(part.source.method->title));
    }
    if (kind == FigureKind::Scale && part.scaleValues.empty()) {
        return phrase(
            "scale values need a listener who compared all pairs of three or more conditions");
    }
    if (kind == FigureKind::Votes && part.votes.empty()) {
        return phrase("the scores are not votes for a few categories");
    }
    if (kind == FigureKind::Attributes && part.source.attribute.empty()) {
        return phrase("the part has no attributes");
    }
    if (kind == FigureKind::Contrasts && leadingDifferences(part).empty()) {
        return phrase("no two conditions could be compared");
    }
    if (kind == FigureKind::Scatter &&
        std::ranges::all_of(part.predictions, &std::vector<Prediction::Stimulus>::empty,
                            &Prediction::stimuli)) {
        return phrase("the stimuli have no objective scores, which 'auricle score' adds");
    }
    if (kind == FigureKind::Screening &&
        std::ranges::none_of(part.screening.listeners, hasMeasure)) {
        return phrase("no screening rule applies and there is no panel to agree with");
    }
    if (kind == FigureKind::Assessors &&
        std::ranges::none_of(part.screening.listeners, [](const ListenerScreening& listener) {
            return listener.assessor.agreement || listener.assessor.reliability;
        })) {
        return phrase("there are neither repeats nor a panel's grades to agree with");
    }
    return {};
}

} // namespace auricle
