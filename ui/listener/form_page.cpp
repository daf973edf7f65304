#include "ui/listener/form_page.h"

#include "core/language.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace auricle {

FormPage::FormPage()
    : m_title(makeLabel("title")),
      m_text(makeLabel("body")),
      m_agreement(new QCheckBox(tr("I have read this, and I agree to take part"))),
      m_fieldPlace(makeColumn({})),
      m_problem(makeLabel("notice")),
      m_refuse(makeButton("plain", tr("I do not agree"))) {
    QPushButton* const next = makeButton("primary", tr("Continue"));
    addCentredCard(*this, 820)
        ->addLayout(makeColumn(
            {m_title, m_text, m_agreement, m_fieldPlace, m_problem,
             makeRow({m_refuse, kSpace, makeLine("muted", tr("Enter continues")), next})},
            16));
    connect(next, &QPushButton::clicked, this, &FormPage::submit);
    connect(m_refuse, &QPushButton::clicked, this, &FormPage::consentRefused);
}

void FormPage::startOver(const QString& title, const QString& text) {
    m_title->setText(title);
    setOptionalText(*m_text, text);
    showProblem({});
    m_fields.clear();
    delete std::exchange(m_fieldPane, nullptr);
    m_agreement->setChecked(false);
    m_agreement->setVisible(!text.isEmpty());
    m_refuse->setVisible(!text.isEmpty());
}

void FormPage::presentConsent(const std::string& text) {
    startOver(tr("Your consent"), toQString(text));
    setFocusProxy(m_agreement);
}

FormPage::Field FormPage::makeField(const Question& question) {
    if (question.kind == Question::Kind::Choice) {
        QComboBox* const choices = makeChoice({}, {});
        choices->addItem({});
        for (const std::string& choice : question.choices) {
            choices->addItem(toQString(choice));
        }
        return {question, choices, [choices] { return choices->currentText(); }};
    }
    auto* line = new QLineEdit;
    if (question.least && question.most && question.kind == Question::Kind::Number) {
        line->setPlaceholderText(toQString(phrase("{} to {}", *question.least, *question.most)));
    }
    return {question, line, [line, isNumber = question.kind == Question::Kind::Number] {
                return isNumber ? line->text().replace(',', '.') : line->text();
            }};
}

void FormPage::presentQuestions(const std::vector<Question>& questions) {
    startOver(tr("A few questions"), {});
    QVBoxLayout* const column = makeColumn({}, 14);
    for (const Question& question : questions) {
        const QString label = toQString(question.label.empty() ? question.name : question.label);
        QWidget* const editor = m_fields.emplace_back(makeField(question)).editor;
        editor->setAccessibleName(label);
        column->addLayout(makeColumn(
            {makeLabel("plain", question.required ? label : tr("%1 (optional)").arg(label)),
             editor},
            4));
    }
    m_fieldPlace->addWidget(m_fieldPane = makePane(column));
    setFocusProxy(m_fields.front().editor);
}

void FormPage::showProblem(const QString& text) {
    setOptionalText(*m_problem, text);
}

void FormPage::submit() {
    if (m_fields.empty()) {
        if (m_agreement->isChecked()) {
            emit consentGiven();
        } else {
            showProblem(tr("To take part, tick the box. Space does that too."));
        }
        return;
    }
    QuestionnaireAnswers answers;
    for (const auto& [question, editor, answer] : m_fields) {
        answers[question.name] = normalName(answer().toStdString());
        if (!question.accepts(answers[question.name])) {
            showProblem(answer().trimmed().isEmpty()
                            ? tr("Please answer: %1").arg(editor->accessibleName())
                            : tr("Please give a number within the range: %1")
                                  .arg(editor->accessibleName()));
            editor->setFocus();
            return;
        }
    }
    emit answered(answers);
}

} // namespace auricle
