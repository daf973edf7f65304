#pragma once

#include "core/earphones/sweep.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QProgressBar;

namespace auricle {

struct RigSettings {
    /// From 1, the left ear first.
    std::vector<int> outputs{};
    std::vector<int> inputs{};
    SweepSpec sweep{};
    bool earsInTurn = false;
};

/// How the artificial ear is connected and driven, with the level of its inputs.
class RigForm : public QWidget {
    Q_OBJECT

public:
    explicit RigForm(Decibels safeLevelDbfs);

    RigSettings settings() const;
    void showLevel(Decibels peak);

private:
    QComboBox* m_ears;
    std::array<QDoubleSpinBox*, 2> m_outputs;
    std::array<QDoubleSpinBox*, 2> m_inputs;
    QDoubleSpinBox* m_level;
    QDoubleSpinBox* m_length;
    QProgressBar* m_meter;
    QLabel* m_reading;
};

} // namespace auricle
