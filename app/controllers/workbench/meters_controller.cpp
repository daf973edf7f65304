#include "app/controllers/workbench/meters_controller.h"

#include "app/controllers/workbench/task_runner.h"
#include "app/workflows/sounds/grade_files.h"
#include "app/workflows/sounds/measure_files.h"
#include "core/metrics/peaq/scores.h"
#include "core/metrics/roughness/roughness_meter.h"
#include "core/report/meter_charts.h"
#include "core/report/phrases.h"
#include "core/text.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"
#include "ui/workbench/meters_page.h"

namespace auricle {
namespace {

class SheetBuilder {
public:
    SheetBuilder(const Paths& files, const Job& job)
        : m_files(files), m_job(job), m_remarks(files.size()) {
        m_sheet.figures.resize(files.size());
        m_sheet.table.rows.resize(files.size() + 1);
        addColumn(phrase("File"), 'l',
                  [&](std::size_t row) { return normalName(files[row].filename().string()); });
    }

    std::vector<MeasuredFile> addMeter(const MeterSettings& settings, std::size_t quantities,
                                       Drawing MeterFigures::* figure) {
        std::vector<MeasuredFile> results =
            measureFiles({.files = m_files, .settings = settings, .withCharts = true}, m_job);
        for (const Quantity& quantity : std::span(settings.model->values).first(quantities)) {
            addColumn(axisTitleOf(quantity), 'r', [&](std::size_t row) {
                return formatFixed(results[row].measurement.find(quantity.key), quantity.decimals);
            });
        }
        for (std::size_t row = 0; row < results.size(); ++row) {
            if (!results[row].charts.empty()) {
                results[row].charts.front().title = translated(settings.model->title);
                m_sheet.figures[row].*figure =
                    drawCharts(results[row].charts, MetersPage::kFigureWidthPt);
            }
            remark(row, results[row].error, textsOf(results[row].measurement.warnings));
        }
        return results;
    }

    void addPeaq(const std::filesystem::path& reference, peaq::Version version,
                 const Metric& metric) {
        const std::vector<GradedPair> pairs =
            gradeFiles({reference, m_files, {version}}, m_job).pairs;
        addColumn(translated(metric.title), 'r', [&](std::size_t row) {
            remark(row, pairs.at(row).grade.error.value_or(Fact()).text(),
                   pairs.at(row).grade.warnings);
            return m_files[row] == reference ? phrase("reference")
                                             : formatFixed(pairs.at(row).grade.odg, 2);
        });
    }

    template <typename CellOf>
    void addColumn(const std::string& heading, char alignment, CellOf cellOf) {
        m_sheet.table.alignment += alignment;
        m_sheet.table.rows[0].push_back(heading);
        for (std::size_t row = 0; row < m_files.size(); ++row) {
            m_sheet.table.rows[row + 1].push_back(cellOf(row));
        }
    }

    MeterSheet finish() {
        for (std::size_t row = 0; row < m_files.size(); ++row) {
            m_remarks[row].removeAll("");
            m_remarks[row].removeDuplicates();
            m_sheet.figures[row].remarks = m_remarks[row].join(' ');
        }
        return m_sheet;
    }

private:
    void remark(std::size_t row, const std::string& error,
                const std::vector<std::string>& warnings) {
        m_remarks[row] << toQString(error) << toQStrings(warnings);
    }

    const Paths& m_files;
    const Job& m_job;
    MeterSheet m_sheet;
    std::vector<QStringList> m_remarks;
};

MeterSheet measureAll(const Paths& files, const std::filesystem::path& reference,
                      const MeterSettings& loudness, const Job& job) {
    SheetBuilder builder(files, job);
    builder.addMeter(loudness, 3, &MeterFigures::loudness);
    const std::vector<MeasuredFile> roughness =
        builder.addMeter({models::roughness(), loudness.calibration}, 1, &MeterFigures::roughness);
    if (!reference.empty()) {
        for (const auto& [metric, version] : peaq::kGrades) {
            builder.addPeaq(reference, version, metric);
        }
    }
    builder.addColumn(phrase("Contributing bands (Bark)"), 'l', [&](std::size_t row) {
        return roughness[row].error.empty() ? describeContributingBands(roughness[row].measurement)
                                            : roughness[row].error;
    });
    return builder.finish();
}

} // namespace

void connectMeters(MetersPage& page, TaskRunner& tasks) {
    QObject::connect(&page, &MetersPage::changed, &tasks, [&page, &tasks] {
        tasks.run(
            Lane::Meters, toQString(phrase("Measuring")),
            [files = page.files(), reference = page.reference(),
             settings = page.settings()](const Job& job) {
                return files.empty() ? MeterSheet() : measureAll(files, reference, settings, job);
            },
            [&page](MeterSheet sheet) { page.present(std::move(sheet)); },
            [&page, &tasks](const Failure& failure) {
                page.present({});
                tasks.showFailure(failure);
            });
    });
}

} // namespace auricle
