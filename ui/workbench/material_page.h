#pragma once

#include "ui/workbench/dialogs.h"
#include "ui/workbench/material_grid.h"
#include "ui/workbench/page_parts.h"

class QMenu;
class QStackedWidget;

namespace auricle {

using PartEdit = std::function<void(PlannedPart&)>;

struct MaterialView {
    /// With its anchors, unless it is a draft.
    PlannedPart part{};
    ObjectiveScores scores{};
    /// It has changes whose audio has not been prepared.
    bool isDraft = false;
    bool isFrozen = false;
    bool hasAudio = false;
    /// Why the draft cannot be prepared.
    QString problem{};
};

class MaterialPage : public QWidget {
    Q_OBJECT

public:
    MaterialPage();

    void present(const Plan& plan, std::size_t part, MaterialView view);
    void showPlaying(bool playing);

signals:
    void partChosen(int part);
    void sourcesAdded(const auricle::Paths& filesOrFolders);
    void edited(const auricle::PartEdit& edit);
    void prepareRequested();
    void discardRequested();
    void matchRequested(const auricle::LoudnessTarget& target);
    void scoreRequested();
    void calibrationRequested();
    /// Nothing for silence.
    void auditionRequested(const std::optional<auricle::GridCell>& cell);

private:
    QWidget* makeGridPane();
    void addEditActions();
    void takeDrop(const Paths& paths, std::optional<GridCell> cell);
    void browseForFolder();
    void browseForFiles();
    void browseForCell(const GridCell& cell);
    void askForMatch();
    void showCell();

    QComboBox* m_parts;
    QMenu* m_addMenu;
    QMenu* m_editMenu;
    QPushButton* m_prepare;
    Banner* m_draftBanner;
    QStackedWidget* m_states;
    MaterialGrid* m_grid;
    QPushButton* m_play;
    CellCard* m_cell;
    QLabel* m_frozenNote;
    QPushButton* m_add;
    QPushButton* m_edit;
    QPushButton* m_match;
    QPushButton* m_score;
    bool m_isFrozen = false;
};

} // namespace auricle
