#include "core/report/compose.h"

#include "core/experiment/departures.h"
#include "core/report/appendix.h"
#include "core/report/curve_charts.h"
#include "core/report/curve_tables.h"
#include "core/report/findings.h"
#include "core/report/history_tables.h"
#include "core/report/method_text.h"
#include "core/report/model_tables.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
#include "core/report/setup_tables.h"
#include "core/version.h"

namespace auricle {
namespace {

using Style = ReportWriter::Style;

/// The first of a part's attributes carries what they have in common.
const PartAnalysis& firstAttributeOf(const PartAnalysis& part, const Analysis& analysis) {
    const auto all = analysis.attributesOf(part.source.number);
    return all.empty() ? part : *all.front();
}

std::string resultsCaption(const PartAnalysis& part, const Analysis& analysis) {
    return fmt::format("{}, {}, {}.", translated(part.source.method->title),
                       counted("{} item", part.items.size()),
                       panelSummary(part, analysis.simulated));
}

void addEarphoneCurves(ReportWriter& out, const PartAnalysis& part) {
    if (!part.source.curves) {
        return;
    }
    CurveSet set = *part.source.curves;
    std::erase_if(set.earphones, [&](const EarphoneCurve& each) {
        return std::ranges::count(part.source.conditions, each.name) == 0;
    });
    for (EarphoneCurve& earphone : set.earphones) {
        earphone.name = part.nameOf(earphone.name);
    }
    out.section(phrase("The earphones"));
    for (Chart& chart : curveCharts(set)) {
        out.plot(std::move(chart));
    }
    out.table(curveTable(set), phrase("The earphones whose responses were measured."),
              describeCurves(set));
}

/// Writes the sections of one part, its appendix aside.
class PartComposer {
public:
    PartComposer(ReportWriter& out, const Analysis& analysis, const PartAnalysis& part,
                 const StudyPart* material)
        : m_out(out),
          m_analysis(analysis),
          m_options(analysis.options),
          m_part(part),
          m_first(firstAttributeOf(part, analysis)),
          m_material(material) {}

    void compose() {
        addOverview();
        if (m_analysis.parts.size() > 1) {
            m_out.chapter(partHeading(m_part.source));
        }
        if (m_part.cells.empty()) {
            m_out.say(m_part.whyNoResults());
            return;
        }
        addResults();
        addMethod();
        addScreening();
        addDistributions();
        addTests();
        if (&m_first == &m_part) {
            addEarphoneCurves(m_out, m_part);
        }
        addObjectiveScores();
        addDepartures();
    }

private:
    void figure(FigureKind kind, const std::string& caption) {
        m_out.figure(m_part, kind, caption);
    }

    /// Before the first of several attributes.
    void addOverview() {
        if (m_analysis.attributesOf(m_part.source.number).size() > 1 && &m_first == &m_part &&
            !m_part.cells.empty()) {
            m_out.chapter(partHeading({.number = m_part.source.number,
                                       .title = m_part.source.title,
                                       .method = m_part.source.method,
                                       .attribute = phrase("All attributes")}));
            const std::string caption = phrase("The results of each attribute, with {} intervals.",
                                               formatPercent(m_options.confidence));
            figure(FigureKind::Attributes, caption);
            m_out.table(attributeTable(m_analysis, m_part.source.number), caption);
        }
    }

    void addResults() {
        m_out.section(phrase("Results"));
        if (m_part.screening.leftNobody) {
            m_out.say(phrase("Screening would leave nobody, so these results are unscreened."),
                      Style::Alert);
        }
        const ScoreDisplay display = displayOf(m_part, m_options);
        const std::string caption = resultsCaption(m_part, m_analysis);
        figure(FigureKind::Means,
               (Paragraph() << caption << lettersSentence(m_part, m_options)).text());
        m_out.table(resultsTable(m_part, m_options), caption, display.note);
        m_out.say(scopeSentence(m_part));
        if (m_part.items.size() > 1 && m_part.items.size() <= kMostItemsInResults) {
            writeItemFigure(m_out, m_part);
        }
        figure(FigureKind::Scale, display.scaleCaption);
        m_out.table(scaleValueTable(m_part, m_options), display.scaleCaption);
        const std::string transparency = transparencySentence(m_part, m_options);
        m_out.table(detectabilityTable(m_part, m_options),
                    phrase("How well each condition can be told from the reference."),
                    transparency);
        m_out.table(equivalenceTable(m_part, m_options),
                    phrase("Equivalence within ±{}.", m_options.margin));
        if (m_part.orderEffect) {
            m_out.say(orderEffectSentence(m_part));
        }
        m_out.list(m_part.notes);
    }

