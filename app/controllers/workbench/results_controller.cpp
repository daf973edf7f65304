#include "app/controllers/workbench/results_controller.h"

#include "app/workflows/panel/export_ratings.h"
#include "app/workflows/panel/overrule.h"
#include "core/stats/option_keys.h"
#include "core/text.h"
#include "ui/workbench/dialogs.h"

namespace auricle {

ResultsController::ResultsController(ResultsPage& page, OpenStudy& study, TaskRunner& tasks)
    : m_page(page), m_study(study), m_tasks(tasks) {
    connect(&study, &OpenStudy::reloaded, this, [this] {
        if (std::exchange(m_savedOptions, m_study.overview().savedOptions) !=
            m_study.overview().savedOptions) {
            m_page.showOptions(withSaved({}, m_savedOptions));
        }
        invalidate();
    });
    connect(&study, &OpenStudy::changed, this, [this] {
        m_page.showStudy(m_study.draft(), m_study.part(), m_study.overview().isFrozen);
        if (std::exchange(m_part, m_study.part()) != m_study.part()) {
            invalidate();
        }
    });
    connect(&page, &ResultsPage::partChosen, &study, &OpenStudy::selectPart);
    connect(&page, &ResultsPage::optionsChanged, this, &ResultsController::saveOptions);
    connect(&page, &ResultsPage::viewChanged, this, &ResultsController::refresh);
    connect(&page, &ResultsPage::figureExportRequested, this, &ResultsController::exportFigure);
    connect(&page, &ResultsPage::ratingsExportRequested, this, &ResultsController::exportTable);
    connect(&page, &ResultsPage::reportRequested, this, &ResultsController::exportReport);
    connect(&page, &ResultsPage::tableExportRequested, this,
            [this] { publish(tr("Export the table of results"), FileKind::Markup, "results"); });
    connect(&page, &ResultsPage::overruled, this,
            [this](const std::string& listener, std::optional<bool> excluded,
                   const std::string& reason) {
                const OverruleRequest decision{m_study.path(), listener, excluded, reason,
                                               request().part};
                m_study.change(
                    tr("Saving the study"), [decision](const Job&) { overruleScreening(decision); },
                    [] {});
            });
}

void ResultsController::setActive(bool isActive) {
    m_isActive = isActive;
    if (!m_isShown) {
        refresh();
    }
}

AnalysisRequest ResultsController::request() const {
    return {.source = m_study.path(),
            .options = m_page.options(),
            .part = static_cast<int>(m_part) + 1,
            .isForReaders = true};
}

void ResultsController::saveOptions() {
    m_tasks.run(
        Lane::Study, tr("Saving the study"),
        [path = m_study.path(), options = m_page.options()](const Job&) {
            saveAnalysisOptions(path, options);
        },
        [] {});
    m_study.reload();
}

void ResultsController::invalidate() {
    m_analysis.reset();
    refresh();
}

void ResultsController::refresh() {
    m_isShown = false;
    m_tasks.cancel(Lane::Results);
    if (!m_study.overview().isFrozen) {
        m_page.present({});
        return;
    }
    if (!m_isActive) {
        return;
    }
    // Resampling takes most of the time, and few views show anything that comes of it.
    AnalysisRequest wanted = request();
    const ResultView view = m_page.view();
    if (view != ResultView::Distributions &&
        wanted.options.contrastTest < ContrastTest::Permutation) {
        wanted.options.resampling.resamples = 0;
    }
    const bool isEnough = m_analysis && m_analysis->options.resampling.resamples >=
                                            wanted.options.resampling.resamples;
    m_tasks.run(
        Lane::Results, tr("Analysing"),
        [wanted, view, attribute = m_page.attribute(),
         known = isEnough ? m_analysis : nullptr](const Job& job) {
            const auto analysis =
                known ? known : std::make_shared<const Analysis>(analyze(wanted, job).analysis);
            return std::pair(analysis, std::make_shared<ResultSheet>(
                                           makeResultSheet(*analysis, view, attribute)));
        },
        [this](const auto& result) {
            m_analysis = result.first;
            m_isShown = true;
            m_page.present(std::move(*result.second));
        });
}

std::filesystem::path ResultsController::suggestedName(std::string_view what) const {
    return m_study.path().parent_path() /
           fmt::format("{}-{}", m_study.path().stem().string(), what);
}

void ResultsController::exportFigure() {
    const FigureKind kind = figureOf(m_page.view()).value_or(FigureKind::Means);
    if (const auto target = chooseTarget(m_page, tr("Export the figure"), FileKind::Figure,
                                         suggestedName(keyOf(kFigureKinds, kind)))) {
        FigureRequest figure{{request(), *target, Overwrite::Allow, m_page.exportLanguage()}, kind};
        figure.analysis.attribute = m_page.attribute();
        m_tasks.run(
            Lane::Command, tr("Writing"), [figure](const Job& job) { writeFigure(figure, job); },
            [this, target] { m_tasks.showWritten(*target); });
    }
}

void ResultsController::exportTable() {
    if (const auto target = chooseTarget(m_page, tr("Export the ratings"), FileKind::Table,
                                         suggestedName("ratings"))) {
        m_tasks.run(
            Lane::Command, tr("Writing"),
            [study = m_study.path(), target](const Job&) {
                exportRatings(study, *target, Overwrite::Allow);
            },
            [this, target] { m_tasks.showWritten(*target); });
    }
}

void ResultsController::exportReport() {
    publish(tr("Write the report"), FileKind::Report, "report");
}

void ResultsController::publish(const QString& title, FileKind kind, std::string_view name) {
    if (const auto target = chooseTarget(*m_page.window(), title, kind, suggestedName(name))) {
        ReportRequest report{request(), *target, Overwrite::Allow, m_page.exportLanguage()};
        report.analysis.part.reset();
        m_study.flush();
        m_tasks.run(
            Lane::Command, tr("Writing"), [report](const Job& job) { writeReport(report, job); },
            [this, target] { m_tasks.showWritten(*target); });
    }
}

} // namespace auricle
