#include "core/report/result_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/stats/headline.h"
#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace auricle {
namespace {

using Cells = std::vector<std::string>;

Cells joined(Cells first, const Cells& second, const std::string& last) {
    first.insert(first.end(), second.begin(), second.end());
    first.push_back(last);
    return first;
}

Cells descriptionHeadings(const PartAnalysis& part, const AnalysisOptions& options) {
    const ScoreDisplay display = displayOf(part, options);
    return {"n",
            display.meanHeading,
            phrase("SD"),
            intervalHeading(options),
            phrase("Median"),
            display.testHeading};
}

Cells descriptionCells(const Description& description, int decimals) {
    const Summary& summary = description.summary;
    return {std::to_string(summary.n),
            formatFixed(summary.mean, decimals),
            formatFixed(summary.sd, decimals),
            formatInterval(summary.interval, decimals),
            description.quartiles ? formatFixed(description.quartiles->median, decimals) : "-",
            formatP(description.guessingP ? description.guessingP : description.noPreferenceP)};
}

std::string formatMisses(const std::optional<Misses>& misses) {
    return misses ? phrase("{} of {}", misses->missed, misses->trials) : "-";
}

std::string verdictOf(const ListenerScreening& listener) {
    const std::string verdict = listener.excluded ? phrase("excluded") : phrase("kept");
    return listener.overruled ? phrase("{} (overruled)", verdict) : verdict;
}

Cells anovaCells(const AnovaEffect& effect, std::size_t votes) {
    const std::optional<FTest> test = effect.chosenTest();
    if (!test || !effect.tests) {
        return {effect.title(), "-", "-", "-", "-", "-", "-", std::to_string(votes)};
    }
    return {effect.title(),
            effect.tests->usesMultivariate() ? phrase("multivariate") : "Huynh-Feldt",
            formatFixed(test->f, 2),
            fmt::format("{:g}, {:g}", std::round(10 * test->df) / 10,
                        std::round(10 * test->errorDf) / 10),
            formatP(test->p),
            formatFixed(effect.tests->partialEtaSquared, 2),
            formatFixed(effect.tests->epsilonHf, 2),
            std::to_string(votes)};
}

} // namespace

TextTable conditionTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lrrrrrrl",
        {joined({phrase("Condition")}, descriptionHeadings(part, options), phrase("Group"))}};
    for (const std::size_t place : shownOrder(part)) {
        const auto& [condition, description, letters, objective] = part.conditions[place];
        table.rows.push_back(joined({part.nameOf(place)},
                                    descriptionCells(description, meanDecimals(part.source)),
                                    letters));
    }
    return table.withoutEmptyColumns();
}

TextTable resultsTable(const PartAnalysis& part, const AnalysisOptions& options) {
    if (!part.mixed) {
        return conditionTable(part, options);
    }
    const ScoreDisplay display = displayOf(part, options);
    const int decimals = meanDecimals(part.source);
    TextTable table{part.leadsWithModel ? "lrrrlrrrr" : "lrrrrlrrr"};
    const auto addRow = [&](Cells row, const Cells& plain, const Cells& model,
                            const std::string& group, const std::string& p) {
        const Cells& leading = part.leadsWithModel ? model : plain;
        row = joined(std::move(row), leading, group);
        table.rows.push_back(joined(std::move(row), part.leadsWithModel ? plain : model, p));
    };
    addRow({phrase("Condition"), "n"},
           {display.meanHeading, phrase("SD"), intervalHeading(options)},
           {phrase("Model's mean"), phrase("Model's {}", intervalHeading(options))},
           phrase("Group"), display.testHeading);
    const std::vector<LeadingMean> leading = leadingMeans(part);
    for (const std::size_t place : shownOrder(part)) {
        const Description& description = part.conditions[place].description;
        const auto& [count, mean, sd, interval] = description.summary;
        const MarginalMean* const fitted = part.mixed->find(place);
        addRow({part.nameOf(place),
                std::to_string(part.leadsWithModel ? leading[place].summary.n : count)},
               {formatFixed(mean, decimals), formatFixed(sd, decimals),
                formatInterval(interval, decimals)},
               fitted ? Cells{formatFixed(fitted->estimate.value, decimals),
                              formatInterval(fitted->estimate.interval(part.confidence), decimals)}
                      : Cells{"-", "-"},
               leading[place].letters, formatP(description.noPreferenceP));
    }
    return table.withoutEmptyColumns();
}

