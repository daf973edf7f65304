#include "core/report/result_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace auricle {
namespace {

using Cells = std::vector<std::string>;

/// A column that says nothing in any row only takes room.
TextTable withoutEmptyColumns(TextTable table) {
    for (std::size_t column = table.alignment.size(); column-- > 1;) {
        const auto saysNothing = [column](const Cells& row) {
            return row[column].empty() || row[column] == "-";
        };
        if (std::all_of(table.rows.begin() + 1, table.rows.end(), saysNothing)) {
            table.alignment.erase(column, 1);
            for (Cells& row : table.rows) {
                row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
            }
        }
    }
    return table;
}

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

Cells anovaCells(const AnovaEffect& effect) {
    if (!effect.tests) {
        return {effect.title(),
                "-",
                fmt::format("{}, {}", effect.df, effect.errorDf),
                "-",
                "-",
                "-",
                "-",
                "-",
                "-"};
    }
    const EffectTests& tests = *effect.tests;
    // The test's own F and degrees of freedom, so that the row can be quoted as it stands.
    const double epsilon = std::min(tests.epsilonHf, 1.0);
    const std::string test = tests.usesMultivariate()
                                 ? phrase("multivariate, F({}, {}) = {:.2f}", effect.df,
                                          tests.multivariate->errorDf, tests.multivariate->f)
                                 : phrase("Huynh-Feldt, df {:.1f}, {:.1f}", epsilon * effect.df,
                                          epsilon * effect.errorDf);
    return {effect.title(),
            formatFixed(tests.f, 2),
            fmt::format("{}, {}", effect.df, effect.errorDf),
            formatFixed(tests.partialEtaSquared, 2),
            formatFixed(tests.epsilonGg, 2),
            formatP(tests.greenhouseGeisserP),
            formatFixed(tests.epsilonHf, 2),
            formatP(tests.p()),
            test};
}

} // namespace

TextTable conditionTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lrrrrrrl",
        {joined({phrase("Condition")}, descriptionHeadings(part, options), phrase("Group"))}};
    for (const auto& [condition, description, letters, objective] : part.conditions) {
        table.rows.push_back(
            joined({condition}, descriptionCells(description, meanDecimals(part.source)), letters));
    }
    return withoutEmptyColumns(table);
}

TextTable distributionTable(const PartAnalysis& part) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"lrrrrrr",
                    {{phrase("Condition"), "Q1", phrase("Median"), "Q3",
                      phrase("Bootstrap of median"), phrase("Bootstrap of mean"), "b"}}};
    for (const auto& [condition, description, letters, objective] : part.conditions) {
        if (const std::optional<Quartiles>& quartiles = description.quartiles) {
            const std::optional<BootstrapIntervals>& bootstrap = description.bootstrap;
            table.rows.push_back({condition, formatFixed(quartiles->q1, decimals),
                                  formatFixed(quartiles->median, decimals),
                                  formatFixed(quartiles->q3, decimals),
                                  bootstrap ? formatInterval(bootstrap->median, decimals) : "-",
                                  bootstrap ? formatInterval(bootstrap->mean, decimals) : "-",
                                  formatFixed(description.multimodality, 2)});
        }
    }
    return withoutEmptyColumns(table);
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
        table.rows.push_back(joined({cell.item, cell.condition},
                                    descriptionCells(cell.description, meanDecimals(part.source)),
                                    listed(outliers)));
    }
    return withoutEmptyColumns(table);
}

TextTable listenerTable(const PartAnalysis& part, const AnalysisOptions& options) {
    const int decimals = meanDecimals(part.source);
    TextTable table{
        "lrrrrrrrrrl",
        {{phrase("Listener"), phrase("Items"), phrase("Checks failed"), phrase("Reference low"),
          phrase("Mid anchor high"), displayOf(part, options).meanHeading, "p",
          phrase("Agreement r"), phrase("Deviation"), phrase("Repeat SD"), phrase("Screening")}}};
    for (const ListenerScreening& listener : part.screening.listeners) {
        table.rows.push_back(
            {listener.listener, std::to_string(listener.items), formatMisses(listener.checks),
             formatMisses(listener.reference), formatMisses(listener.midAnchor),
             formatFixed(listener.discrimination.value_or(Summary{}).mean, decimals),
             formatP(listener.p), formatFixed(listener.agreement, 2),
             formatFixed(listener.meanDeviation, decimals),
             formatFixed(listener.repeatSd, decimals), verdictOf(listener)});
    }
    return withoutEmptyColumns(table);
}

TextTable scaleValueTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{"lrrr",
                    {{phrase("Condition"), "n", phrase("Scale value"), intervalHeading(options)}}};
    for (const auto& [condition, summary, error] : part.scaleValues) {
        table.rows.push_back({condition, std::to_string(summary.n), formatFixed(summary.mean, 2),
                              formatInterval(summary.interval, 2)});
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
    for (std::size_t index = 0; index < part.votes.size(); ++index) {
        Cells counts(headings.size());
        std::ranges::transform(part.votes[index].counts, counts.begin(),
                               [](std::size_t count) { return std::to_string(count); });
        table.rows.push_back(
            joined({part.conditions[index].condition}, counts,
                   formatInterval(part.votes[index].clustered, meanDecimals(part.source))));
    }
    return table.rows.size() > 1 ? withoutEmptyColumns(table) : table;
}

TextTable attributeTable(const Analysis& analysis, int number) {
    TextTable table{"l", {{phrase("Condition")}}};
    for (const PartAnalysis* part : analysis.attributesOf(number)) {
        table.alignment += 'r';
        table.rows[0].push_back(part->source.attribute);
        for (const ConditionResult& result : part->conditions) {
            auto row =
                std::find_if(table.rows.begin() + 1, table.rows.end(),
                             [&](const Cells& cells) { return cells[0] == result.condition; });
            row = row == table.rows.end() ? table.rows.insert(row, {result.condition}) : row;
            const Summary& summary = result.description.summary;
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
    TextTable table{"lrrrrrrrl",
                    {{phrase("Effect"), "F", "df", phrase("Partial η²"), phrase("ε GG"),
                      phrase("p GG"), phrase("ε HF"), "p", phrase("Test for p")}}};
    std::ranges::transform(part.anova, std::back_inserter(table.rows), anovaCells);
    return table;
}

TextTable contrastTable(const PartAnalysis& part, const AnalysisOptions& options) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"llrrrrrrl",
                    {{"A", "B", "n", "A - B", intervalHeading(options), "d", "p",
                      phrase("Adjusted p"), phrase("Differ")}}};
    for (const Contrast& contrast : part.contrasts) {
        table.rows.push_back(
            {part.conditions[contrast.a].condition, part.conditions[contrast.b].condition,
             std::to_string(contrast.difference.n), formatFixed(contrast.difference.mean, decimals),
             formatInterval(contrast.difference.interval, decimals),
             formatFixed(contrast.effectSize(), 2), formatP(contrast.p),
             formatP(contrast.adjustedP), yesOrNo(contrast.significant)});
    }
    return table;
}

} // namespace auricle
