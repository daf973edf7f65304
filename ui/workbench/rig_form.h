#pragma once

#include "core/earphones/earphone_plan.h"
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QProgressBar;

namespace auricle {

class FileField;

/// How the artificial ear is connected and driven, with the level of its inputs.
class RigForm : public QWidget {
    Q_OBJECT

public:
    explicit RigForm(Decibels safeLevelDbfs);

    RigSettings settings() const;
    RigCalibration calibration() const;
    void present(const EarphonePlan& plan);
    void showLevel(Decibels peak);

signals:
    void edited();
    void calibrationEdited();

private:
    QComboBox* m_ears;
    std::array<QDoubleSpinBox*, 2> m_outputs;
    std::array<QDoubleSpinBox*, 2> m_inputs;
    QDoubleSpinBox* m_level;
    QDoubleSpinBox* m_length;
    QComboBox* m_driftSource;
    QDoubleSpinBox* m_drift;
    FileField* m_microphones;
    FileField* m_calibrators;
    QDoubleSpinBox* m_calibratorSpl;
    QProgressBar* m_meter;
    QLabel* m_reading;
};

} // namespace auricle
