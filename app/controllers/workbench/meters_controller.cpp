#include "app/controllers/workbench/meters_controller.h"

#include "app/controllers/preferences.h"
#include "app/controllers/workbench/task_runner.h"
#include "app/workflows/results/publish.h"
#include "app/workflows/sounds/grade_files.h"
#include "app/workflows/sounds/measure_files.h"
#include "core/metrics/peaq/scores.h"
#include "core/metrics/roughness/roughness_meter.h"
#include "core/report/meter_charts.h"
#include "core/report/phrases.h"
#include "core/text.h"
#include "db/formats/tables/csv.h"
#include "ui/translation.h"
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
                                       std::vector<Chart> MeterFigures::* figure) {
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
                m_sheet.figures[row].*figure = results[row].charts;
            }
            remark(row, results[row].error, textsOf(results[row].measurement.warnings));
        }
        return results;
    }

    void addPeaq(const std::filesystem::path& reference, peaq::Version version,
                 bool othersHaveRange) {
        const std::vector<GradedPair> pairs =
            gradeFiles({reference, m_files, {version}}, m_job).pairs;
        for (std::size_t row = 0; row < m_files.size(); ++row) {
            remark(row, pairs.at(row).grade.error.value_or(Fact()).text(),
                   pairs.at(row).grade.warnings);
            remark(row, othersHaveRange ? phrase("PEAQ grades the whole file.") : "", {});
        }
        for (const peaq::GradeMetric& score : peaq::gradeMetrics()) {
            if (score.version == version) {
                addColumn(score.metric.title(), 'r', [&](std::size_t row) {
                    return m_files[row] == reference
                               ? phrase("reference")
                               : formatFixed(pairs.at(row).grade.*score.member, 2);
                });
            }
        }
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

MeterSettings roughnessBeside(const MeterSettings& loudness) {
    return {.model = models::roughness(),
            .calibration = loudness.calibration,
            .rangeSeconds = loudness.rangeSeconds};
}

/// A figure's words are fixed when it is made, so these are measured again in the present language.
std::vector<Chart> chartsOfFiles(const Paths& files, const MeterSettings& loudness,
                                 const Job& job) {
    std::vector<Chart> charts;
    for (const MeterSettings& settings : {loudness, roughnessBeside(loudness)}) {
        std::vector<std::pair<std::string, std::vector<Chart>>> named;
        for (MeasuredFile& result :
             measureFiles({.files = files, .settings = settings, .withCharts = true}, job)) {
            if (!result.charts.empty()) {
                result.charts.front().title = translated(settings.model->title);
                named.emplace_back(normalName(result.file.filename().string()), result.charts);
            }
        }
        std::ranges::move(overlaid(named), std::back_inserter(charts));
    }
    return charts;
}

MeterSheet measureAll(const Paths& files, const std::filesystem::path& reference,
                      const MeterSettings& loudness, const Job& job) {
    SheetBuilder builder(files, job);
    builder.addMeter(loudness, 3, &MeterFigures::loudness);
    const std::vector<MeasuredFile> roughness =
        builder.addMeter(roughnessBeside(loudness), 1, &MeterFigures::roughness);
    if (!reference.empty()) {
        for (const peaq::Version version : {peaq::Version::Basic, peaq::Version::Advanced}) {
            builder.addPeaq(reference, version, loudness.rangeSeconds.has_value());
        }
    }
    builder.addColumn(phrase("Contributing bands (Bark)"), 'l', [&](std::size_t row) {
        return roughness[row].error.empty() ? describeContributingBands(roughness[row].measurement)
                                            : roughness[row].error;
    });
    return builder.finish();
}

std::string asCsv(const TextTable& table) {
    std::string text;
    for (const std::vector<std::string>& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            text.append(parseNumber(row[column]) ? row[column] : csvTextCell(row[column]))
                .append(column + 1 == row.size() ? "\r\n" : ",");
        }
    }
    return markedForExcel(std::move(text));
}

} // namespace

