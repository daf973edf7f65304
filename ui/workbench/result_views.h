#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"
#include "ui/plot/drawing.h"

namespace auricle {

/// The tabs of the results, each a figure with its table.
enum class ResultView {
    Means,
    Attributes,
    Votes,
    Scale,
    Upright,
    Items,
    Distributions,
    Screening,
    Assessors,
    Contrasts,
    Mixed,
    Anova,
    Equivalence,
    Detectability,
    Objective
};

constexpr int kResultViewCount = 15;

QString nameOf(ResultView view);
std::optional<FigureKind> figureOf(ResultView view);

/// What the results page shows of one part. It can be made on any thread.
struct ResultSheet {
    Drawing figure{};
    TextTable table{};
    /// Below the table, or in place of all.
    QString remarks{};
    QString summary{};
    std::vector<ListenerScreening> listeners{};
    std::vector<bool> applicableViews{};
    QStringList attributes{};
    /// What the analysis has left out.
    QString warnings{};
};

/// Of the analysis' only part, and of this attribute of it or else its first.
ResultSheet makeResultSheet(const Analysis& analysis, ResultView view,
                            std::string_view attribute = {});

} // namespace auricle
