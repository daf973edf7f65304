#include "ui/workbench/part_form.h"

#include "core/experiment/plan_editing.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/page_parts.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace auricle {
namespace {

constexpr std::array kMethodsInOrder{Method::Mushra, Method::Mushr, Method::Bs1116, Method::Paired,
                                     Method::Abx};

} // namespace

PartForm::PartForm() : m_form(makeForm()) {
    setLayout(m_form);
    addTextRows();
    addScaleRows();
    addConditionRow(tr("Low anchor"), &PartSettings::lowAnchor, Method::Mushra,
                    {{tr("Standard, 3.5 kHz low-pass"), kLowAnchor}, {tr("None"), ""}});
    addConditionRow(tr("Mid anchor"), &PartSettings::midAnchor, Method::Mushra,
                    {{tr("Standard, 7 kHz low-pass"), kMidAnchor}, {tr("None"), ""}});
    addConditionRow(tr("Baseline"), &PartSettings::baseline, Method::Paired,
                    {{tr("None: compare all pairs"), ""}, {tr("Reference"), kReference}});
    addTrialRows();
    addQualificationRow();
}

void PartForm::addRow(const QString& label, QWidget* field,
                      std::function<void(const PlannedPart&)> show,
                      std::function<bool(const PartSettings&)> applies, bool isText) {
    addField(*m_form, label, field);
    m_rows.push_back({field, std::move(show), std::move(applies), isText});
}

void PartForm::edit(const SettingsEdit& change) {
    if (!m_isPresenting) {
        emit edited(change);
    }
}

void PartForm::present(const PlannedPart& part, bool isFrozen, bool isAnotherPart) {
    const QScopedValueRollback presenting(m_isPresenting, true);
    for (const Row& row : m_rows) {
        m_form->setRowVisible(row.field, !row.applies || row.applies(part.settings));
        row.field->setEnabled(row.isText || !isFrozen);
        if (isAnotherPart || !row.field->hasFocus()) {
            row.show(part);
        }
    }
}

void PartForm::addTextRows() {
    QComboBox* const method = makeChoice({}, {});
    for (const Method each : kMethodsInOrder) {
        method->addItem(toQString(methodTitle(each)));
    }
    addRow(tr("Method"), method, [method](const PlannedPart& part) {
        method->setCurrentIndex(static_cast<int>(
            std::ranges::find(kMethodsInOrder, part.settings.method) - kMethodsInOrder.begin()));
    });
    connect(method, &QComboBox::activated, this, [this](int index) {
        edit(
            [index](PartSettings& settings) { changeMethod(settings, kMethodsInOrder.at(index)); });
    });

    auto* title = new QLineEdit;
    title->setPlaceholderText(tr("For the report; listeners never see it"));
    addRow(
        tr("Title of the part"), title,
        [title](const PlannedPart& part) { title->setText(toQString(part.settings.title)); }, {},
        true);
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) {
        edit([text](PartSettings& settings) { settings.title = normalName(text.toStdString()); });
    });

    QPlainTextEdit* const instructions =
        makeTextBox(tr("Shown above the method's own instructions"), 3);
    addRow(
        tr("Instructions"), instructions,
        [instructions](const PlannedPart& part) {
            instructions->setPlainText(toQString(part.settings.instructions));
        },
        {}, true);
    connect(instructions, &QPlainTextEdit::textChanged, this, [this, instructions] {
        edit([instructions](PartSettings& settings) {
            settings.instructions = instructions->toPlainText().trimmed().toStdString();
        });
    });
}

void PartForm::addScaleRows() {
    QDoubleSpinBox* const bottom = makeNumber(tr("Bottom of the scale"), {-999, 999}, 0);
    QDoubleSpinBox* const top = makeNumber(tr("Top of the scale"), {-999, 999}, 100);
    QComboBox* const step = makeChoice(tr("Step"), {"1", "0.1", "0.01"});
    for (QWidget* field : {bottom, top}) {
        field->setFixedWidth(88);
    }
    addRow(
        tr("Scale"),
        makePane(makeRow(
            {bottom, makeLine("muted", "–"), top, makeLine("muted", tr("Step")), step, kSpace})),
        [=](const PlannedPart& part) {
            bottom->setValue(part.settings.scale().bottom);
            top->setValue(part.settings.scale().top);
            step->setCurrentIndex(part.settings.scale().decimals);
        },
        [](const PartSettings& settings) { return isMultiStimulus(settings.method); });
    const auto editRange = [=, this] {
        edit([=](PartSettings& settings) {
            settings.ownScale = Scale{bottom->value(), top->value(), step->currentIndex()};
        });
    };
    connect(bottom, &QDoubleSpinBox::valueChanged, this, editRange);
    connect(top, &QDoubleSpinBox::valueChanged, this, editRange);
    connect(step, &QComboBox::activated, this, editRange);

    QComboBox* const preset = makeChoice({}, {tr("Seven steps of quality (BS.1284)"),
                                              tr("Five steps of width"), tr("The labels below")});
    addRow(
        tr("Scale"), preset,
        [preset](const PlannedPart& part) {
            const int ownIndex = part.settings.labels == widthLabels() ? 1 : 2;
            preset->setCurrentIndex(part.settings.labels.empty() ? 0 : ownIndex);
        },
        [](const PartSettings& settings) { return settings.method == Method::Paired; });
    connect(preset, &QComboBox::activated, this, [this](int index) {
        edit([index](PartSettings& settings) {
            const std::array choices{std::vector<std::string>(), widthLabels(),
                                     settings.rules().grading.labels};
            settings.labels = choices.at(index);
        });
    });

    QPlainTextEdit* const labels =
        makeTextBox(tr("One to a line, from the top down. Empty for the standard's."), 3);
    addRow(
        tr("Own labels"), labels,
        [labels](const PlannedPart& part) {
            labels->setPlainText(toQString(part.settings.labels.empty()
                                               ? ""
                                               : joinLines(part.settings.rules().grading.labels)));
        },
        [](const PartSettings& settings) { return settings.method != Method::Abx; });
    connect(labels, &QPlainTextEdit::textChanged, this, [this, labels] {
        edit([labels](PartSettings& settings) {
            settings.labels = splitLines(labels->toPlainText().toStdString());
        });
    });
}