    void addMethod() {
        m_out.section(phrase("Method"));
        if (&m_first != &m_part) {
            m_out.say(describeFurtherAttribute(m_analysis, m_part, m_first, m_material));
            return;
        }
        for (std::string& paragraph : describeMethod(m_analysis, m_part, m_material)) {
            m_out.say(std::move(paragraph));
        }
        addWordings();
        m_out.section(phrase("Set-up"));
        m_out.table(circumstanceTable(m_part.source, m_analysis.details),
                    phrase("The circumstances of the test."));
        if (!m_out.table(playbackTable(m_part.source),
                         phrase("The playback, as Auricle recorded it."))) {
            m_out.say(m_analysis.simulated
                          ? phrase("Nothing was played: the panel is simulated.")
                          : phrase("These ratings have no record of their playback."));
        }
        m_out.list(playbackNotes(m_part.source));
        if (m_material == nullptr) {
            m_out.say(phrase("The ratings came without audio, so nothing is known of its "
                             "processing. The items are {}.",
                             listed(m_part.items)));
        }
    }

    void addWordings() {
        const auto instructions = wordingsShown(m_part.source.shownTexts, m_part.source.number);
        const std::string own = m_material != nullptr ? m_material->settings.instructions : "";
        if (instructions.empty() && !own.empty()) {
            m_out.say(phrase("The experimenter's instructions were:"));
            m_out.say(own, Style::Quotation);
        }
        for (const auto& [text, listeners] : instructions) {
            m_out.say(instructions.size() == 1
                          ? phrase("The instructions on screen were:")
                          : phrase("These instructions were shown to {}:", listed(listeners)));
            m_out.say(text, Style::Quotation);
        }
        // The consent is the same for all parts.
        if (&m_part != &m_analysis.parts.front()) {
            return;
        }
        const auto consents = wordingsShown(m_part.source.shownTexts, 0);
        for (const auto& [text, listeners] : consents) {
            m_out.say(consents.size() == 1
                          ? phrase("The listeners agreed to this text:")
                          : phrase("This text was agreed to by {}:", listed(listeners)));
            m_out.say(text, Style::Quotation);
        }
    }

    void addScreening() {
        std::vector<std::string> reasons;
        for (const ListenerScreening& listener : m_part.screening.listeners) {
            if (!listener.reason.empty()) {
                reasons.push_back(fmt::format("{}: {}", listener.listener, listener.reason));
            }
        }
        TextTable remote = remoteTable(m_part);
        if (!reasons.empty() || remote.rows.size() > 1) {
            m_out.section(phrase("Panel and screening"));
        }
        m_out.list(reasons);
        m_out.table(
            std::move(remote), phrase("Listeners in the booth and remote ones."),
            phrase("Of the listeners who are kept. All other results pool the two groups."));
    }

    void addDistributions() {
        if (!m_part.source.method->analysis.scoresAreGrades) {
            return;
        }
        m_out.section(phrase("Distributions"));
        figure(FigureKind::Votes, phrase("Each condition's votes by category."));
        m_out.table(voteTable(m_part, m_options), phrase("Each condition's votes by category."),
                    votesSentence());
        figure(FigureKind::Box,
               phrase("Medians and Tukey's hinges, with whiskers to the last score within 1.5 "
                      "interquartile ranges. The dots are the single scores."));
        m_out.table(
            distributionTable(m_part), phrase("Medians, hinges and bootstrap intervals."),
            phrase("The {} bootstrap intervals are percentiles of {} resamples with seed {}. "
                   "A coefficient b above 5/9 suggests several modes.",
                   formatPercent(m_options.confidence), m_options.resampling.resamples,
                   m_options.resampling.seed));
    }

    void addTests() {
        if (m_part.anova.empty() && !m_part.friedman && !m_part.mixed && m_part.contrasts.empty()) {
            return;
        }
        m_out.section(phrase("Tests"));
        m_out.table(anovaTable(m_part), phrase("Repeated-measures analysis of variance."),
                    phrase("F, df and p belong to the test that is named, which is chosen by "
                           "BS.1534-3 attachment 4. "
                           "Partial η² and Huynh and Feldt's ε are univariate."));
        m_out.say(friedmanSentence(m_part));
        m_out.table(varianceTable(m_part), phrase("Where the grades vary, by the mixed model."),
                    modelSentence(m_part));
        figure(FigureKind::Contrasts, phrase("Differences by {}, two-sided. The conditions run "
                                             "from the best down; each names its "
                                             "row and the column below it.",
                                             leadingMethod(m_part, m_options)));
    }