MetersController::MetersController(MetersPage& page, TaskRunner& tasks)
    : m_page(page), m_tasks(tasks), m_audition(tasks) {
    const auto [files, reference] = Preferences().meteredFiles();
    page.setFiles(files, reference);
    connect(&page, &MetersPage::changed, this, &MetersController::measure);
    connect(&page, &MetersPage::tableExportRequested, this, &MetersController::exportTable);
    connect(&page, &MetersPage::bandExportRequested, this, &MetersController::exportBandLevels);
    connect(&page, &MetersPage::figureExportRequested, this, &MetersController::exportFigures);
    connect(&page, &MetersPage::playRequested, this,
            [this](const std::optional<std::filesystem::path>& file) {
                file ? m_audition.playFile(*file) : m_audition.stop();
                m_page.showPlaying(file.has_value());
            });
    connect(&m_audition, &Audition::stopped, &page, [&page] { page.showPlaying(false); });
}

void MetersController::setActive(bool isActive) {
    m_audition.stop();
    if (isActive && !std::exchange(m_wasSeen, true)) {
        measure();
    }
}

void MetersController::measure() {
    if (!m_wasSeen) {
        return;
    }
    m_audition.stop();
    Preferences().setMeteredFiles(m_page.files(), m_page.reference());
    m_tasks.run(
        Lane::Meters, toQString(phrase("Measuring")),
        [files = m_page.files(), reference = m_page.reference(),
         settings = m_page.settings()](const Job& job) {
            // A file of last time may be gone, which its own row says.
            return files.empty()
                       ? MeterSheet()
                       : measureAll(files, exists(reference) ? reference : "", settings, job);
        },
        [this](MeterSheet sheet) { m_page.present(std::move(sheet)); },
        [this](const Failure& failure) {
            m_page.present({});
            m_tasks.showFailure(failure);
        });
}

void MetersController::exportTable() {
    if (const auto target = chooseTarget(m_page, tr("Export"), FileKind::Table,
                                         m_page.files().at(0).parent_path() / "meters")) {
        m_tasks.run(
            Lane::Command, tr("Writing"),
            [target, text = asCsv(m_page.table())](const Job&) {
                ResultFile(*target, Overwrite::Allow).write(text);
            },
            [this, target] { m_tasks.showWritten(*target); });
    }
}

void MetersController::exportBandLevels() {
    MeterRequest request{.files = m_page.chosenFiles(),
                         .settings = m_page.settings(),
                         .overwrite = Overwrite::Allow};
    const auto target = request.files.empty()
                            ? std::nullopt
                            : chooseTarget(m_page, tr("Export"), FileKind::Table,
                                           request.files.front().parent_path() / "bands");
    if (!target) {
        return;
    }
    request.settings.withBandLevels = true;
    request.bandsOut = *target;
    m_tasks.run(
        Lane::Command, tr("Writing"),
        [request](const Job& job) {
            for (const MeasuredFile& result : measureFiles(request, job)) {
                if (!result.error.empty()) {
                    throw Error(result.error);
                }
            }
        },
        [this, target] { m_tasks.showWritten(*target); });
}

void MetersController::exportFigures(const std::string& languageCode) {
    const bool hasFigure = !m_page.chosenCharts(&MeterFigures::loudness).empty() ||
                           !m_page.chosenCharts(&MeterFigures::roughness).empty();
    const auto target = hasFigure ? chooseTarget(m_page, tr("Export the figure"), FileKind::Figure,
                                                 m_page.files().at(0).parent_path() / "meters")
                                  : std::nullopt;
    if (!target) {
        return;
    }
    m_tasks.run(
        Lane::Command, tr("Writing"),
        [out = *target, catalogue = catalogueFor(languageCode), files = m_page.chosenFiles(),
         settings = m_page.settings()](const Job& job) {
            const std::vector<Chart> charts = [&] {
                const LanguageScope language(catalogue);
                return chartsOfFiles(files, settings, job);
            }();
            if (charts.empty()) {
                fail("{}: it can no longer be measured. Add it again.", files.front().string());
            }
            ResultFile(out, Overwrite::Allow).write(encodeCharts(charts, out));
        },
        [this, target] { m_tasks.showWritten(*target); });
}

} // namespace auricle