TextTable assessorTable(const PartAnalysis& part) {
    TextTable table{"lrrrr",
                    {{phrase("Listener"), phrase("Discrimination"), "p", phrase("Reliability"),
                      phrase("Agreement")}}};
    for (const ListenerScreening& listener : part.screening.listeners) {
        if (const auto& [discrimination, p, reliability, agreement] = listener.assessor;
            reliability || agreement) {
            table.rows.push_back({listener.listener, formatFixed(discrimination, 1), formatP(p),
                                  formatFixed(reliability, 2), formatFixed(agreement, 2)});
        }
    }
    return table.withoutEmptyColumns();
}

TextTable distributionTable(const PartAnalysis& part) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"lrrrrrr",
                    {{phrase("Condition"), "Q1", phrase("Median"), "Q3",
                      phrase("Bootstrap of median"), phrase("Bootstrap of mean"), "b"}}};
    for (const std::size_t place : shownOrder(part)) {
        const Description& description = part.conditions[place].description;
        if (const std::optional<Quartiles>& quartiles = description.quartiles) {
            const std::optional<BootstrapIntervals>& bootstrap = description.bootstrap;
            table.rows.push_back({part.nameOf(place), formatFixed(quartiles->q1, decimals),
                                  formatFixed(quartiles->median, decimals),
                                  formatFixed(quartiles->q3, decimals),
                                  bootstrap ? formatInterval(bootstrap->median, decimals) : "-",
                                  bootstrap ? formatInterval(bootstrap->mean, decimals) : "-",
                                  formatFixed(description.multimodality, 2)});
        }
    }
    return table.withoutEmptyColumns();
}

TextTable cellTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{"llrrrrrrl",
                    {joined({phrase("Item"), phrase("Condition")},
                            descriptionHeadings(part, options), phrase("Outliers"))}};
    for (const CellResult& cell : part.cells) {
        Cells outliers;
        for (const Outlier& outlier : cell.outliers) {
            outliers.push_back(fmt::format("{} ({:.4g})", outlier.listener, outlier.score));
        }
        table.rows.push_back(joined({cell.item, part.nameOf(cell.condition)},
                                    descriptionCells(cell.description, meanDecimals(part.source)),
                                    listed(outliers)));
    }
    return table.withoutEmptyColumns();
}

TextTable listenerTable(const PartAnalysis& part, const AnalysisOptions& options) {
    const int decimals = meanDecimals(part.source);
    TextTable table{
        "lrrrrrrrrrrl",
        {{phrase("Listener"), phrase("Items"), phrase("Checks failed"), phrase("Reference low"),
          phrase("Mid anchor high"), displayOf(part, options).meanHeading, "p",
          phrase("Agreement r"), phrase("Deviation"), phrase("Repeat SD"), phrase("Variance"),
          phrase("Screening")}}};
    for (const ListenerScreening& listener : part.screening.listeners) {
        table.rows.push_back(
            {listener.listener, std::to_string(listener.items), formatMisses(listener.checks),
             formatMisses(listener.reference), formatMisses(listener.midAnchor),
             formatFixed(listener.discrimination.value_or(Summary{}).mean, decimals),
             formatP(listener.p), formatFixed(listener.agreement, 2),
             formatFixed(listener.meanDeviation, decimals),
             formatFixed(listener.repeatSd, decimals), formatFixed(listener.voteVariance, 2),
             verdictOf(listener)});
    }
    return table.withoutEmptyColumns();
}

