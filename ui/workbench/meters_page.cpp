#include "ui/workbench/meters_page.h"

#include "core/experiment/folder_layout.h"
#include "ui/layouts.h"
#include "ui/plot/figure_view.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"
#include "ui/workbench/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMenu>
#include <QStackedWidget>

namespace auricle {
namespace {

constexpr Interval kRangeLimitsSeconds{0, 99'999};

} // namespace

MetersPage::MetersPage()
    : m_model(makeModelChoice()),
      m_field(makeFieldChoice()),
      m_level(makeNumber(tr("Level of a full-scale sine"), kFullScaleSplLimitsDb,
                         kDefaultFullScaleSplDb.value(), "dB SPL", 1)),
      m_from(makeNumber(tr("Start of the range"), kRangeLimitsSeconds, 0, "s", 3)),
      m_to(makeNumber(tr("End of the range"), kRangeLimitsSeconds, 0, "s", 3)),
      m_bandLevels(new QCheckBox(tr("Band levels over time"))),
      m_states(new QStackedWidget),
      m_table(new TableView(tr("Measured files"))),
      m_play(makeCommand(
          tr("Play"), this,
          [this](bool isOn) { emit playRequested(isOn ? currentFile() : std::nullopt); })),
      m_loudness(new FigureView(tr("Loudness"))),
      m_roughness(new FigureView(tr("Roughness"))),
      m_remarks(new NoticeLine) {
    m_play->setCheckable(true);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setFixedHeight(146);
    m_states->addWidget(
        makeEmptyState(tr("Drop sound files here"),
                       tr("See their loudness and roughness over time and over Bark, the bands "
                          "that cause the roughness, and their PEAQ grades."),
                       {makeCommand(tr("Choose files…"), this, &MetersPage::browse, "primary")}));
    m_states->addWidget(makePane(makeColumn(
        {m_table, makeCommands(), {makeCard(makeRow({{m_loudness, 1}, {m_roughness, 1}})), 1}})));
    setLayout(makeColumn(
        {makeRow({makeLine("heading", tr("Meters")), kSpace, makeLine("muted", tr("Model")),
                  m_model, makeLine("muted", tr("Sound field")), m_field,
                  makeLine("muted", tr("Full scale")), m_level}),
         makeOptions(),
         {m_states, 1}}));
    setFocusProxy(m_model);

    onFilesDropped(*this, [this](const Paths& files, QPoint) { add(files); });
    for (const QComboBox* box : std::array<QComboBox*, 2>{m_model, m_field}) {
        connect(box, &QComboBox::activated, this, &MetersPage::changed);
    }
    for (const QDoubleSpinBox* box : {m_level, m_from, m_to}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &MetersPage::changed);
    }
    connect(m_bandLevels, &QCheckBox::clicked, this, &MetersPage::changed);
    connect(m_model, &QComboBox::currentIndexChanged, this, &MetersPage::showModel);
    showModel();
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &MetersPage::showSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (m_play->isChecked()) {
            emit playRequested(currentFile());
        }
    });
}

QLayout* MetersPage::makeOptions() {
    m_to->setSpecialValueText(tr("end of file"));
    return makeRow({kSpace, m_bandLevels, makeLine("muted", tr("Time range")), m_from,
                    makeLine("muted", "–"), m_to});
}

void MetersPage::showModel() {
    const bool hasBands = !m_model->value()->bandCentresHz.empty();
    m_bandLevels->setVisible(hasBands);
    m_bandExport->setVisible(hasBands);
}

QLayout* MetersPage::makeCommands() {
    auto* exports = new QMenu(this);
    exports->addAction(tr("The table…"), this, &MetersPage::tableExportRequested);
    m_bandExport =
        exports->addAction(tr("The band levels…"), this, &MetersPage::bandExportRequested);
    exports->addAction(tr("The figures…"), this,
                       [this] { emit figureExportRequested(LanguageScope::currentCode()); });
    for (const auto& [code, name] : kLanguages) {
        if (code != LanguageScope::currentCode()) {
            exports->addAction(
                toQString(phrase("The figures in {}…", name)), this,
                [this, language = std::string(code)] { emit figureExportRequested(language); });
        }
    }
    const auto useAsReference = [this] {
        m_reference = currentFile().value_or(m_reference);
        emit changed();
    };
    const auto remove = [this] {
        for (const std::size_t row : chosenRows()) {
            std::erase(m_files, m_shownFiles[row]);
            m_reference = m_reference == m_shownFiles[row] ? "" : m_reference;
        }
        emit changed();
    };
    return makeRow({m_play,
                    makeCommand(tr("Add files…"), this, &MetersPage::browse),
                    makeCommand(tr("Use as PEAQ's reference"), this, useAsReference),
                    makeCommand(tr("Remove"), this, remove),
                    makeMenuButton(tr("Export"), exports),
                    {m_remarks, 1}});
}