void PartForm::addConditionRow(
    const QString& label, std::string PartSettings::* role, Method method,
    const std::vector<std::pair<QString, std::string_view>>& fixedChoices) {
    QComboBox* const choice = makeChoice({}, {});
    addRow(
        label, choice,
        [=](const PlannedPart& part) {
            choice->clear();
            for (const auto& [text, name] : fixedChoices) {
                choice->addItem(text, toQString(name));
            }
            for (const std::string& name : part.conditions()) {
                choice->addItem(toQString(name), toQString(name));
            }
            choice->setCurrentIndex(choice->findData(toQString(part.settings.*role)));
        },
        [method](const PartSettings& settings) { return settings.method == method; });
    connect(choice, &QComboBox::activated, this, [this, choice, role] {
        edit([choice, role](PartSettings& settings) {
            settings.*role = choice->currentData().toString().toStdString();
        });
    });
}

QCheckBox* PartForm::makeSwitch(const QString& text, bool PartSettings::* flag) {
    auto* box = new QCheckBox(text);
    connect(box, &QCheckBox::clicked, this, [this, flag](bool isOn) {
        edit([flag, isOn](PartSettings& settings) { settings.*flag = isOn; });
    });
    return box;
}

void PartForm::addTrialRows() {
    QComboBox* const order =
        makeChoice({}, {tr("Random for each listener"),
                        tr("Balanced across listeners (Williams square)"), tr("The same for all")});
    addRow(tr("Order of trials"), order, [order](const PlannedPart& part) {
        order->setCurrentIndex(static_cast<int>(part.settings.order));
    });
    connect(order, &QComboBox::activated, this, [this](int index) {
        edit([index](PartSettings& settings) { settings.order = static_cast<TrialOrder>(index); });
    });

    const auto addCount = [this](const QString& label, Interval range, int PartSettings::* count) {
        QDoubleSpinBox* const box = makeNumber({}, range, range.low);
        addRow(label, box,
               [box, count](const PlannedPart& part) { box->setValue(part.settings.*count); });
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, count](double value) {
            edit([count, value](PartSettings& settings) { settings.*count = qRound(value); });
        });
        return box;
    };
    addCount(tr("Trials per listener"), {0, limits::kMaxTrials}, &PartSettings::trialsPerListener)
        ->setSpecialValueText(tr("All"));
    addCount(tr("Times each is given"), {1, limits::kMaxRepeats}, &PartSettings::repeats);

    QCheckBox* const training = makeSwitch(tr("Training comes first"), &PartSettings::training);
    QCheckBox* const looping = makeSwitch(tr("Listeners may loop"), &PartSettings::looping);
    QCheckBox* const restart =
        makeSwitch(tr("Each switch restarts the excerpt"), &PartSettings::restartOnSwitch);
    QVBoxLayout* const switches = makeColumn({training, looping, restart}, 8);
    switches->setContentsMargins(0, 6, 0, 2);
    addRow(tr("Session"), makePane(switches), [=](const PlannedPart& part) {
        training->setChecked(part.settings.training);
        looping->setChecked(part.settings.looping);
        restart->setChecked(part.settings.restartOnSwitch);
    });
}

void PartForm::addQualificationRow() {
    auto* qualifies = new QCheckBox(tr("Listeners go on only with"));
    QDoubleSpinBox* const mark = makeNumber(tr("Pass mark"), {1, 100}, 80, tr("% right"));
    addRow(
        tr("Qualification"), makePane(makeRow({qualifies, mark, kSpace})),
        [=](const PlannedPart& part) {
            qualifies->setChecked(part.settings.passPercent.has_value());
            mark->setEnabled(qualifies->isChecked());
            mark->setValue(part.settings.passPercent.value_or(mark->value()));
        },
        [](const PartSettings& settings) { return settings.method != Method::Paired; });
    const auto editMark = [=, this] {
        edit([=](PartSettings& settings) {
            settings.passPercent =
                qualifies->isChecked() ? std::optional(mark->value()) : std::nullopt;
        });
    };
    connect(qualifies, &QCheckBox::clicked, this, editMark);
    connect(mark, &QDoubleSpinBox::valueChanged, this, editMark);
}

} // namespace auricle
