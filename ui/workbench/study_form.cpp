#include "ui/workbench/study_form.h"

#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace auricle {

StudyForm::StudyForm()
    : m_title(new QLineEdit),
      m_rest(makeNumber({}, {0, 180}, 0, tr("min"))),
      m_consent(makeTextBox(
          tr("If there is a text, listeners must agree to it before anything is stored"), 5)),
      m_questionList(new QListWidget),
      m_change(
          makeCommand(tr("Change…"), this, [this] { editQuestion(m_questionList->currentRow()); })),
      m_remove(makeCommand(tr("Remove"), this, &StudyForm::removeQuestion)) {
    m_rest->setSpecialValueText(tr("Never"));
    m_questionList->setFixedHeight(140);
    QFormLayout* const form = makeForm();
    addField(*form, tr("Title"), m_title);
    addField(*form, tr("Offer a rest after"), m_rest);
    addField(*form, tr("Consent"), m_consent);
    addField(*form, tr("Questionnaire"),
             makeColumn({m_questionList,
                         makeRow({makeCommand(tr("Add a question…"), this,
                                              [this] { editQuestion(m_questions.size()); }),
                                  m_change, m_remove, kSpace})},
                        8));
    setLayout(form);

    connect(m_title, &QLineEdit::textEdited, this, [this](const QString& text) {
        emit edited([text](Plan& plan) { plan.title = normalName(text.toStdString()); });
    });
    connect(m_rest, &QDoubleSpinBox::valueChanged, this, [this](double minutes) {
        emit edited([minutes](Plan& plan) { plan.restAfter = Seconds(60 * minutes); });
    });
    connect(m_consent, &QPlainTextEdit::textChanged, this, [this] {
        emit edited([this](Plan& plan) {
            plan.forms.consent = m_consent->toPlainText().trimmed().toStdString();
        });
    });
    connect(m_questionList, &QListWidget::itemActivated, m_change, &QPushButton::click);
}

void StudyForm::present(const Plan& plan) {
    const QSignalBlocker presenting(this);
    if (!m_title->hasFocus()) {
        m_title->setText(toQString(plan.title));
    }
    if (!m_consent->hasFocus()) {
        m_consent->setPlainText(toQString(plan.forms.consent));
    }
    m_rest->setValue(plan.restAfter.count() / 60);
    const int row = m_questionList->currentRow();
    m_questions = plan.forms.questions;
    m_questionList->clear();
    for (const Question& question : m_questions) {
        m_questionList->addItem(toQString(question.label.empty() ? question.name : question.label));
    }
    m_questionList->setCurrentRow(std::min(std::max(row, 0), m_questionList->count() - 1));
    m_change->setEnabled(!m_questions.empty());
    m_remove->setEnabled(!m_questions.empty());
}

void StudyForm::editQuestion(std::size_t row) {
    const Question old = row < m_questions.size() ? m_questions[row] : Question();
    const auto textOf = [](std::optional<double> limit) {
        return limit ? QString::number(*limit) : QString();
    };
    auto* label = new QLineEdit(toQString(old.label));
    auto* name = new QLineEdit(toQString(old.name));
    name->setPlaceholderText(tr("The question itself"));
    QComboBox* const kind =
        makeChoice({}, {tr("Free text"), tr("A number"), tr("One of several choices")});
    auto* least = new QLineEdit(textOf(old.least));
    auto* most = new QLineEdit(textOf(old.most));
    QPlainTextEdit* const choices = makeTextBox(tr("One to a line"), 5);
    auto* required = new QCheckBox(tr("Must be answered"));
    choices->setPlainText(toQString(joinLines(old.choices)));
    required->setChecked(old.required);
    const auto showKind = [=](int index) {
        least->setEnabled(static_cast<Question::Kind>(index) == Question::Kind::Number);
        most->setEnabled(least->isEnabled());
        choices->setEnabled(static_cast<Question::Kind>(index) == Question::Kind::Choice);
    };
    kind->setCurrentIndex(static_cast<int>(old.kind));
    showKind(kind->currentIndex());
    connect(kind, &QComboBox::currentIndexChanged, kind, showKind);

    QFormLayout* const form = makeForm();
    addField(*form, tr("Question"), label);
    addField(*form, tr("Exported as"), name);
    addField(*form, tr("Answer"), kind);
    addField(*form, tr("At least"), least);
    addField(*form, tr("At most"), most);
    addField(*form, tr("Choices"), choices);
    askWith(*this, tr("Question"), makeColumn({form, required}), tr("Save"), [&] {
        const auto numberIn = [](const QLineEdit* line) {
            return parseNumber(line->text().trimmed().replace(',', '.').toStdString());
        };
        // Answers are kept by this name, so a numbered one would inherit a removed question's.
        const QString heading = (name->text().trimmed().isEmpty() ? label : name)->text();
        const Question question{normalName(heading.toStdString()),
                                normalName(label->text().toStdString()),
                                static_cast<Question::Kind>(kind->currentIndex()),
                                required->isChecked(),
                                numberIn(least),
                                numberIn(most),
                                splitLines(choices->toPlainText().toStdString())};
        emit edited([row, question](Plan& plan) {
            std::vector<Question>& questions = plan.forms.questions;
            (row < questions.size() ? questions[row] : questions.emplace_back()) = question;
        });
    });
}

void StudyForm::removeQuestion() {
    const int row = m_questionList->currentRow();
    if (confirm(*this, tr("Remove this question?"),
                tr("Answers that were given to it stay in the study."), tr("Remove"))) {
        emit edited([row](Plan& plan) {
            if (row >= 0 && row < std::ssize(plan.forms.questions)) {
                plan.forms.questions.erase(plan.forms.questions.begin() + row);
            }
        });
    }
}

} // namespace auricle
