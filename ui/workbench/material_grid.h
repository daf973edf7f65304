#pragma once

#include "core/experiment/plan.h"
#include "core/metrics/objective_scores.h"
#include "ui/workbench/cell_card.h"

#include <QTableWidget>

namespace auricle {

struct GridCell {
    std::string item;
    std::string condition;

    bool operator==(const GridCell&) const = default;
};

/// A part's items down and its conditions across, with one property of each stimulus.
class MaterialGrid : public QTableWidget {
    Q_OBJECT

public:
    MaterialGrid();

    /// What `showProperty` chooses among.
    static QStringList propertyNames();

    void present(PlannedPart part, ObjectiveScores scores);
    void showProperty(int index);

    std::optional<GridCell> cellAt(const QModelIndex& index) const;
    std::optional<GridCell> currentCell() const { return cellAt(currentIndex()); }
    CellFacts describe(const GridCell& cell) const;

private:
    void fill();
    const PlannedFile* fileOf(const GridCell& cell) const;
    QString valueOf(const GridCell& cell, const PlannedFile& file, int property) const;

    PlannedPart m_part;
    ObjectiveScores m_scores;
    std::vector<std::string> m_conditions;
    int m_property = 0;
};

} // namespace auricle
