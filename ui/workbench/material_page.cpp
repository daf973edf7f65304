#include "ui/workbench/material_page.h"

#include "core/experiment/folder_layout.h"
#include "core/experiment/plan_editing.h"
#include "ui/layouts.h"
#include "ui/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QShortcut>
#include <QStackedWidget>

namespace auricle {

MaterialPage::MaterialPage()
    : m_parts(makeChoice(tr("Part"), {})),
      m_addMenu(new QMenu(this)),
      m_editMenu(new QMenu(this)),
      m_prepare(
          makeCommand(tr("Prepare the audio"), this, &MaterialPage::prepareRequested, "primary")),
      m_discard(makeCommand(tr("Discard"), this, &MaterialPage::discardRequested)),
      m_notice(new NoticeLine),
      m_states(new QStackedWidget),
      m_grid(new MaterialGrid),
      m_play(makeCommand(tr("Audition"), this,
                         [this](bool isOn) {
                             emit auditionRequested(isOn ? m_grid->currentCell() : std::nullopt);
                         })),
      m_cell(new CellCard),

      m_add(makeMenuButton(tr("Add"), m_addMenu)),
      m_edit(makeMenuButton(tr("Edit"), m_editMenu)),
      m_match(makeMenuButton(tr("Levels"), new QMenu(this))),
      m_score(makeMenuButton(tr("Scores"), new QMenu(this))) {
    m_compute = m_score->menu()->addAction(tr("Compute objective scores"), this,
                                           &MaterialPage::scoreRequested);
    m_score->menu()->addAction(tr("Add other programs' scores…"), this, [this] {
        if (const auto table = chooseFile(*this, tr("A table of scores"), FileKind::Ratings)) {
            emit scoreTableChosen(*table);
        }
    });
    m_removeScore = m_score->menu()->addMenu(tr("Remove"));
    m_addMenu->addAction(tr("A folder…"), this, &MaterialPage::browseForFolder);
    m_addMenu->addAction(tr("Files…"), this, &MaterialPage::browseForFiles);
    m_addMenu->addAction(tr("A condition…"), this, [this] {
        if (const std::optional<NewCondition> condition = askForCondition(*this)) {
            emit conditionAdded(*condition);
        }
    });
    m_match->menu()->addAction(tr("Match loudness…"), this, &MaterialPage::askForMatch);
    m_gain = m_match->menu()->addAction(QString(), this, &MaterialPage::gainRequested);
    addEditActions();
    m_states->addWidget(makeEmptyState(
        tr("Drop your audio here"),
        tr("A folder per item, a folder per condition, or files named like jazz_ref.wav and "
           "jazz_opus32.wav. You can correct what Auricle makes of them."),
        {makeCommand(tr("Choose a folder…"), this, &MaterialPage::browseForFolder, "primary"),
         makeCommand(tr("Choose files…"), this, &MaterialPage::browseForFiles)}));
    m_states->addWidget(makeGridPane());
    setLayout(makeColumn(
        {makeRow(
             {makeLine("heading", tr("Material")), m_parts, {m_notice, 1}, m_discard, m_prepare}),
         {m_states, 1}}));
    setFocusProxy(m_grid);

    onFilesDropped(*this, [this](const Paths& paths, QPoint) { takeDrop(paths, std::nullopt); });
    onFilesDropped(*m_grid->viewport(), [this](const Paths& paths, QPoint place) {
        takeDrop(paths, m_grid->cellAt(m_grid->indexAt(place)));
    });
    connect(m_parts, &QComboBox::activated, this, &MaterialPage::partChosen);
    connect(m_grid, &MaterialGrid::currentCellChanged, this, [this] {
        showCell();
        emit cellChosen();
        m_grid->showPlaying(m_play->isChecked());
        if (m_play->isChecked()) {
            emit auditionRequested(m_grid->currentCell());
        }
    });
    connect(m_play, &QPushButton::toggled, m_grid, &MaterialGrid::showPlaying);
    connect(m_grid, &MaterialGrid::playButtonPressed, this, [this](bool wasPlaying) {
        if (wasPlaying || !m_play->isChecked()) {
            m_play->click();
        }
    });
    connect(m_grid, &MaterialGrid::doubleClicked, this,
            [this](const QModelIndex& index) { browseForCell(m_grid->cellAt(index).value()); });
}

QWidget* MaterialPage::makeGridPane() {
    m_property = makeChoice(tr("Property to show"), m_grid->propertyNames());
    connect(m_property, &QComboBox::currentIndexChanged, m_grid, &MaterialGrid::showProperty);
    m_play->setCheckable(true);
    m_play->setToolTip(tr("Space starts and stops. The arrow keys switch to another cell."));
    new QShortcut(Qt::Key_Space, m_grid, m_play, &QPushButton::click, Qt::WidgetShortcut);

    return makePane(makeColumn(
        {makeRow({m_play, m_add, m_edit, m_match, m_score,
                  makeCommand(tr("Calibrate…"), this, &MaterialPage::calibrationRequested), kSpace,
                  makeLine("muted", tr("Show")), m_property}),
         {m_grid, 1},
         m_cell}));
}

void MaterialPage::showScoreChoices(const ObjectiveScores& scores) {
    const QStringList names = m_grid->propertyNames();
    const auto chosen = static_cast<int>(names.indexOf(m_property->currentText()));
    {
        const QSignalBlocker quiet(m_property);
        m_property->clear();
        m_property->addItems(names);
    }
    m_property->setCurrentIndex(std::max(chosen, 0));
    m_grid->showProperty(m_property->currentIndex());
    m_removeScore->clear();
    for (const Metric& metric : metricsIn(scores)) {
        if (!metric.ownTitle) {
            m_removeScore->addAction(toQString(metric.key).replace('&', "&&"), this,
                                     [this, key = metric.key] { emit scoreRemoved(key); });
        }
    }
    m_removeScore->menuAction()->setVisible(!m_removeScore->isEmpty());
}

void MaterialPage::addEditActions() {
    using Applies = std::function<bool(const GridCell&)>;
    const auto add = [this](const QString& text, const QKeySequence& key, const Applies& applies,
                            const std::function<void(const GridCell&)>& act) {
        QAction* const action = m_editMenu->addAction(
            text, key, this, [this, act] { act(m_grid->currentCell().value()); });
        action->setShortcutContext(Qt::WidgetShortcut);
        m_grid->addAction(action);
        m_actions.push_back({action, applies});
    };
    const auto edit = [this](void (*change)(PlannedPart&, const GridCell&)) {
        return [this, change](const GridCell& cell) {
            emit edited([=](PlannedPart& part) { change(part, cell); });
        };
    };
    const Applies always = [](const GridCell&) { return true; };
    const Applies isFree = [this](const GridCell&) { return !m_takesAmendments; };
    // Auricle makes the standard anchors, and the column of references has no name of its own.
    const Applies isOwnAndFree = [this](const GridCell& cell) {
        return !m_takesAmendments && !isReservedCondition(cell.condition);
    };
    const Applies isRenamable = [this](const GridCell&) {
        return !m_takesAmendments || !m_isDraft;
    };

    add(tr("Choose this cell's file…"), Qt::Key_Return, always,
        [this](const GridCell& cell) { browseForCell(cell); });
    add(tr("Empty this cell"), QKeySequence::Delete, isFree,
        edit([](PlannedPart& part, const GridCell& cell) {
            clearCell(part, cell.item, cell.condition);
        }));
    add(tr("Rename the item…"), Qt::Key_F2, isRenamable,
        [this](const GridCell& cell) { rename(cell, true); });
    add(
        tr("Rename the condition…"), Qt::SHIFT | Qt::Key_F2,
        [=](const GridCell& cell) {
            return isRenamable(cell) && !isReservedCondition(cell.condition);
        },
        [this](const GridCell& cell) { rename(cell, false); });
    for (const auto& [isItem, exclude, restore] :
         {std::tuple(true, tr("Exclude the item…"), tr("Take the item back in")),
          {false, tr("Exclude the condition…"), tr("Take the condition back in")}}) {
        for (const bool isOut : {false, true}) {
            add(
                isOut ? restore : exclude, {},
                [this, byItem = isItem, isOut](const GridCell& cell) {
                    return !m_isDraft && m_grid->isExcluded(cell, byItem) == isOut;
                },
                [this, byItem = isItem](const GridCell& cell) { toggleExclusion(cell, byItem); });
        }
    }
    add(tr("Remove the item"), {}, isFree,
        edit([](PlannedPart& part, const GridCell& cell) { removeItem(part, cell.item); }));
    add(tr("Remove the condition"), {}, isOwnAndFree,
        edit([](PlannedPart& part, const GridCell& cell) {
            removeCondition(part, cell.condition);
        }));
    add(tr("Make the condition the reference"), {}, isOwnAndFree,
        edit([](PlannedPart& part, const GridCell& cell) { makeReference(part, cell.condition); }));
    add(tr("Swap items and conditions"), {}, isFree,
        edit([](PlannedPart& part, const GridCell&) { transpose(part); }));
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void MaterialPage::rename(const GridCell& cell, bool isItem) {
    const std::string& name = isItem ? cell.item : cell.condition;
    if (const auto newName =
            askText(*this, tr("Rename"),
                    isItem ? tr("The item's name") : tr("The condition's name"), name)) {
        emit renameRequested(isItem, name, *newName);
    }
}

void MaterialPage::toggleExclusion(const GridCell& cell, bool isItem) {
    const std::string& name = isItem ? cell.item : cell.condition;
    if (m_grid->isExcluded(cell, isItem)) {
        emit exclusionRequested(isItem, name, std::nullopt);
    } else if (const auto reason =
                   askForReason(*this, tr("Exclude"),
                                tr("'%1' leaves the sessions and the results of every part. Its "
                                   "grades are kept, and you can take it back in.")
                                    .arg(toQString(name)))) {
        emit exclusionRequested(isItem, name, reason);
    }
}

void MaterialPage::present(const Plan& plan, std::size_t part, MaterialView view) {
    showParts(*m_parts, plan, part);
    m_takesAmendments = view.takesAmendments;
    m_isDraft = view.isDraft;
    const bool isEmpty = view.part.items.empty();
    m_states->setCurrentIndex(isEmpty ? 0 : 1);
    if (view.isDraft && !view.problem.isEmpty()) {
        m_notice->present(view.problem, NoticeLine::Tone::Warning);
    } else if (view.isDraft) {
        m_notice->present(tr("Check the grid and correct it if need be. Preparing aligns the audio "
                             "and stores it in the study."),
                          NoticeLine::Tone::News);
    } else {
        m_notice->present(view.takesAmendments && view.hasAudio
                              ? tr("Listeners have begun. You can still replace, add, rename and "
                                   "exclude, and each change goes on record.")
                              : QString(),
                          NoticeLine::Tone::Quiet);
    }
    m_prepare->setText(view.takesAmendments ? tr("Amend the study…") : tr("Prepare the audio"));
    m_prepare->setEnabled(view.problem.isEmpty());
    m_prepare->setVisible(view.isDraft);
    m_discard->setVisible(view.isDraft);
    m_add->setEnabled(view.hasAudio || !view.takesAmendments);
    m_match->setEnabled(m_add->isEnabled() && !isEmpty && view.problem.isEmpty());
    m_gain->setText(tr("Lower all by %1 dB, to leave room for the listeners' trim")
                        .arg(-view.advisedGainDb.value()));
    m_gain->setVisible(view.advisedGainDb != Decibels());
    m_score->setEnabled(!isEmpty && !view.isDraft);
    m_compute->setEnabled(view.hasAudio);
    m_play->setEnabled(view.hasAudio && !view.isDraft);
    m_grid->present(std::move(view.part), view.scores, std::move(view.excluded));
    showScoreChoices(view.scores);
    if (!m_grid->currentCell() && !isEmpty) {
        m_grid->setCurrentCell(0, 0);
    }
    showCell();
}

void MaterialPage::showPlaying(bool playing) {
    m_play->setChecked(playing);
}

void MaterialPage::showCell() {
    const std::optional<GridCell> cell = m_grid->currentCell();
    m_cell->present(cell ? m_grid->describe(*cell) : CellFacts());
    for (const auto& [action, applies] : m_actions) {
        action->setVisible(cell && applies(*cell));
    }
}

void MaterialPage::takeDrop(const Paths& paths, std::optional<GridCell> cell) {
    if (cell && paths.size() == 1 && looksLikeSoundFile(paths.front()) &&
        (cell->condition == kReference || !isReservedCondition(cell->condition))) {
        emit edited([cell, path = paths.front()](PlannedPart& part) {
            placeFile(part, cell->item, {cell->condition, path});
        });
    } else if (!paths.empty()) {
        emit sourcesAdded(paths);
    }
}

void MaterialPage::browseForFolder() {
    if (const auto folder = chooseFolder(*this, tr("Add a folder of audio"))) {
        emit sourcesAdded({*folder});
    }
}

void MaterialPage::browseForFiles() {
    takeDrop(chooseFiles(*this, tr("Add sound files"), FileKind::Sound), std::nullopt);
}

void MaterialPage::browseForCell(const GridCell& cell) {
    if (const auto file = !m_add->isEnabled()
                              ? std::nullopt
                              : chooseFile(*this, toQString(cell.item + " / " + cell.condition),
                                           FileKind::Sound)) {
        takeDrop({*file}, cell);
    }
}

void MaterialPage::askForMatch() {
    if (const std::optional<LoudnessTarget> target = askForLoudnessTarget(*this)) {
        emit matchRequested(*target);
    }
}

} // namespace auricle
