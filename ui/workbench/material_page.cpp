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
      m_draftBanner(new Banner(
          {makeCommand(tr("Discard"), this, &MaterialPage::discardRequested), m_prepare})),
      m_states(new QStackedWidget),
      m_grid(new MaterialGrid),
      m_play(makeCommand(tr("Audition"), this,
                         [this](bool isOn) {
                             emit auditionRequested(isOn ? m_grid->currentCell() : std::nullopt);
                         })),
      m_cell(new CellCard),
      m_frozenNote(makeLine("muted", tr("Fixed, as trials have been submitted"))),
      m_add(makeMenuButton(tr("Add"), m_addMenu)),
      m_edit(makeMenuButton(tr("Edit"), m_editMenu)),
      m_match(makeCommand(tr("Match loudness…"), this, &MaterialPage::askForMatch)),
      m_score(makeCommand(tr("Compute objective scores"), this, &MaterialPage::scoreRequested)) {
    m_addMenu->addAction(tr("A folder…"), this, &MaterialPage::browseForFolder);
    m_addMenu->addAction(tr("Files…"), this, &MaterialPage::browseForFiles);
    addEditActions();
    m_states->addWidget(makeEmptyState(
        tr("Drop your audio here"),
        tr("A folder per item, a folder per condition, or files named like jazz_ref.wav and "
           "jazz_opus32.wav. You can correct what Auricle makes of them."),
        {makeCommand(tr("Choose a folder…"), this, &MaterialPage::browseForFolder, "primary"),
         makeCommand(tr("Choose files…"), this, &MaterialPage::browseForFiles)}));
    m_states->addWidget(makeGridPane());
    setLayout(makeColumn(
        {makeRow({makeLine("heading", tr("Material")), m_parts, kSpace, m_match, m_score,
                  makeCommand(tr("Calibrate…"), this, &MaterialPage::calibrationRequested)}),
         m_draftBanner,
         {m_states, 1}}));
    setFocusProxy(m_grid);

    onFilesDropped(*this, [this](const Paths& paths, QPoint) { takeDrop(paths, std::nullopt); });
    onFilesDropped(*m_grid->viewport(), [this](const Paths& paths, QPoint place) {
        takeDrop(paths, m_grid->cellAt(m_grid->indexAt(place)));
    });
    connect(m_parts, &QComboBox::activated, this, &MaterialPage::partChosen);
    connect(m_grid, &MaterialGrid::currentCellChanged, this, [this] {
        showCell();
        if (m_play->isChecked()) {
            emit auditionRequested(m_grid->currentCell());
        }
    });
    connect(m_grid, &MaterialGrid::doubleClicked, this,
            [this](const QModelIndex& index) { browseForCell(m_grid->cellAt(index).value()); });
}

QWidget* MaterialPage::makeGridPane() {
    QComboBox* const property = makeChoice(tr("Property to show"), MaterialGrid::propertyNames());
    connect(property, &QComboBox::activated, m_grid, &MaterialGrid::showProperty);
    m_play->setCheckable(true);
    m_play->setToolTip(tr("Space starts and stops. The arrow keys switch to another cell."));
    new QShortcut(Qt::Key_Space, m_grid, m_play, &QPushButton::click, Qt::WidgetShortcut);

    return makePane(makeColumn({makeRow({m_play, m_add, m_edit, m_frozenNote, kSpace,
                                         makeLine("muted", tr("Show")), property}),
                                {m_grid, 1},
                                m_cell}));
}

