#pragma once

#include "core/chart.h"
#include "core/metrics/meter.h"
#include "core/metrics/models.h"
#include "core/report/document.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"
#include <QWidget>

class QCheckBox;
class QStackedWidget;

namespace auricle {

class FigureView;
class TableView;

struct MeterFigures {
    std::vector<Chart> loudness{};
    std::vector<Chart> roughness{};
    QString remarks{};
};

/// A row and figures for each file.
struct MeterSheet {
    TextTable table{};
    std::vector<MeterFigures> figures{};
};

/// Loudness, roughness and PEAQ of any files, with or without a study.
class MetersPage : public QWidget {
    Q_OBJECT

public:
    MetersPage();

    const Paths& files() const { return m_files; }
    /// For PEAQ; empty if none was chosen.
    const std::filesystem::path& reference() const { return m_reference; }
    MeterSettings settings() const;
    const TextTable& table() const { return m_sheet.table; }
    /// Those of the chosen files, laid over each other.
    std::vector<Chart> chosenCharts(std::vector<Chart> MeterFigures::* meter) const;
    Paths chosenFiles() const;

    void setFiles(const Paths& files, const std::filesystem::path& reference);
    /// Takes over the study's level whenever that is new.
    void followCalibration(std::optional<Decibels> fullScaleSplDb);
    void present(MeterSheet sheet);
    void showPlaying(bool isPlaying);

signals:
    void changed();
    /// Nothing for silence.
    void playRequested(const std::optional<std::filesystem::path>& file);
    void tableExportRequested();
    void bandExportRequested();
    void figureExportRequested(const std::string& languageCode);

private:
    QLayout* makeOptions();
    QLayout* makeCommands();
    void showModel();
    void browse();
    void add(const Paths& files);
    void showSelection();
    std::vector<std::size_t> chosenRows() const;
    std::optional<std::filesystem::path> currentFile() const;

    Paths m_files;
    /// Those of the rows, which lag behind while files are measured.
    Paths m_shownFiles;
    std::filesystem::path m_reference;
    MeterSheet m_sheet;
    std::optional<Decibels> m_studysSplDb;
    Choice<Model>* m_model;
    Choice<SoundField>* m_field;
    QDoubleSpinBox* m_level;
    QDoubleSpinBox* m_from;
    QDoubleSpinBox* m_to;
    QCheckBox* m_bandLevels;
    QAction* m_bandExport = nullptr;
    QStackedWidget* m_states;
    TableView* m_table;
    QPushButton* m_play;
    FigureView* m_loudness;
    FigureView* m_roughness;
    NoticeLine* m_remarks;
};

} // namespace auricle