TextTable scaleValueTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{"lrrr",
                    {{phrase("Condition"), "n", phrase("Scale value"), intervalHeading(options)}}};
    for (const auto& [condition, summary, error] : part.scaleValues) {
        table.rows.push_back({part.nameOf(condition), std::to_string(summary.n),
                              formatFixed(summary.mean, 2), formatInterval(summary.interval, 2)});
    }
    return table;
}

TextTable voteTable(const PartAnalysis& part, const AnalysisOptions& options) {
    Cells headings(part.categories.size());
    std::ranges::transform(part.categories, headings.begin(),
                           [](double vote) { return fmt::format("{:g}", vote); });
    TextTable table{'l' + std::string(headings.size() + 1, 'r'),
                    {joined({phrase("Condition")}, headings,
                            phrase("Clustered {} interval", formatPercent(options.confidence)))}};
    for (const std::size_t index :
         part.votes.empty() ? std::vector<std::size_t>() : shownOrder(part)) {
        Cells counts(headings.size());
        std::ranges::transform(part.votes[index].counts, counts.begin(),
                               [](std::size_t count) { return std::to_string(count); });
        table.rows.push_back(
            joined({part.nameOf(index)}, counts,
                   formatInterval(part.votes[index].clustered, meanDecimals(part.source))));
    }
    return table.withoutEmptyColumns();
}

TextTable attributeTable(const Analysis& analysis, int number) {
    TextTable table{"l", {{phrase("Condition")}}};
    for (const PartAnalysis* part : analysis.attributesOf(number)) {
        table.alignment += 'r';
        table.rows[0].push_back(part->source.attribute);
        const std::vector<LeadingMean> means = leadingMeans(*part);
        for (const std::size_t place : shownOrder(*part)) {
            const std::string name = part->nameOf(place);
            auto row = std::find_if(table.rows.begin() + 1, table.rows.end(),
                                    [&](const Cells& cells) { return cells[0] == name; });
            row = row == table.rows.end() ? table.rows.insert(row, {name}) : row;
            const Summary& summary = means[place].summary;
            row->resize(table.alignment.size(), "-");
            row->back() =
                fmt::format("{} ({})", formatFixed(summary.mean, meanDecimals(part->source)),
                            formatInterval(summary.interval, meanDecimals(part->source)));
        }
    }
    std::ranges::for_each(table.rows, [&](Cells& row) { row.resize(table.alignment.size(), "-"); });
    return table;
}

TextTable anovaTable(const PartAnalysis& part) {
    TextTable table{"llrrrrrr",
                    {{phrase("Effect"), phrase("Test"), "F", "df", "p", phrase("Partial η²"),
                      phrase("ε HF"), phrase("Votes")}}};
    for (const AnovaEffect& effect : part.anova) {
        table.rows.push_back(anovaCells(effect, part.anovaVotes));
    }
    return table;
}

TextTable contrastTable(const PartAnalysis& part, const AnalysisOptions& options) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"llrrrrrrrl",
                    {{"A", "B", phrase("Listeners"), phrase("Votes"), "A - B",
                      intervalHeading(options), "d", "p", phrase("Adjusted p"), phrase("Differ")}}};
    for (const Contrast& contrast : part.contrasts) {
        table.rows.push_back({part.nameOf(contrast.a), part.nameOf(contrast.b),
                              std::to_string(contrast.difference.n), std::to_string(contrast.votes),
                              formatFixed(contrast.difference.mean, decimals),
                              formatInterval(contrast.difference.interval, decimals),
                              formatFixed(contrast.effectSize(), 2), formatP(contrast.p),
                              formatP(contrast.adjustedP), shownOrNot(contrast.significant)});
    }
    return table;
}

} // namespace auricle
