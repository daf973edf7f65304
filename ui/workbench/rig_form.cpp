#include "ui/workbench/rig_form.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/file_field.h"
#include "ui/workbench/page_parts.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>

namespace auricle {
namespace {

constexpr Interval kChannelNumbers{1, 256};
constexpr int kMeterFloorDbfs = -60;
enum class RigEars { Together, InTurn, One };
enum class DriftSource { Found, Stated };

} // namespace

RigForm::RigForm(Decibels safeLevelDbfs)
    : m_ears(makeChoice({}, {tr("Both together"), tr("One after the other"), tr("Only one")})),
      m_outputs{makeNumber(tr("Left output"), kChannelNumbers, 1),
                makeNumber(tr("Right output"), kChannelNumbers, 2)},
      m_inputs{makeNumber(tr("Left input"), kChannelNumbers, 1),
               makeNumber(tr("Right input"), kChannelNumbers, 2)},
      m_level(makeNumber({}, {-80, 0}, safeLevelDbfs.value(), "dBFS")),
      m_length(makeNumber({}, {0.5, 120}, SweepSpec().seconds, "s", 1)),
      m_driftSource(makeChoice(tr("Clock drift"), {tr("As found"), tr("As stated")})),
      m_drift(makeNumber(tr("Clock drift"), kDriftLimitsPpm, 0, "ppm")),
      m_microphones(new FileField(tr("Microphone calibration"), FileKind::Response, 2)),
      m_calibrators(new FileField(tr("Recorded calibrator"), FileKind::Sound, 2)),
      m_calibratorSpl(makeNumber({}, kCalibratorLimitsDb, RigCalibration().calibratorSplDb.value(),
                                 "dB SPL", 1)),
      m_meter(new QProgressBar),
      m_reading(makeLine("muted")) {
    m_meter->setRange(kMeterFloorDbfs, 0);
    m_meter->setValue(kMeterFloorDbfs);
    m_meter->setTextVisible(false);
    m_reading->setMinimumSize(72, 30);
    QFormLayout* const form = makeForm();
    addField(*form, tr("Ears"), m_ears);
    addField(*form, tr("Outputs, left and right"), makeRow({m_outputs[0], m_outputs[1], kSpace}));
    addField(*form, tr("Inputs, left and right"), makeRow({m_inputs[0], m_inputs[1], kSpace}));
    addField(*form, tr("Level"), m_level);
    addField(*form, tr("Length of the sweep"), m_length);
    addField(*form, tr("Clock drift"), makeRow({m_driftSource, m_drift, kSpace}));
    addField(*form, tr("Input peak"), makeRow({{m_meter, 1}, m_reading}));
    addField(*form, tr("Microphone calibration"), m_microphones);
    addField(*form, tr("Recorded calibrator"), m_calibrators);
    addField(*form, tr("Its level"), m_calibratorSpl);
    setLayout(form);
    for (const QDoubleSpinBox* box : {m_outputs[0], m_outputs[1], m_inputs[0], m_inputs[1], m_level,
                                      m_length, m_drift, m_calibratorSpl}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &RigForm::edited);
    }
    connect(m_ears, &QComboBox::activated, this, &RigForm::edited);
    connect(m_driftSource, &QComboBox::activated, this, &RigForm::edited);
    m_drift->setEnabled(false);
    connect(m_driftSource, &QComboBox::currentIndexChanged, this, [this](int source) {
        m_drift->setEnabled(static_cast<DriftSource>(source) == DriftSource::Stated);
    });
    connect(m_calibrators, &FileField::edited, this, &RigForm::edited);
    connect(m_microphones, &FileField::edited, this, &RigForm::calibrationEdited);
    connect(m_ears, &QComboBox::currentIndexChanged, this, [this](int ears) {
        m_outputs[1]->setEnabled(static_cast<RigEars>(ears) != RigEars::One);
        m_inputs[1]->setEnabled(m_outputs[1]->isEnabled());
    });
}

RigSettings RigForm::settings() const {
    const auto ears = static_cast<RigEars>(m_ears->currentIndex());
    RigSettings settings{.sweep = {.rateHz = 0,
                                   .seconds = m_length->value(),
                                   .levelDbfs = Decibels(m_level->value())},
                         .earsInTurn = ears == RigEars::InTurn};
    for (std::size_t ear = 0; ear < (ears == RigEars::One ? 1 : 2); ++ear) {
        settings.outputs.push_back(qRound(m_outputs.at(ear)->value()));
        settings.inputs.push_back(qRound(m_inputs.at(ear)->value()));
    }
    if (static_cast<DriftSource>(m_driftSource->currentIndex()) == DriftSource::Stated) {
        settings.driftPpm = m_drift->value();
    }
    return settings;
}

RigCalibration RigForm::calibration() const {
    return {m_microphones->files(), m_calibrators->files(), Decibels(m_calibratorSpl->value())};
}

void RigForm::present(const EarphonePlan& plan) {
    const QSignalBlocker quiet(this);
    m_microphones->setFiles(plan.calibration.microphones);
    m_calibrators->setFiles(plan.calibration.calibrators);
    m_calibratorSpl->setValue(plan.calibration.calibratorSplDb.value());
    const RigSettings rig = plan.rig.value_or(settings());
    const RigEars both = rig.earsInTurn ? RigEars::InTurn : RigEars::Together;
    m_ears->setCurrentIndex(static_cast<int>(rig.outputs.size() == 1 ? RigEars::One : both));
    for (std::size_t ear = 0;
         ear < std::min({rig.outputs.size(), rig.inputs.size(), m_outputs.size()}); ++ear) {
        m_outputs.at(ear)->setValue(rig.outputs[ear]);
        m_inputs.at(ear)->setValue(rig.inputs[ear]);
    }
    m_level->setValue(rig.sweep.levelDbfs.value());
    m_length->setValue(rig.sweep.seconds);
    m_driftSource->setCurrentIndex(
        static_cast<int>(rig.driftPpm ? DriftSource::Stated : DriftSource::Found));
    m_drift->setValue(rig.driftPpm.value_or(0));
}

void RigForm::showLevel(Decibels peak) {
    const double peakDbfs = peak.value();
    m_meter->setValue(qRound(std::clamp<double>(peakDbfs, kMeterFloorDbfs, 0)));
    m_reading->setText(peakDbfs < kMeterFloorDbfs ? QString()
                                                  : QString("%1 dBFS").arg(qRound(peakDbfs)));
}

} // namespace auricle