    void addObjectiveScores() {
        if (m_part.predictions.empty()) {
            return;
        }
        m_out.section(phrase("Objective scores"));
        m_out.say(describeObjectiveScores(m_part.source.objective));
        for (TextTable& table : objectiveConditionTables(m_part, m_options)) {
            m_out.table(std::move(table), phrase("The panel beside the objective scores."));
        }
        m_out.table(
            correlationTable(m_part, m_options),
            phrase("Correlations are with the panel's mean of each stimulus, without the "
                   "hidden reference."),
            phrase("The intervals are by Fisher's z, and take the stimuli as independent."));
        figure(FigureKind::Scatter, phrase("The panel against objective scores. The stimuli "
                                           "furthest from the line are labelled."));
        if (!objectiveScoreNotes(m_part.source.objective).empty()) {
            m_out.say(
                phrase("Some of these scores are doubtful or missing; the appendix says which."),
                Style::Note);
        }
    }

    void addDepartures() {
        const std::vector<Finding> departures =
            findDepartures(m_part.source, m_material, m_part.screening.keptCount());
        const bool hasStandard = m_part.source.method->checklist.standard.has_value();
        if (!hasStandard && departures.empty()) {
            return;
        }
        m_out.section(hasStandard ? phrase("Departures from the standard") : phrase("Checklist"));
        for (const Finding& departure : departures) {
            m_out.say(departure.fact.text(), Style::Bullet);
        }
        m_out.say(departures.empty() ? phrase("None was found.") : "");
        m_out.say(
            phrase("Auricle checks only the design and the data; it cannot check the listening "
                   "conditions or the listeners' expertise."),
            Style::Note);
    }

    ReportWriter& m_out;
    const Analysis& m_analysis;
    const AnalysisOptions& m_options;
    const PartAnalysis& m_part;
    const PartAnalysis& m_first;
    const StudyPart* m_material;
};

void addFindings(ReportWriter& out, const Analysis& analysis) {
    if (analysis.simulated) {
        out.say(phrase("The panel is simulated. Its grades are invented and say nothing about the "
                       "conditions."),
                Style::Alert);
    }
    if (analysis.hasRatings()) {
        out.section(phrase("Findings"));
        for (const PartAnalysis& part : analysis.parts) {
            out.say((analysis.parts.size() > 1 ? partHeading(part.source) + ". " : "") +
                    describeFindings(part, analysis));
        }
    } else {
        out.say(phrase("No trial has been submitted yet."));
        for (const PartAnalysis& part : analysis.parts) {
            addEarphoneCurves(out, part);
        }
    }
    for (const std::string& warning : analysis.warnings) {
        out.say(warning, Style::Note);
    }
}

void addAmendments(ReportWriter& out, const Analysis& analysis) {
    if (analysis.amendments.empty() && analysis.trialsSetAside == 0) {
        return;
    }
    analysis.parts.size() > 1 ? out.chapter(phrase("Amendments"))
                              : out.section(phrase("Amendments"));
    out.table(amendmentTable(analysis.amendments),
              phrase("What was changed after the study had begun."));
    if (analysis.trialsSetAside > 0) {
        out.say(phrase("Kept in the study but not counted, as the audio was replaced or the trial "
                       "was given again: {}.",
                       counted("{} trial", analysis.trialsSetAside)));
    }
}

} // namespace

Document composeReport(const Analysis& analysis, const Study* study, std::string_view date) {
    Document document{.title = analysis.title,
                      .subtitle = phrase("Listening test report, {}. Made with Auricle {}.", date,
                                         programVersion()) +
                                  (analysis.simulated ? ' ' + phrase("Simulated panel.") : ""),
                      .authors = analysis.details.authors};
    ReportWriter out(document, analysis);
    const auto materialOf = [study](const PartAnalysis& part) {
        return study ? &study->parts.at(part.source.number - 1) : nullptr;
    };
    addFindings(out, analysis);
    for (const PartAnalysis& part :
         std::span(analysis.parts).first(analysis.hasRatings() ? analysis.parts.size() : 0)) {
        PartComposer(out, analysis, part, materialOf(part)).compose();
    }
    addAmendments(out, analysis);
    for (const PartAnalysis& part : analysis.parts) {
        if (!part.source.ratings.empty()) {
            out.chapter(analysis.parts.size() > 1
                            ? phrase("Appendix to {}", partHeading(part.source))
                            : phrase("Appendix"));
            writeAppendix(out, part, analysis.options,
                          &firstAttributeOf(part, analysis) == &part ? materialOf(part) : nullptr);
        }
    }
    return document;
}

std::vector<Document::Table> composeResultTables(const Analysis& analysis) {
    std::vector<Document::Table> tables;
    for (const PartAnalysis& part : analysis.parts) {
        Paragraph caption;
        caption << (analysis.parts.size() > 1 ? partHeading(part.source) + '.' : "")
                << (part.cells.empty() ? part.whyNoResults() : resultsCaption(part, analysis))
                << displayOf(part, analysis.options).note << lettersSentence(part, analysis.options)
                << scopeSentence(part);
        tables.push_back({resultsTable(part, analysis.options), caption.text()});
    }
    return tables;
}

} // namespace auricle
