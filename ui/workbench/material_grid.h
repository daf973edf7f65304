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
    QStringList propertyNames() const;

    void present(PlannedPart part, ObjectiveScores scores, Exclusions excluded);
    /// By the audio's hash. They are kept for whatever is presented later.
    void addThumbnails(const std::map<std::string, QList<float>>& peaks);
    bool hasThumbnail(const std::string& hash) const { return m_thumbnails.contains(hash); }
    /// The current cell is the one that plays.
    void showPlaying(bool isPlaying);
    void choose(const GridCell& cell);
    bool isExcluded(const GridCell& cell, bool byItem) const;
    void showProperty(int index);

    std::optional<GridCell> cellAt(const QModelIndex& index) const;
    std::optional<GridCell> currentCell() const { return cellAt(currentIndex()); }
    CellFacts describe(const GridCell& cell) const;

signals:
    /// That of the current cell.
    void playButtonPressed(bool wasPlaying);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    bool isOnPlayButton(QPoint place) const;
    QTableWidgetItem* makeCell(const PlannedItem& planned, const std::string& condition,
                               bool isGap) const;
    void fill();
    const PlannedFile* fileOf(const GridCell& cell) const;
    QString valueOf(const GridCell& cell, const PlannedFile& file, int property) const;

    PlannedPart m_part;
    ObjectiveScores m_scores;
    std::vector<Metric> m_metrics = metrics();
    std::vector<std::string> m_conditions;
    Exclusions m_excluded;
    std::map<std::string, QList<float>> m_thumbnails;
    QTableWidgetItem* m_playing = nullptr;
    int m_property = 0;
};

} // namespace auricle
