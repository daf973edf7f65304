#include "app/controllers/workbench/earphones_controller.h"

#include "app/workflows/earphones/compare_curves.h"
#include "app/workflows/earphones/earphone_setup.h"
#include "app/workflows/earphones/measure_rig.h"
#include "app/workflows/earphones/prepare_earphones.h"
#include "app/workflows/earphones/responses.h"
#include "core/report/earphone_text.h"
#include "db/formats/file_names.h"
#include "ui/plot/encode.h"
#include "ui/plot/figure_view.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"
#include "ui/workbench/curves_pane.h"

namespace auricle {
namespace {

std::filesystem::path freeMeasurementName(const std::filesystem::path& study,
                                          std::string_view typed) {
    const std::string name = fitForFileName(typed);
    const std::filesystem::path folder =
        study.parent_path() / (study.stem().string() + "-measurements");
    create_directories(folder);
    int seating = 1;
    while (exists(nameOfSeating(folder / (name + ".wav"), seating))) {
        ++seating;
    }
    return nameOfSeating(folder / (name + ".wav"), seating);
}

} // namespace

EarphonesController::EarphonesController(EarphonesPage& page, OpenStudy& study, TaskRunner& tasks)
    : m_page(page), m_study(study), m_tasks(tasks) {
    connect(&study, &OpenStudy::reloaded, this, [this] {
        m_page.setFrozen(m_study.overview().isFrozen);
        if (std::exchange(m_restored, m_study.path()) != m_study.path()) {
            restore();
        }
    });
    connect(&page, &EarphonesPage::edited, this, &EarphonesController::save);
    connect(&page, &EarphonesPage::curvesChanged, this, &EarphonesController::showCurves);
    connect(&page.curves(), &CurvesPane::exportRequested, this, &EarphonesController::exportCurves);
    connect(&page, &EarphonesPage::inverseChanged, this, &EarphonesController::showInverse);
    connect(&page, &EarphonesPage::earphoneMeasurementRequested, this,
            &EarphonesController::measureEarphone);
    connect(&page, &EarphonesPage::prepareRequested, this, &EarphonesController::prepare);
    connect(&page, &EarphonesPage::seatingRequested, this, [this] {
        measure("monitor", {},
                [this](const std::filesystem::path& file) { m_page.addSeatings({file}); });
    });
}

void EarphonesController::restore() {
    m_tasks.run(
        Lane::Study, tr("Reading the study"),
        [path = m_study.path()](const Job&) { return readEarphoneSetup(path); },
        [this](const std::optional<EarphonePlan>& plan) {
            if (plan) {
                m_page.present(*plan);
            }
        });
}

void EarphonesController::save() {
    m_tasks.run(
        Lane::Study, tr("Saving the study"),
        [path = m_study.path(), plan = m_page.plan()](const Job&) {
            saveEarphoneSetup(path, plan);
        },
        [] {});
}

void EarphonesController::showCurves() {
    m_tasks.run(
        Lane::Curves, tr("Comparing the earphones"),
        [request = curveRequestOf(m_page.plan())](const Job&) { return compareCurves(request); },
        [this](const ComparedCurves& curves) {
            m_page.curves().showCurves(curves.set, toQStrings(curves.warnings()).join(' '));
        },
        [this](const Failure& failure) { m_page.curves().showCurves({}, failure.shownMessage()); });
}

void EarphonesController::exportCurves() {
    if (const auto target = chooseTarget(m_page, tr("Export the figure"), FileKind::Figure,
                                         m_study.path().parent_path() / "curves")) {
        m_tasks.run(
            Lane::Command, tr("Writing"),
            [target, chart = m_page.curves().chart()](const Job&) {
                ResultFile(*target, Overwrite::Allow).write(encodeCharts({&chart, 1}, *target));
            },
            [this, target] { m_tasks.showWritten(*target); });
    }
}

void EarphonesController::measure(const std::string& name, const Paths& excerpts,
                                  const std::function<void(const std::filesystem::path&)>& adopt) {
    const RigSettings rig = m_page.rig().settings();
    const RigRequest wanted{.outputs = rig.outputs,
                            .inputs = rig.inputs,
                            .sweep = rig.sweep,
                            .earsInTurn = rig.earsInTurn,
                            .driftPpm = rig.driftPpm,
                            .excerpts = excerpts};
    m_tasks.run(
        Lane::Command, tr("Measuring"),
        [wanted, name, study = m_study.path(), form = &m_page.rig()](const Job& job) {
            RigRequest request = wanted;
            request.out = freeMeasurementName(study, name);
            const auto meter = [&](Decibels peakDbfs, double fractionDone) {
                job.report(phrase("Measuring; the input is at {:.0f} dBFS", peakDbfs.value()),
                           std::lround(1000 * fractionDone), 1000);
                QMetaObject::invokeMethod(
                    form, [form, peakDbfs] { form->showLevel(peakDbfs); }, Qt::QueuedConnection);
            };
            return std::pair(request.out, measureRig(request, meter, job));
        },
        [this, adopt](const auto& measured) {
            const auto& [file, result] = measured;
            m_page.rig().showLevel(result.inputPeakDbfs);
            const QString written = tr("Wrote %1.").arg(toQString(file.string()));
            m_tasks.showOutcome(
                result.response ? written + '\n' + toQString(describeMeasurement(*result.response))
                                : written,
                result.warnings);
            adopt(file);
        });
}

void EarphonesController::measureEarphone(const std::string& name, bool asTake) {
    Paths excerpts;
    if (asTake) {
        std::ranges::transform(m_page.plan().excerpts, std::back_inserter(excerpts),
                               &PlannedExcerpt::path);
    }
    if (asTake && excerpts.empty()) {
        m_tasks.showRefusal(tr("Add the excerpts first."));
        return;
    }
    measure(asTake ? name + "-take" : name, excerpts,
            [this, name, asTake](const std::filesystem::path& file) {
                m_page.addEarphone(name, file, asTake);
            });
}

void EarphonesController::showInverse() {
    const EarphonePlan plan = withControlAndTakes(m_page.plan());
    if (plan.monitor.first.empty()) {
        m_tasks.cancel(Lane::Inverse);
        m_page.showInverse({}, {});
        return;
    }
    m_tasks.run(
        Lane::Inverse, tr("Designing the inverse filter"),
        [request = InvertRequest{.seatings = plan.monitor,
                                 .spec = plan.inverse,
                                 .microphones = plan.calibration.microphones}](const Job&) {
            const InverseFilter filter = invertFiles(request).filter;
            std::vector<std::string> sentences = describeInverse(filter);
            sentences.insert(sentences.end(), filter.warnings.begin(), filter.warnings.end());
            return std::pair(drawCharts(filter.charts, FigureView::kWidthPt),
                             toQStrings(sentences).join("\n\n"));
        },
        [this](const auto& shown) { m_page.showInverse(shown.first, shown.second); },
        [this](const Failure& failure) {
            m_page.showInverse({}, failure.shownMessage());
            if (m_page.isVisible()) {
                m_tasks.showFailure(failure);
            }
        });
}

void EarphonesController::prepare() {
    const Plan& design = m_study.draft();
    if ((m_study.overview().study.hasAudio() || m_study.hasPendingMaterial()) &&
        !confirm(m_page, tr("Replace this study's material?"),
                 tr("Its parts and their audio make way for the earphone test."), tr("Replace"))) {
        return;
    }
    EarphonePlan plan = m_page.plan();
    plan.title = design.title;
    plan.forms = design.forms;
    plan.restAfter = design.restAfter;
    plan.settings.instructions = design.parts.front().settings.instructions;
    plan.details = design.details;
    plan.loudness.meter.calibration.state(design.fullScaleSplDb);
    m_study.change(
        tr("Preparing the audio"),
        [plan, path = m_study.path()](const Job& job) {
            return prepareEarphoneStudy(plan, {}, path, Overwrite::Allow, job);
        },
        [this](const EarphoneStudy& study) {
            m_study.discardDraft();
            m_tasks.showOutcome(tr("The earphone test is ready. Audition it under Material, and "
                                   "start its sessions under Panel."),
                                study.created.warnings);
            m_page.showOutcome(
                toQString(describeControl(study.controlDistancesDb) + ' ' + study.controlBasis));
        });
}

} // namespace auricle
