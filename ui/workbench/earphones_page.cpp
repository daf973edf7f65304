#include "ui/workbench/earphones_page.h"

#include "core/experiment/folder_layout.h"
#include "core/methods/multi/multi.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/plot/figure_view.h"
#include "ui/widgets.h"
#include "ui/workbench/curves_pane.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>

namespace auricle {
namespace {

/// After the file, or after its folder where that says more.
template <typename Named>
std::string newNameFor(const std::filesystem::path& file, const std::vector<Named>& others,
                       const std::string& wanted = {}) {
    const auto isTaken = [&](const std::string& name) {
        return std::ranges::count(others, asciiLower(name),
                                  [](const Named& other) { return asciiLower(other.name); }) > 0;
    };
    const std::string stem = wanted.empty() ? normalName(file.stem().string()) : wanted;
    const std::string base = isReferenceName(stem) || isTaken(stem)
                                 ? normalName(file.parent_path().filename().string())
                                 : stem;
    std::string name = base;
    for (int number = 2; name.empty() || isTaken(name); ++number) {
        name = fmt::format("{} ({})", base, number);
    }
    return name;
}

QString describeEarphone(const PlannedEarphone& earphone) {
    QStringList files;
    for (const std::filesystem::path& file : earphone.response.all()) {
        files << toQString(file.filename().string());
    }
    return toQString(earphone.name) + "   ·   " +
           (earphone.recordings.empty() ? files.join(", ") : toQString(phrase("recorded")));
}

} // namespace

EarphonesPage::EarphonesPage(Decibels safeLevelDbfs)
    : m_steps(new QTabWidget),
      m_next(makeCommand(tr("Next step"), this,
                         [this] { m_steps->setCurrentIndex(m_steps->currentIndex() + 1); })),
      m_rig(new RigForm(safeLevelDbfs)),
      m_seatings(new SourceList(tr("Seatings of the monitor headphone"),
                                tr("Put the headphone that listeners will wear on the artificial "
                                   "ear, and measure. Reseat it and measure again, three to five "
                                   "times; the last is then kept as the control. Or drop impulse "
                                   "responses or curves here."),
                                FileKind::Response)),
      m_excerpts(new SourceList(
          tr("Excerpts"), tr("The music, untouched. Each file becomes an item."), FileKind::Sound)),
      m_earphones(new SourceList(tr("Earphones"),
                                 tr("An impulse response or a curve for each. A recording of the "
                                    "excerpts through an earphone also keeps its distortion."),
                                 FileKind::Response)),
      m_curves(new CurvesPane),
      m_figure(new FigureView(tr("The response, its inverse and the corrected result"))),
      m_inverseSummary(makeLabel("plain")),
      m_lowHz(makeNumber({}, kBandLimitsHz, m_plan.inverse.bandHz.low, "Hz")),
      m_highHz(makeNumber({}, kBandLimitsHz, m_plan.inverse.bandHz.high, "Hz")),
      m_boost(makeNumber({}, kBoostLimitsDb, m_plan.inverse.maxBoostDb.value(), "dB")),
      m_phase(new Choice<FilterPhase>({}, {{tr("Minimum"), FilterPhase::Minimum},
                                           {tr("Linear"), FilterPhase::Linear},
                                           {tr("Complex"), FilterPhase::Complex}})),
      m_method(new Choice<Method>(
          {}, {{tr("Timbre, against a reference (MUSHR)"), methods::mushr()},
               {tr("Liking, with the target hidden among them"), methods::multi()}})),
      m_phon(makeNumber({}, kPhonTargets, *m_plan.loudness.level, "phon")),
      m_field(makeFieldChoice()),
      m_readiness(makeLabel("muted")),
      m_prepare(
          makeCommand(tr("Prepare the study"), this, &EarphonesPage::prepareRequested, "primary")),
      m_outcome(makeLabel("plain")) {
    m_steps->addTab(makeMeasuringStep(), tr("1  Measure"));
    m_steps->addTab(makeInspectingStep(), tr("2  Inspect"));
    m_steps->addTab(makeEarphoneStep(), tr("3  Add earphones"));
    m_steps->addTab(m_curves, tr("4  Compare"));
    m_steps->addTab(makePreparingStep(), tr("5  Prepare"));
    connect(m_curves, &CurvesPane::targetChanged, this, &EarphonesPage::noteEarphones);
    connect(m_rig, &RigForm::edited, this, &EarphonesPage::edited);
    connect(m_rig, &RigForm::calibrationEdited, this, [this] {
        noteEarphones();
        emit inverseChanged();
    });
    for (const QDoubleSpinBox* box : {m_lowHz, m_highHz, m_boost, m_phon}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &EarphonesPage::edited);
    }
    for (const QComboBox* box : std::initializer_list<QComboBox*>{m_phase, m_method, m_field}) {
        connect(box, &QComboBox::activated, this, &EarphonesPage::edited);
    }
    connect(this, &EarphonesPage::edited, this, &EarphonesPage::refresh);
    setLayout(makeColumn(
        {makeRow({makeLine("heading", tr("Earphones")), kSpace, m_next}), {m_steps, 1}}));
    setFocusProxy(m_steps);
    connect(m_steps, &QTabWidget::currentChanged, this, &EarphonesPage::refresh);
    showInverse({}, {});
    refresh();
}

