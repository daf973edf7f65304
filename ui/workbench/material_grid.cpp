#include "ui/workbench/material_grid.h"

#include "core/report/phrases.h"
#include "core/text.h"
#include "ui/theme.h"
#include "ui/widgets.h"
#include "ui/workbench/thumbnail_cell.h"

#include <QHeaderView>
#include <QMouseEvent>

namespace auricle {
namespace {

/// The objective scores follow these.
enum class GridProperty { Waveform, File, Length, Rate, Delay, Peak, Loudness, FirstMetric };

std::string measuredValue(const StudyStimulus& stimulus, GridProperty property) {
    const ProcessingStep* const alignment = stimulus.findStep(StepKind::Align);
    switch (property) {
    case GridProperty::Length:
        return formatFixed(stimulus.length().count(), 2) + " s";
    case GridProperty::Rate:
        return fmt::format("{:g} kHz, {}", stimulus.rateHz / 1000.0,
                           counted("{} channel", stimulus.channels));
    case GridProperty::Delay:
        return formatFixed(alignment ? 1000 * alignment->amount / stimulus.rateHz : 0, 2) + " ms";
    case GridProperty::Peak:
        return stimulus.peak > 0 ? formatFixed(dbFromGain(stimulus.peak), 1) + " dBFS" : "-";
    default:
        return stimulus.lufs ? formatFixed(stimulus.lufs, 1) + " LUFS" : "-";
    }
}

bool needsALook(const PlannedFile& file) {
    return file.stored &&
           (file.stored->clipped || file.stored->findStep(StepKind::Warning) != nullptr);
}

} // namespace

MaterialGrid::MaterialGrid() {
    setAccessibleName(tr("Items and conditions"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setMinimumSectionSize(120);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    verticalHeader()->setDefaultSectionSize(44);
    setItemDelegate(new ThumbnailCell(this));
    verticalHeader()->setMaximumWidth(260);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setHighlightSections(false);
    }
}

QStringList MaterialGrid::propertyNames() const {
    QStringList names{tr("Waveform"),
                      tr("File"),
                      tr("Length"),
                      tr("Rate"),
                      tr("Delay removed"),
                      tr("Peak"),
                      tr("Loudness by BS.1770")};
    for (const Metric& metric : m_metrics) {
        names << toQString(metric.title());
    }
    return names;
}

void MaterialGrid::present(PlannedPart part, ObjectiveScores scores, Exclusions excluded) {
    m_excluded = std::move(excluded);
    m_part = std::move(part);
    m_scores = std::move(scores);
    m_metrics = metricsIn(m_scores);
    m_property = m_property < propertyNames().size() ? m_property : 0;
    std::vector<std::string> conditions = m_part.conditions();
    conditions.emplace(conditions.begin(), kReference);
    // Emptying a cell must not move another column under the cursor.
    const auto place = [&](const std::string& name) {
        return std::ranges::find(m_conditions, name) - m_conditions.begin();
    };
    if (std::ranges::all_of(conditions, [&](const std::string& name) {
            return place(name) < std::ssize(m_conditions);
        })) {
        std::ranges::sort(conditions, {}, place);
    }
    m_conditions = std::move(conditions);
    fill();
}

void MaterialGrid::showProperty(int index) {
    m_property = index;
    fill();
}

void MaterialGrid::addThumbnails(const std::map<std::string, QList<float>>& peaks) {
    m_thumbnails.insert(peaks.begin(), peaks.end());
    const bool wasPlaying = m_playing != nullptr;
    fill();
    showPlaying(wasPlaying);
}

void MaterialGrid::showPlaying(bool isPlaying) {
    if (m_playing != nullptr) {
        m_playing->setData(ThumbnailCell::kIsPlayingRole, false);
    }
    m_playing = isPlaying ? currentItem() : nullptr;
    if (m_playing != nullptr) {
        m_playing->setData(ThumbnailCell::kIsPlayingRole, true);
    }
}

void MaterialGrid::choose(const GridCell& cell) {
    setCurrentCell(
        static_cast<int>(std::ranges::find(m_part.items, cell.item, &PlannedItem::name) -
                         m_part.items.begin()),
        static_cast<int>(std::ranges::find(m_conditions, cell.condition) - m_conditions.begin()));
}

bool MaterialGrid::isExcluded(const GridCell& cell, bool byItem) const {
    return byItem ? m_excluded.items.contains(cell.item)
                  : m_excluded.conditions.contains(cell.condition);
}

bool MaterialGrid::isOnPlayButton(QPoint place) const {
    const QModelIndex index = indexAt(place);
    return index.data(ThumbnailCell::kPeaksRole).isValid() &&
           ThumbnailCell::buttonIn(visualRect(index)).adjusted(-4, -4, 4, 4).contains(place);
}

void MaterialGrid::mousePressEvent(QMouseEvent* event) {
    const bool wasPlaying = m_playing != nullptr && itemAt(event->pos()) == m_playing;
    QTableWidget::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && isOnPlayButton(event->pos())) {
        emit playButtonPressed(wasPlaying);
    }
}

void MaterialGrid::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!isOnPlayButton(event->pos())) {
        QTableWidget::mouseDoubleClickEvent(event);
    }
}

