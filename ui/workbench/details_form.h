#pragma once

#include "ui/workbench/study_form.h"

class QCheckBox;
class QTableWidget;

namespace auricle {

/// What the report says of the authors and the set-up, and how it names and orders the conditions.
class DetailsForm : public QWidget {
    Q_OBJECT

public:
    DetailsForm();

    void present(const Plan& plan, const Study& saved);

signals:
    void edited(const auricle::PlanEdit& edit);

private:
    void rename(int row);
    void moveRow(int step);

    std::vector<QLineEdit*> m_texts;
    QCheckBox* m_byMean;
    QTableWidget* m_names;
    QPushButton* m_earlier;
    QPushButton* m_later;
    std::vector<std::string> m_conditions;
};

} // namespace auricle