QWidget* EarphonesPage::makeMeasuringStep() {
    m_seatings->addButton(
        makeCommand(tr("Measure a seating"), this, &EarphonesPage::seatingRequested, "primary"));
    connect(m_seatings, &SourceList::filesAdded, this, &EarphonesPage::addSeatings);
    connect(m_seatings, &SourceList::removed, this, [this](int row) {
        auto& [first, right] = m_plan.monitor;
        row < std::ssize(first) ? first.erase(first.begin() + row)
                                : right.erase(right.begin() + row - std::ssize(first));
        addSeatings({});
    });
    return makePane(makeRow(
        {{m_seatings, 1},
         {makeCard(makeColumn(
              {makeLabel("section", tr("The rig")),
               makeLabel("muted", tr("It uses the sound device of the Settings menu. Start "
                                     "quietly; measuring stops at once if an input clips.")),
               m_rig, kSpace},
              8)),
          1}},
        16));
}

QWidget* EarphonesPage::makeInspectingStep() {
    QFormLayout* const form = makeForm();
    addField(*form, tr("Correct from"), m_lowHz);
    addField(*form, tr("Up to"), m_highHz);
    addField(*form, tr("Largest boost"), m_boost);
    addField(*form, tr("Phase"), m_phase);
    for (const QDoubleSpinBox* box : {m_lowHz, m_highHz, m_boost}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &EarphonesPage::inverseChanged);
    }
    connect(m_phase, &QComboBox::activated, this, &EarphonesPage::inverseChanged);
    QFrame* const side = makeCard(
        makeColumn({makeLabel("section", tr("Inverse filter")), form, m_inverseSummary, kSpace}));
    side->setFixedWidth(300);
    return makePane(makeRow({{makeCard(makeColumn({m_figure})), 1}, side}, 16));
}