QTableWidgetItem* MaterialGrid::makeCell(const PlannedItem& planned, const std::string& condition,
                                         bool isGap) const {
    const GridCell place{planned.name, condition};
    const PlannedFile* const file = planned.find(condition);
    const bool isSuspect = file != nullptr && needsALook(*file);
    auto* cell = new QTableWidgetItem(isGap ? tr("missing") : "-");
    cell->setTextAlignment(Qt::AlignCenter);
    if (file != nullptr) {
        cell->setText((isSuspect ? "⚠ " : "") + valueOf(place, *file, m_property));
    }
    if (file != nullptr && file->stored && !file->stored->audioHash.empty() &&
        m_property == static_cast<int>(GridProperty::Waveform)) {
        const auto peaks = m_thumbnails.find(file->stored->audioHash);
        cell->setData(
            ThumbnailCell::kPeaksRole,
            QVariant::fromValue(peaks == m_thumbnails.end() ? QList<float>() : peaks->second));
        cell->setData(ThumbnailCell::kIsSuspectRole, isSuspect);
        cell->setToolTip(plainToolTip(cell->text()));
    }
    if (isExcluded(place, true) || isExcluded(place, false)) {
        QFont struck = font();
        struck.setStrikeOut(true);
        cell->setFont(struck);
    } else if (isGap || isSuspect) {
        cell->setBackground(theme().noticeSurface);
        cell->setForeground(theme().noticeText);
    }
    return cell;
}

void MaterialGrid::fill() {
    m_playing = nullptr;
    const auto withState = [](const QString& name, bool isOut) {
        return isOut ? tr("%1 (excluded)").arg(name) : name;
    };
    setRowCount(static_cast<int>(m_part.items.size()));
    setColumnCount(static_cast<int>(m_conditions.size()));
    for (int column = 0; column < columnCount(); ++column) {
        auto* heading = new QTableWidgetItem(
            withState(column == 0 ? tr("Reference") : toQString(m_conditions[column]),
                      m_excluded.conditions.contains(m_conditions[column])));
        heading->setToolTip(plainToolTip(heading->text()));
        setHorizontalHeaderItem(column, heading);
    }
    const std::vector<std::string> tested = m_part.testedConditions();
    for (int row = 0; row < rowCount(); ++row) {
        const PlannedItem& planned = m_part.items[row];
        setVerticalHeaderItem(
            row, new QTableWidgetItem(
                     withState(toQString(planned.name), m_excluded.items.contains(planned.name))));
        for (int column = 0; column < columnCount(); ++column) {
            const PlannedFile* const file = planned.find(m_conditions[column]);
            const bool isGap =
                file == nullptr &&
                (column == 0 ? m_part.settings.needsReference()
                             : m_part.settings.isTestItem(planned.name) &&
                                   std::ranges::count(tested, m_conditions[column]) > 0);
            setItem(row, column, makeCell(planned, m_conditions[column], isGap));
        }
    }
}

std::optional<GridCell> MaterialGrid::cellAt(const QModelIndex& index) const {
    if (!index.isValid() || index.row() >= std::ssize(m_part.items) ||
        index.column() >= std::ssize(m_conditions)) {
        return std::nullopt;
    }
    return GridCell{m_part.items[index.row()].name, m_conditions[index.column()]};
}

const PlannedFile* MaterialGrid::fileOf(const GridCell& cell) const {
    return std::ranges::find(m_part.items, cell.item, &PlannedItem::name)->find(cell.condition);
}

QString MaterialGrid::valueOf(const GridCell& cell, const PlannedFile& file, int property) const {
    const std::filesystem::path source =
        file.stored ? std::filesystem::path(file.stored->source) : file.path;
    if (file.stored && file.stored->frames == Frames() &&
        property < static_cast<int>(GridProperty::FirstMetric)) {
        return tr("no audio");
    }
    if (property <= static_cast<int>(GridProperty::File) || !file.stored) {
        return source.empty() ? tr("made by Auricle")
                              : toQString(normalName(source.filename().string()));
    }
    if (const int metric = property - static_cast<int>(GridProperty::FirstMetric); metric >= 0) {
        const auto scores = m_scores.find({cell.item, cell.condition});
        return scores == m_scores.end()
                   ? tr("not scored")
                   : toQString(formatFixed(
                         auricle::valueOf(scores->second.values, m_metrics.at(metric)), 2));
    }
    return toQString(measuredValue(*file.stored, static_cast<GridProperty>(property)));
}

CellFacts MaterialGrid::describe(const GridCell& cell) const {
    CellFacts facts{toQString(cell.item + " / " + cell.condition)};
    const PlannedFile* const file = fileOf(cell);
    if (!file || !file->stored) {
        facts.history =
            file ? toQString(file->path.string())
                 : tr("There is no file here. Drop one on the cell, or double-click it.");
        return facts;
    }
    const QStringList names = propertyNames();
    const auto scores = m_scores.find({cell.item, cell.condition});

    for (int property = static_cast<int>(GridProperty::Length);
         property <
         (scores == m_scores.end() ? static_cast<int>(GridProperty::FirstMetric) : names.size());
         ++property) {
        facts.figures.emplace_back(names[property], valueOf(cell, *file, property));
    }
    QStringList history{toQString(file->stored->source)};
    for (const auto& [excluded, name] :
         {std::pair(&m_excluded.items, cell.item), {&m_excluded.conditions, cell.condition}}) {
        if (excluded->contains(name)) {
            history.prepend(tr("Excluded: %1").arg(toQString(excluded->at(name).reason)));
        }
    }
    for (const ProcessingStep& step : file->stored->steps) {
        history << toQString(step.fact.text());
    }
    history << (file->stored->clipped ? tr("is clipped or exceeds full scale") : "");
    if (scores != m_scores.end()) {
        history << toQStrings(textsOf(scores->second.notes)).join(' ');
    }
    history.removeAll("");
    facts.history = history.join("; ");
    return facts;
}

} // namespace auricle