void MetersPage::browse() {
    add(chooseFiles(*this, tr("Add sound files"), FileKind::Sound));
}

void MetersPage::setFiles(const Paths& files, const std::filesystem::path& reference) {
    m_files = files;
    m_reference = reference;
}

void MetersPage::showPlaying(bool isPlaying) {
    m_play->setChecked(isPlaying);
}

MeterSettings MetersPage::settings() const {
    const bool isAssumed = m_level->value() == kDefaultFullScaleSplDb.value() &&
                           m_studysSplDb != kDefaultFullScaleSplDb;
    MeterSettings chosen{m_model->value(),
                         {Decibels(m_level->value()), m_field->value(), isAssumed}};
    if (m_from->value() > 0 || m_to->value() > 0) {
        chosen.rangeSeconds = {m_from->value(), m_to->value() > 0
                                                    ? m_to->value()
                                                    : std::numeric_limits<double>::infinity()};
    }
    chosen.withBandLevels = m_bandLevels->isChecked() && !chosen.model->bandCentresHz.empty();
    return chosen;
}

void MetersPage::followCalibration(std::optional<Decibels> fullScaleSplDb) {
    if (std::exchange(m_studysSplDb, fullScaleSplDb) != fullScaleSplDb && fullScaleSplDb) {
        m_level->setValue(fullScaleSplDb->value());
    }
}

void MetersPage::add(const Paths& files) {
    for (const std::filesystem::path& file : files) {
        if (std::ranges::count(m_files, file) == 0) {
            m_files.push_back(file);
        }
    }
    emit changed();
}

void MetersPage::present(MeterSheet sheet) {
    m_shownFiles = m_files;
    m_sheet = std::move(sheet);
    m_states->setCurrentIndex(m_sheet.figures.empty() ? 0 : 1);
    m_table->setTable(m_sheet.table);
    m_table->setCurrentIndex(m_table->model()->index(0, 0));
    m_table->selectAll();
    showSelection();
}

std::vector<std::size_t> MetersPage::chosenRows() const {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < std::min(m_sheet.figures.size(), m_shownFiles.size()); ++row) {
        if (m_table->selectionModel()->isRowSelected(static_cast<int>(row))) {
            rows.push_back(row);
        }
    }
    return rows;
}

Paths MetersPage::chosenFiles() const {
    Paths chosen;
    std::ranges::transform(chosenRows(), std::back_inserter(chosen),
                           [this](std::size_t row) { return m_shownFiles[row]; });
    return chosen;
}

std::optional<std::filesystem::path> MetersPage::currentFile() const {
    const int row = m_table->currentIndex().row();
    return row >= 0 && row < std::ssize(m_shownFiles) ? std::optional(m_shownFiles[row])
                                                      : std::nullopt;
}

std::vector<Chart> MetersPage::chosenCharts(std::vector<Chart> MeterFigures::* meter) const {
    std::vector<std::pair<std::string, std::vector<Chart>>> named;
    for (const std::size_t row : chosenRows()) {
        named.emplace_back(m_sheet.table.rows[row + 1].front(), m_sheet.figures[row].*meter);
    }
    return overlaid(named);
}

void MetersPage::showSelection() {
    // Two figures stand side by side.
    constexpr double kWidthPt = 290;
    for (const auto& [view, meter] : {std::pair(m_loudness, &MeterFigures::loudness),
                                      {m_roughness, &MeterFigures::roughness}}) {
        const std::vector<Chart> charts = chosenCharts(meter);
        view->setDrawing(charts.empty() ? Drawing() : drawCharts(charts, kWidthPt));
    }
    QStringList remarks;
    for (const std::size_t row : chosenRows()) {
        if (const QString& own = m_sheet.figures[row].remarks; !own.isEmpty()) {
            remarks << toQString(m_sheet.table.rows[row + 1].front()) + ": " + own;
        }
    }
    m_remarks->present(
        remarks.isEmpty() ? tr("The chosen rows are drawn together. Ctrl or Shift chooses several.")
                          : remarks.join(' '),
        remarks.isEmpty() ? NoticeLine::Tone::Quiet : NoticeLine::Tone::Warning);
}

} // namespace auricle
