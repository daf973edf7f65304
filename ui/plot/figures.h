#pragma once

#include "core/report/figure_kind.h"
#include "core/report/phrases.h"
#include "core/stats/analysis.h"
#include "core/stats/headline.h"
#include "ui/plot/row_chart.h"
#include "ui/plot/upright_chart.h"

#include <QCoreApplication>

namespace auricle {

/// The figures of one part's results.
class Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)

public:
    /// The scatter plot shows `metric`, or else those that predict quality, or else whatever was
    /// scored.
    Figures(const Analysis& analysis, std::size_t part, std::string_view metric = {})
        : m_analysis(analysis),
          m_part(analysis.parts.at(part)),
          m_display(displayOf(m_part, analysis.options)),
          m_order(shownOrder(m_part)),
          m_metric(metric) {}

    /// Pieces to be set one below the other. whyNoFigure must have no objection.
    std::vector<Drawing> draw(FigureKind kind, const FigureSpace& space) const;

private:
    RowChart means() const;
    RowChart scaleValues() const;
    RowChart votes() const;
    RowChart attributes() const;
    RowChart byItem() const;
    RowChart boxPlots() const;
    UprightChart upright() const;
    std::vector<Drawing> scatterPlots(double widthPt) const;

    QStringList conditionNames() const;
    Axis scoreAxis() const;
    /// Says so where the mixed model's figures lead.
    QString leadingAxisTitle() const;
    std::size_t rowOf(const CellResult& cell) const;

    const Analysis& m_analysis;
    const PartAnalysis& m_part;
    ScoreDisplay m_display;
    /// The condition of each row.
    std::vector<std::size_t> m_order;
    std::string_view m_metric;
};

} // namespace auricle