void MaterialPage::addEditActions() {
    const auto add = [this](const QString& text, const QKeySequence& key, bool needsCondition,
                            const std::function<void(const GridCell&)>& act) {
        QAction* const action = m_editMenu->addAction(text, key, this, [this, act, needsCondition] {
            // Auricle makes the standard anchors, and the column of references has no name of its
            // own.
            if (const auto cell = m_grid->currentCell();
                cell && !m_isFrozen && !(needsCondition && isReservedCondition(cell->condition))) {
                act(*cell);
            }
        });
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setData(needsCondition);
        m_grid->addAction(action);
    };
    add(tr("Choose this cell's file…"), Qt::Key_Return, false,
        [this](const GridCell& cell) { browseForCell(cell); });
    add(tr("Empty this cell"), QKeySequence::Delete, false, [this](const GridCell& cell) {
        emit edited([cell](PlannedPart& part) { clearCell(part, cell.item, cell.condition); });
    });
    add(tr("Rename the item…"), Qt::Key_F2, false, [this](const GridCell& cell) {
        if (const auto name = askText(*this, tr("Rename"), tr("The item's name"), cell.item)) {
            emit edited([cell, name](PlannedPart& part) { renameItem(part, cell.item, *name); });
        }
    });
    add(tr("Remove the item"), {}, false, [this](const GridCell& cell) {
        emit edited([cell](PlannedPart& part) { removeItem(part, cell.item); });
    });
    add(tr("Rename the condition…"), Qt::SHIFT | Qt::Key_F2, true, [this](const GridCell& cell) {
        if (const auto name =
                askText(*this, tr("Rename"), tr("The condition's name"), cell.condition)) {
            emit edited(
                [cell, name](PlannedPart& part) { renameCondition(part, cell.condition, *name); });
        }
    });
    add(tr("Remove the condition"), {}, true, [this](const GridCell& cell) {
        emit edited([cell](PlannedPart& part) { removeCondition(part, cell.condition); });
    });
    add(tr("Make the condition the reference"), {}, true, [this](const GridCell& cell) {
        emit edited([cell](PlannedPart& part) { makeReference(part, cell.condition); });
    });
    add(tr("Swap items and conditions"), {}, false,
        [this](const GridCell&) { emit edited(transpose); });
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void MaterialPage::present(const Plan& plan, std::size_t part, MaterialView view) {
    showParts(*m_parts, plan, part);
    m_isFrozen = view.isFrozen;
    const bool isEmpty = view.part.items.empty();
    m_states->setCurrentIndex(isEmpty ? 0 : 1);
    m_states->widget(0)->setEnabled(!view.isFrozen);
    const QString advice = view.problem.isEmpty()
                               ? tr("Check the grid and correct it if need be. Preparing aligns "
                                    "the audio and stores it in the study.")
                               : view.problem;
    m_draftBanner->present(view.isDraft ? advice : QString(),
                           view.problem.isEmpty() ? Banner::Tone::News : Banner::Tone::Warning);
    m_prepare->setEnabled(view.problem.isEmpty());
    m_frozenNote->setVisible(view.isFrozen);
    m_add->setEnabled(!view.isFrozen);
    m_edit->setEnabled(!view.isFrozen);
    m_match->setEnabled(!view.isFrozen && !isEmpty && view.problem.isEmpty());
    m_score->setEnabled(view.hasAudio && !view.isDraft);
    m_play->setEnabled(view.hasAudio && !view.isDraft);
    m_grid->present(std::move(view.part), std::move(view.scores));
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
    for (QAction* action : m_editMenu->actions()) {
        action->setEnabled(cell && !m_isFrozen &&
                           !(action->data().toBool() && isReservedCondition(cell->condition)));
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
    if (const auto file = m_isFrozen
                              ? std::nullopt
                              : chooseFile(*this, toQString(cell.item + " / " + cell.condition),
                                           FileKind::Sound)) {
        takeDrop({*file}, cell);
    }
}

void MaterialPage::askForMatch() {
    Choice<Model>* const model = makeModelChoice();
    model->setValue(matchingModel());
    QComboBox* const aim = makeChoice(tr("Bring to"), {tr("The loudness of each item's reference"),
                                                       tr("One level for all items")});
    QDoubleSpinBox* const level = makeNumber(tr("Level"), kPhonTargets, 80, "phon", 1);
    level->setEnabled(false);
    connect(aim, &QComboBox::currentIndexChanged, level,
            [level](int index) { level->setEnabled(index == 1); });
    connect(model, &QComboBox::currentIndexChanged, level, [level, model] {
        const bool isLufs = model->value()->input == MeterInput::FullScale;
        const Interval range = isLufs ? kLufsTargets : kPhonTargets;
        level->setRange(range.low, range.high);
        level->setSuffix(isLufs ? " LUFS" : " phon");
        level->setValue(isLufs ? -23 : 80);
    });
    QFormLayout* const form = makeForm();
    addField(*form, tr("Model"), model);
    addField(*form, tr("Bring to"), aim);
    addField(*form, tr("Level"), level);
    askWith(*this, tr("Match loudness"),
            makeColumn({makeLabel("plain",
                                  tr("Each version gets one gain, which is recorded and reported. "
                                     "The models need the playback level, so calibrate first.")),
                        form}),
            tr("Match"), [&] {
                emit matchRequested(
                    {{model->value()},
                     aim->currentIndex() == 1 ? std::optional(level->value()) : std::nullopt});
            });
}

} // namespace auricle
