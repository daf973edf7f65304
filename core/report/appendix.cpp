#include "core/report/appendix.h"

#include "core/report/model_tables.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
#include "core/report/setup_tables.h"

#include <set>

namespace auricle {
namespace {

void writeListeners(ReportWriter& out, const PartAnalysis& part, const AnalysisOptions& options) {
    out.section(phrase("Listeners"));
    out.figure(part, FigureKind::Screening,
               phrase("Each listener's screening. A dashed line is a limit, and a cross marks an "
                      "excluded listener."));
    out.table(
        listenerTable(part, options), phrase("Each listener's screening."),
        part.source.method->analysis.scoresAreGrades
            ? phrase("Agreement r is Pearson's r with, and deviation the mean distance from, the "
                     "mean of the other listeners who are kept.")
            : "");
    out.figure(part, FigureKind::Assessors,
               phrase("Each listener's performance, after eGauge. Higher is better."));
    out.table(assessorTable(part),
              phrase("Each listener's performance, after eGauge. Higher is better."),
              assessorsSentence());
}

void writeItems(ReportWriter& out, const PartAnalysis& part, const AnalysisOptions& options,
                const StudyPart* material) {
    out.section(phrase("Items"));
    if (material) {
        out.table(itemTable(*material), phrase("The items."));
        out.table(processingTable(*material, part.source.shown),
                  phrase("What was done to the audio."));
    }
    if (part.items.size() > kMostItemsInResults) {
        writeItemFigure(out, part);
    }
    out.table(cellTable(part, options), phrase("The results of each item."),
              part.source.method->analysis.scoresAreGrades
                  ? phrase("Outliers lie over 1.5 interquartile ranges beyond the hinges. They are "
                           "flagged, not removed.")
                  : "");
}

void writePairs(ReportWriter& out, const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable modelled = marginalPairTable(part, options);
    if (part.contrasts.empty() && modelled.rows.size() < 2) {
        return;
    }
    out.section(phrase("Pairs of conditions"));
    out.table(
        contrastTable(part, options), phrase("Two-sided {}.", contrastMethod(options)),
        phrase(
            "d is Cohen's d for paired data. The intervals are not corrected for their number."));
    out.table(std::move(modelled), phrase("The differences in the mixed model."),
              modelSentence(part));
}

void writeComments(ReportWriter& out, const PartAnalysis& part) {
    std::set<std::string> comments;
    for (const Rating& rating : part.source.ratings) {
        if (!trimmed(rating.comment).empty()) {
            comments.insert(fmt::format("{}, {}: {}", rating.item, rating.listener,
                                        normalName(rating.comment)));
        }
    }
    if (!comments.empty()) {
        out.section(phrase("Listeners' comments"));
        out.list({comments.begin(), comments.end()});
    }
}

} // namespace

void writeItemFigure(ReportWriter& out, const PartAnalysis& part) {
    out.figure(part, fitsUpright(part) ? FigureKind::Upright : FigureKind::Items,
               phrase("Each item's results with {} intervals. An arrowhead marks an interval that "
                      "runs beyond the axis.",
                      formatPercent(part.confidence)));
}

void writeAppendix(ReportWriter& out, const PartAnalysis& part, const AnalysisOptions& options,
                   const StudyPart* material) {
    writeListeners(out, part, options);
    writeItems(out, part, options, material);
    writePairs(out, part, options);
    if (const std::vector<std::string> notes = objectiveScoreNotes(part.source.objective);
        material != nullptr && !notes.empty()) {
        out.section(phrase("Notes on the objective scores"));
        out.list(notes);
    }
    writeComments(out, part);
}

} // namespace auricle
