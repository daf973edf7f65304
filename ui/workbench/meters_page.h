#pragma once

#include "core/metrics/models.h"
#include "core/report/document.h"
#include "ui/choice.h"
#include "ui/plot/drawing.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

class QStackedWidget;

namespace auricle {

class FigureView;
class TableView;

struct MeterFigures {
    Drawing loudness{};
    Drawing roughness{};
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
    /// Two figures stand side by side.
    static constexpr double kFigureWidthPt = 290;

    MetersPage();

    const Paths& files() const { return m_files; }
    /// For PEAQ; empty if none was chosen.
    const std::filesystem::path& reference() const { return m_reference; }
    MeterSettings settings() const;
    /// Takes over the study's level whenever that is new.
    void followCalibration(std::optional<Decibels> fullScaleSplDb);
    void present(MeterSheet sheet);

signals:
    void changed();

private:
    void add(const Paths& files);
    void showSelection();
    std::optional<std::filesystem::path> selectedFile() const;

    Paths m_files;
    /// Those of the rows, which lag behind while files are measured.
    Paths m_shownFiles;
    std::filesystem::path m_reference;
    std::vector<MeterFigures> m_figures;
    std::optional<Decibels> m_studysSplDb;
    Choice<Model>* m_model;
    Choice<SoundField>* m_field;
    QDoubleSpinBox* m_level;
    QStackedWidget* m_states;
    TableView* m_table;
    FigureView* m_loudness;
    FigureView* m_roughness;
    QLabel* m_remarks;
};

} // namespace auricle
