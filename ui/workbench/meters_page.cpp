#include "ui/workbench/meters_page.h"

#include "core/experiment/folder_layout.h"
#include "ui/layouts.h"
#include "ui/plot/figure_view.h"
#include "ui/widgets.h"
#include "ui/workbench/table_view.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QStackedWidget>

namespace auricle {

MetersPage::MetersPage()
    : m_model(makeModelChoice()),
      m_field(makeFieldChoice()),
      m_level(makeNumber(tr("Level of a full-scale sine"), kFullScaleSplLimitsDb,
                         kDefaultFullScaleSplDb.value(), "dB SPL", 1)),
      m_states(new QStackedWidget),
      m_table(new TableView(tr("Measured files"))),
      m_loudness(new FigureView(tr("Loudness"))),
      m_roughness(new FigureView(tr("Roughness"))),
      m_remarks(makeLabel("muted")) {

    const auto browse = [this] { add(chooseFiles(*this, tr("Add sound files"), FileKind::Sound)); };
    QPushButton* const asReference = makeCommand(tr("Use as PEAQ's reference"), this, [this] {
        m_reference = selectedFile().value_or(m_reference);
        emit changed();
    });
    QPushButton* const remove = makeCommand(tr("Remove"), this, [this] {
        std::erase(m_files, selectedFile());
        m_reference = m_reference == selectedFile() ? "" : m_reference;
        emit changed();
    });
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setFixedHeight(146);
    m_states->addWidget(
        makeEmptyState(tr("Drop sound files here"),
                       tr("See their loudness and roughness over time and over Bark, the bands "
                          "that cause the roughness, and their PEAQ grades."),
                       {makeCommand(tr("Choose files…"), this, browse, "primary")}));
    m_states->addWidget(makePane(makeColumn(
        {m_table,
         makeRow(
             {makeCommand(tr("Add files…"), this, browse), asReference, remove, {m_remarks, 1}}),
         {makeCard(makeRow({{m_loudness, 1}, {m_roughness, 1}})), 1}})));
    setLayout(makeColumn({makeRow({makeLine("heading", tr("Meters")), kSpace, m_model, m_field,
                                   makeLine("muted", tr("Full scale")), m_level}),
                          {m_states, 1}}));
    setFocusProxy(m_model);

    onFilesDropped(*this, [this](const Paths& files, QPoint) { add(files); });
    for (const QComboBox* box : std::array<QComboBox*, 2>{m_model, m_field}) {
        connect(box, &QComboBox::activated, this, &MetersPage::changed);
    }
    connect(m_level, &QDoubleSpinBox::valueChanged, this, &MetersPage::changed);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &MetersPage::showSelection);
}

MeterSettings MetersPage::settings() const {
    return {m_model->value(), {Decibels(m_level->value()), m_field->value()}};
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
    m_figures = std::move(sheet.figures);
    m_states->setCurrentIndex(m_figures.empty() ? 0 : 1);
    m_table->setTable(std::move(sheet.table));
    if (!m_table->selectedRow()) {
        m_table->selectRow(0);
    }
    showSelection();
}

std::optional<std::filesystem::path> MetersPage::selectedFile() const {
    const std::optional<std::size_t> row = m_table->selectedRow();
    return row && *row < m_shownFiles.size() ? std::optional(m_shownFiles[*row]) : std::nullopt;
}

void MetersPage::showSelection() {
    const std::size_t row = m_table->selectedRow().value_or(m_figures.size());
    const MeterFigures figures = row < m_figures.size() ? m_figures[row] : MeterFigures();
    m_loudness->setDrawing(figures.loudness);
    m_roughness->setDrawing(figures.roughness);
    m_remarks->setText(figures.remarks);
}

} // namespace auricle
