#pragma once

#include "core/experiment/scale.h"
#include "ui/listener/grade_control.h"

#include <map>

class QAbstractButton;

namespace auricle {

/// A large button for each category of a scale, with the best at the top.
class CategoryButtons : public GradeControl {
    Q_OBJECT

public:
    /// A category without a label shows its number in any case.
    enum class Face { Number, Label, KeyAndLabel };

    CategoryButtons(const LabelledScale& grading, const QString& signalName, Face face);

    void setGrade(std::optional<double> grade) override;
    void setActive(bool active) override;
    double yOf(double grade) const override;

private:
    bool m_active = false;
    std::map<double, QAbstractButton*> m_buttons;
};

} // namespace auricle
