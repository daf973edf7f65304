#pragma once

#include "core/report/figure_kind.h"
#include "core/stats/analysis.h"
#include "ui/plot/row_chart.h"

#include <QCoreApplication>

namespace auricle {

/// The figures of one part's results.
class Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)

public:
    /// The scatter plot shows `metric`, or else both versions of PEAQ, or else whatever was scored.
    Figures(const Analysis& analysis, std::size_t part, std::optional<MetricIndex> metric = {})
        : m_analysis(analysis), m_part(analysis.parts.at(part)), m_metric(metric) {}

    /// Pieces to be set one below the other. whyNoFigure must have no objection.
    std::vector<Drawing> draw(FigureKind kind, const FigureSpace& space) const;

private:
    RowChart means() const;
    RowChart scaleValues() const;
    RowChart byItem() const;
    RowChart boxPlots() const;
    RowChart screening() const;
    std::vector<Drawing> scatterPlots(double widthPt) const;

    QStringList conditionNames() const;
    Axis scoreAxis() const;
    QString meansTitle() const;

    const Analysis& m_analysis;
    const PartAnalysis& m_part;
    std::optional<MetricIndex> m_metric;
};

} // namespace auricle
