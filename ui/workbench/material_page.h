#pragma once

#include "ui/workbench/dialogs.h"
#include "ui/workbench/material_dialogs.h"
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
    /// Listeners have begun, so nothing can be removed and each change goes on record.
    bool takesAmendments = false;
    bool hasAudio = false;
    /// Why the draft cannot be prepared.
    QString problem{};
    Exclusions excluded{};
    /// What would give listeners the whole range of the trim.
    Decibels advisedGainDb{};
};

class MaterialPage : public QWidget {
    Q_OBJECT

public:
    MaterialPage();

    void present(const Plan& plan, std::size_t part, MaterialView view);
    void showPlaying(bool playing);
    MaterialGrid& grid() const { return *m_grid; }
    CellCard& card() const { return *m_cell; }
    void askForMatch();

signals:
    void partChosen(int part);
    void sourcesAdded(const auricle::Paths& filesOrFolders);
    void edited(const auricle::PartEdit& edit);
    void prepareRequested();
    void discardRequested();
    void matchRequested(const auricle::LoudnessTarget& target);
    void gainRequested();
    void conditionAdded(const auricle::NewCondition& condition);
    void renameRequested(bool isItem, const std::string& name, const std::string& newName);
    /// With no reason it is taken back in.
    void exclusionRequested(bool isItem, const std::string& name,
                            const std::optional<std::string>& reason);
    void cellChosen();
    void scoreRequested();
    void scoreTableChosen(const std::filesystem::path& table);
    void scoreRemoved(const std::string& key);
    void calibrationRequested();
    /// Nothing for silence.
    void auditionRequested(const std::optional<auricle::GridCell>& cell);

private:
    QWidget* makeGridPane();
    void showScoreChoices(const ObjectiveScores& scores);
    void addEditActions();
    void takeDrop(const Paths& paths, std::optional<GridCell> cell);
    void browseForFolder();
    void browseForFiles();
    void browseForCell(const GridCell& cell);
    void rename(const GridCell& cell, bool isItem);
    void toggleExclusion(const GridCell& cell, bool isItem);
    void showCell();

    struct EditAction {
        QAction* action;
        std::function<bool(const GridCell&)> applies;
    };
    std::vector<EditAction> m_actions;

    QComboBox* m_parts;
    QMenu* m_addMenu;
    QMenu* m_editMenu;
    QPushButton* m_prepare;
    QPushButton* m_discard;
    NoticeLine* m_notice;
    QStackedWidget* m_states;
    MaterialGrid* m_grid;
    QPushButton* m_play;
    CellCard* m_cell;
    QAction* m_gain = nullptr;
    QPushButton* m_add;
    QPushButton* m_edit;
    QPushButton* m_match;
    QPushButton* m_score;
    QAction* m_compute = nullptr;
    QMenu* m_removeScore = nullptr;
    QComboBox* m_property = nullptr;
    bool m_takesAmendments = false;
    bool m_isDraft = false;
};

} // namespace auricle
