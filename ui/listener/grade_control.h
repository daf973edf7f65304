#pragma once

#include <QWidget>
#include <optional>

namespace auricle {

/// Shows one signal's grade, and takes another only while it is active.
class GradeControl : public QWidget {
    Q_OBJECT

public:
    explicit GradeControl(const QString& signalName);

    virtual void setGrade(std::optional<double> grade) = 0;
    virtual void setActive(bool active) = 0;
    virtual double yOf(double grade) const = 0;

signals:
    void gradeChosen(double grade);
    /// A click while it is inactive, which leaves its grade alone.
    void activationRequested();
};

} // namespace auricle