QWidget* EarphonesPage::makeEarphoneStep() {
    auto* menu = new QMenu(this);
    const auto measure = [this](bool asTake) {
        if (const auto name =
                askText(*this, tr("Earphones"),
                        tr("Put the earphone on the artificial ear. What is it called?"))) {
            emit earphoneMeasurementRequested(normalName(*name), asTake);
        }
    };
    menu->addAction(tr("Measure its response…"), this, [measure] { measure(false); });
    menu->addAction(tr("Record the excerpts through it…"), this, [measure] { measure(true); });
    menu->addAction(tr("Add recordings of the excerpts…"), this, [this] {
        addEarphoneFiles(chooseFiles(*this, tr("One take for each earphone"), FileKind::Sound),
                         true);
    });
    menu->addSeparator();
    menu->addAction(tr("Take the chosen one's files as separate earphones"), this,
                    &EarphonesPage::separateEarphone);
    m_earphones->addButton(makeMenuButton(tr("Measure or record"), menu));
    connect(m_earphones, &SourceList::filesAdded, this,
            [this](const Paths& files) { addEarphoneFiles(files, false); });
    connect(m_earphones, &SourceList::removed, this, [this](int row) {
        m_plan.earphones.erase(m_plan.earphones.begin() + row);
        noteEarphones();
    });
    connect(m_excerpts, &SourceList::filesAdded, this, [this](const Paths& files) {
        for (const std::filesystem::path& file : files) {
            if (std::ranges::count(m_plan.excerpts, file, &PlannedExcerpt::path) == 0) {
                m_plan.excerpts.push_back({newNameFor(file, m_plan.excerpts), file});
            }
        }
        emit edited();
    });
    connect(m_excerpts, &SourceList::removed, this, [this](int row) {
        const auto forget = [row](PlannedEarphone& earphone) {
            if (Paths& takes = earphone.recordings; takes.size() > 1 && row < std::ssize(takes)) {
                takes.erase(takes.begin() + row);
            }
        };
        std::ranges::for_each(m_plan.earphones, forget);
        forget(m_plan.control);
        m_plan.excerpts.erase(m_plan.excerpts.begin() + row);
        emit edited();
    });
    return makePane(makeRow({{m_excerpts, 1}, {m_earphones, 1}}, 16));
}

QWidget* EarphonesPage::makePreparingStep() {
    m_field->setValue(m_plan.loudness.meter.calibration.field);
    QFormLayout* const form = makeForm();
    addField(*form, tr("Listeners judge"), makeRow({m_method, kSpace}));
    addField(*form, tr("Loudness of each excerpt"), m_phon);
    addField(*form, tr("The headphone imitates"), makeRow({m_field, kSpace}));
    return makePane(makeColumn(
        {makeCard(makeColumn(
             {makeLabel("section", tr("A blind test")),
              makeLabel("muted",
                        tr("Each earphone is filtered by the inverse of the monitor headphone, "
                           "aligned, and matched in loudness. The monitor headphone joins them as "
                           "a control. The playback level comes from the rig's calibrator, or else "
                           "is the one calibrated under Material.")),
              form, makeRow({m_prepare, {m_readiness, 1}}, 16), m_outcome})),
         kSpace}));
}

EarphonePlan EarphonesPage::plan() const {
    EarphonePlan plan = m_plan;
    plan.inverse.bandHz = {m_lowHz->value(), m_highHz->value()};
    plan.inverse.phase = m_phase->value();
    plan.inverse.maxBoostDb = Decibels(m_boost->value());
    plan.settings = earphoneSettings(m_method->value());
    plan.target = m_curves->target();
    plan.rig = m_rig->settings();
    plan.calibration = m_rig->calibration();
    plan.loudness.level = m_phon->value();
    plan.loudness.meter.calibration.field = m_field->value();
    return plan;
}

void EarphonesPage::present(const EarphonePlan& plan) {
    {
        const QSignalBlocker quiet(this);
        m_plan = plan;
        m_lowHz->setValue(plan.inverse.bandHz.low);
        m_highHz->setValue(plan.inverse.bandHz.high);
        m_boost->setValue(plan.inverse.maxBoostDb.value());
        m_phase->setValue(plan.inverse.phase);
        m_method->setValue(plan.settings.needsReference() ? methods::mushr() : methods::multi());
        m_phon->setValue(plan.loudness.level.value_or(m_phon->value()));
        m_field->setValue(plan.loudness.meter.calibration.field);
        m_curves->setTarget(plan.target);
        m_rig->present(plan);
    }
    refresh();
    emit inverseChanged();
    emit curvesChanged();
}

void EarphonesPage::addSeatings(const Paths& files) {
    for (const std::filesystem::path& file : files) {
        const bool isRight = !m_plan.monitor.right.empty() && earInName(file) == Ear::Right;
        (isRight ? m_plan.monitor.right : m_plan.monitor.first).push_back(file);
    }
    emit edited();
    emit inverseChanged();
}

void EarphonesPage::noteEarphones() {
    emit edited();
    emit curvesChanged();
}

