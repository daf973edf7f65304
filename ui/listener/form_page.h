#pragma once

#include "core/experiment/panel_member.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace auricle {

/// The consent before a session, or the questionnaire after it.
class FormPage : public QWidget {
    Q_OBJECT

public:
    FormPage();

    void presentConsent(const std::string& text);
    void presentQuestions(const std::vector<Question>& questions);
    void showProblem(const QString& text);
    /// Does what Enter does: goes on, or says what is missing.
    void submit();

signals:
    void consentGiven();
    void consentRefused();
    void answered(const auricle::QuestionnaireAnswers& answers);

private:
    struct Field {
        Question question;
        QWidget* editor;
        std::function<QString()> answer;
    };

    void startOver(const QString& title, const QString& text);
    static Field makeField(const Question& question);

    QLabel* m_title;
    QLabel* m_text;
    QCheckBox* m_agreement;
    QVBoxLayout* m_fieldPlace;
    QWidget* m_fieldPane = nullptr;
    QLabel* m_problem;
    QPushButton* m_refuse;
    std::vector<Field> m_fields;
};

} // namespace auricle
