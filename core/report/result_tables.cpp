#include "core/report/result_tables.h"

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

Cells descriptionHeadings(Method method, const AnalysisOptions& options) {
    const std::string_view mean = method == Method::Bs1116 ? "Mean SDG" : "Mean";
    return {"n",      std::string(method == Method::Abx ? "Share right" : mean),
            "SD",     formatPercent(options.confidence) + " interval",
            "Median", "p of guessing"};
}

Cells descriptionCells(const Description& description, int decimals) {
    const Summary& summary = description.summary;
    return {std::to_string(summary.n),
            formatFixed(summary.mean, decimals),
            formatFixed(summary.sd, decimals),
            formatInterval(summary.interval, decimals),
            description.quartiles ? formatFixed(description.quartiles->median, decimals) : "-",
            formatP(description.guessingP)};
}

std::string formatMisses(const std::optional<Misses>& misses) {
    return misses ? fmt::format("{} of {}", misses->missed, misses->trials) : "-";
}

std::string verdictOf(const ListenerScreening& listener) {
    return fmt::format("{}{}", listener.excluded ? "excluded" : "kept",
                       listener.overruled ? " (overruled)" : "");
}

Cells anovaCells(const AnovaEffect& effect) {
    if (!effect.tests) {
        return {effect.name, "-", fmt::format("{}, {}", effect.df, effect.errorDf),
                "-",         "-", "-",
                "-",         "-", "-"};
    }
    const EffectTests& tests = *effect.tests;
    // The test's own F and degrees of freedom, so that the row can be quoted as it stands.
    const double epsilon = std::min(tests.epsilonHf, 1.0);
    const std::string test = tests.usesMultivariate()
                                 ? fmt::format("multivariate, F({}, {}) = {:.2f}", effect.df,
                                               tests.multivariate->errorDf, tests.multivariate->f)
                                 : fmt::format("Huynh-Feldt, df {:.1f}, {:.1f}",
                                               epsilon * effect.df, epsilon * effect.errorDf);
    return {effect.name,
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
        {joined({"Condition"}, descriptionHeadings(part.source.method, options), "Group")}};
    for (const auto& [condition, description, letters, objective] : part.conditions) {
        table.rows.push_back(
            joined({condition}, descriptionCells(description, meanDecimals(part.source)), letters));
    }
    return withoutEmptyColumns(table);
}

TextTable distributionTable(const PartAnalysis& part) {
    const int decimals = meanDecimals(part.source);
    TextTable table{
        "lrrrrrr",
        {{"Condition", "Q1", "Median", "Q3", "Bootstrap of median", "Bootstrap of mean", "b"}}};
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
                    {joined({"Item", "Condition"}, descriptionHeadings(part.source.method, options),
                            "Outliers")}};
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

TextTable listenerTable(const PartAnalysis& part) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"lrrrrrrrrl",
                    {{"Listener", "Items", "Reference low", "Mid anchor high",
                      part.source.method == Method::Abx ? "Share right" : "Mean SDG", "p",
                      "Agreement r", "Deviation", "Repeat SD", "Screening"}}};
    for (const ListenerScreening& listener : part.screening.listeners) {
        table.rows.push_back(
            {listener.listener, std::to_string(listener.items), formatMisses(listener.reference),
             formatMisses(listener.midAnchor),
             formatFixed(listener.discrimination.value_or(Summary{}).mean, decimals),
             formatP(listener.p), formatFixed(listener.agreement, 2),
             formatFixed(listener.meanDeviation, decimals),
             formatFixed(listener.repeatSd, decimals), verdictOf(listener)});
    }
    return withoutEmptyColumns(table);
}

TextTable anovaTable(const PartAnalysis& part) {
    TextTable table{
        "lrrrrrrrl",
        {{"Effect", "F", "df", "Partial η²", "ε GG", "p GG", "ε HF", "p", "Test for p"}}};
    std::ranges::transform(part.anova, std::back_inserter(table.rows), anovaCells);
    return table;
}

TextTable contrastTable(const PartAnalysis& part, const AnalysisOptions& options) {
    const int decimals = meanDecimals(part.source);
    TextTable table{"llrrrrrrl",
                    {{"A", "B", "n", "A - B", formatPercent(options.confidence) + " interval", "d",
                      "p", "Adjusted p", "Differ"}}};
    for (const Contrast& contrast : part.contrasts) {
        table.rows.push_back(
            {part.conditions[contrast.a].condition, part.conditions[contrast.b].condition,
             std::to_string(contrast.difference.n), formatFixed(contrast.difference.mean, decimals),
             formatInterval(contrast.difference.interval, decimals),
             formatFixed(contrast.effectSize(), 2), formatP(contrast.p),
             formatP(contrast.adjustedP), contrast.significant ? "yes" : "no"});
    }
    return table;
}

} // namespace auricle
