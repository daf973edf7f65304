#pragma once

#include "core/experiment/plan.h"

#include <QWidget>

#include <functional>

class QDoubleSpinBox;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace auricle {

using PlanEdit = std::function<void(Plan&)>;

/// What holds for all parts: the title, rests, the consent and the questionnaire.
class StudyForm : public QWidget {
    Q_OBJECT

public:
    StudyForm();

    void present(const Plan& plan);

signals:
    void edited(const auricle::PlanEdit& edit);

private:
    /// A row beyond the last adds one.
    void editQuestion(std::size_t row);
    void removeQuestion();

    QLineEdit* m_title;
    QDoubleSpinBox* m_rest;
    QPlainTextEdit* m_consent;
    QListWidget* m_questionList;
    QPushButton* m_change;
    QPushButton* m_remove;
    std::vector<Question> m_questions;
};

} // namespace auricle