void EarphonesPage::addEarphoneFiles(const Paths& files, bool areTakes) {
    if (areTakes) {
        for (const std::filesystem::path& file : files) {
            addEarphone(newNameFor(file, m_plan.earphones), file, true);
        }
        return;
    }
    Paths unplaced;
    for (const std::filesystem::path& file : files) {
        // The other ear may come later.
        const auto own = std::ranges::find_if(m_plan.earphones, [&](const PlannedEarphone& each) {
            return each.response.right.empty() && !each.response.first.empty() &&
                   groupByEarphone({each.response.first.front(), file}).size() == 1;
        });
        if (own == m_plan.earphones.end()) {
            unplaced.push_back(file);
        } else if (std::ranges::count(own->response.first, file) == 0) {
            own->response.first.push_back(file);
        }
    }
    addResponses(groupByEarphone(unplaced));
}

void EarphonesPage::addResponses(const std::vector<NamedResponse>& responses) {
    {
        const QSignalBlocker quiet(this);
        for (const auto& [wanted, files] : responses) {
            const std::string name = newNameFor(files.first.front(), m_plan.earphones, wanted);
            for (const std::filesystem::path& file : files.first) {
                addEarphone(name, file, false);
            }
        }
    }
    noteEarphones();
}

void EarphonesPage::separateEarphone() {
    const int row = m_earphones->currentRow();
    if (const Paths files = row < 0 ? Paths() : m_plan.earphones[row].response.all();
        files.size() > 1) {
        m_plan.earphones.erase(m_plan.earphones.begin() + row);
        addResponses(groupByEarphone(files, true));
    }
}

void EarphonesPage::addEarphone(const std::string& name, const std::filesystem::path& file,
                                bool isTake) {
    const bool isTaken = name.empty() || isReservedCondition(name) ||
                         asciiLower(name) == asciiLower(m_plan.control.name) ||
                         asciiLower(name) == kTargetCondition;
    const std::string freeName = isTaken ? name + '_' : name;
    const auto known = std::ranges::find(m_plan.earphones, freeName, &PlannedEarphone::name);
    PlannedEarphone& earphone = known == m_plan.earphones.end()
                                    ? m_plan.earphones.emplace_back(PlannedEarphone{freeName})
                                    : *known;
    earphone.recordings = isTake ? Paths{file} : Paths();
    if (!isTake) {
        earphone.response.first.push_back(file);
    }
    noteEarphones();
}

void EarphonesPage::showInverse(Drawing figure, const QString& summary) {
    m_figure->setDrawing(std::move(figure));
    m_inverseSummary->setText(summary.isEmpty() ? tr("Measure the monitor headphone first.")
                                                : summary);
}

void EarphonesPage::showOutcome(const QString& text) {
    m_outcome->setText(text);
}

void EarphonesPage::setFrozen(bool isFrozen) {
    m_isFrozen = isFrozen;
    refresh();
}

void EarphonesPage::refresh() {
    QStringList seatings;
    for (const std::filesystem::path& file : m_plan.monitor.all()) {
        seatings << toQString(file.filename().string());
    }
    QStringList excerpts;
    for (const PlannedExcerpt& excerpt : m_plan.excerpts) {
        excerpts << toQString(excerpt.name);
    }
    QStringList earphones;
    for (const PlannedEarphone& earphone : m_plan.earphones) {
        earphones << describeEarphone(earphone);
    }
    m_seatings->present(seatings);
    m_excerpts->present(excerpts);
    m_earphones->present(earphones);
    m_next->setEnabled(m_steps->currentIndex() + 1 < m_steps->count());

    QString lack;
    if (m_isFrozen) {
        lack = tr("This study has ratings already. Make a new one for the earphones.");
    } else if (seatings.isEmpty()) {
        lack = tr("Measure the monitor headphone first.");
    } else if (excerpts.isEmpty() || earphones.isEmpty()) {
        lack = tr("Add at least one excerpt and one earphone.");
    } else if (const std::size_t most = plan().mostEarphones(); m_plan.earphones.size() > most) {
        lack = tr("A trial takes up to %1 earphones.").arg(most);
    }
    m_readiness->setText(lack);
    m_prepare->setEnabled(lack.isEmpty());
}

} // namespace auricle
