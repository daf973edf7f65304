#include "ui/workbench/part_form.h"

#include "core/experiment/plan_editing.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/attributes_dialog.h"
#include "ui/workbench/item_uses_dialog.h"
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

/// A method's own attributes bring their own scales.
bool hasOneScale(const PartSettings& settings) {
    return settings.method->options.standardAttributes.empty();
}

} // namespace

PartForm::PartForm() : m_form(makeForm()) {
    setLayout(m_form);
    addTextRows();
    addScaleRows();
    addAnswerRows();
    addConditionRow(tr("Low anchor"),
                    [](PartSettings& settings) -> auto& { return settings.anchors.low; },
                    &MaterialNeeds::anchors,
                    {{tr("Standard, 3.5 kHz low-pass"), kLowAnchor}, {tr("None"), ""}});
    addConditionRow(
        tr("Mid anchor"), [](PartSettings& settings) -> auto& { return settings.anchors.mid; },
        &MaterialNeeds::anchors, {{tr("Standard, 7 kHz low-pass"), kMidAnchor}, {tr("None"), ""}});
    addConditionRow(tr("Baseline"),
                    [](PartSettings& settings) -> auto& { return settings.baseline; },
                    &MaterialNeeds::rivals,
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
    m_part = part;
    for (const Row& row : m_rows) {
        m_form->setRowVisible(row.field, !row.applies || row.applies(part.settings));
        row.field->setEnabled(row.isText || !isFrozen);
        if (isAnotherPart || !row.field->hasFocus()) {
            row.show(part);
        }
    }
}

template <typename Value>
void PartForm::addChoiceRow(const QString& label, Choice<Value>* choice,
                            Value PartSettings::* member, void (*change)(PartSettings&, Value)) {
    addRow(label, choice,
           [=](const PlannedPart& part) { choice->setValue(part.settings.*member); });
    connect(choice, &QComboBox::activated, this, [=, this] {
        edit([=](PartSettings& settings) { change(settings, choice->value()); });
    });
}

void PartForm::addTextRows() {
    auto* method = new Choice<Method>({});
    for (const auto& [key, each] : allMethods()) {
        method->add(toQString(translated(each->title)), each);
    }
    addChoiceRow(tr("Method"), method, &PartSettings::method, changeMethod);

    QLabel* const purpose = makeLabel("muted");
    addRow(
        {}, purpose,
        [purpose](const PlannedPart& part) {
            purpose->setText(toQString(translated(part.settings.method->purpose)));
        },
        {}, true);
    auto* title = new QLineEdit;
    title->setPlaceholderText(tr("For the report; listeners never see it"));
    addRow(
        tr("Title of the part"), title,
        [title](const PlannedPart& part) { title->setText(toQString(part.settings.title)); }, {},
        true);
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) {
        edit([text](PartSettings& settings) { settings.title = normalName(text.toStdString()); });
    });

    auto* question = new QLineEdit;
    addRow(
        tr("Question"), question,
        [question](const PlannedPart& part) {
            PartSettings unworded = part.settings;
            unworded.question.clear();
            const std::string usual =
                unworded.attributeNames().front().empty() ? unworded.screen().question : "";
            question->setPlaceholderText(usual.empty() ? tr("Stands on every trial")
                                                       : toQString(usual));
            question->setText(toQString(part.settings.question));
        },
        {}, true);
    connect(question, &QLineEdit::textEdited, this, [this](const QString& text) {
        edit([text](PartSettings& settings) { settings.question = text.trimmed().toStdString(); });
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
        [](const PartSettings& settings) {
            return hasOneScale(settings) && settings.method->scale.takesRange();
        });
    const auto editRange = [=, this] {
        edit([=](PartSettings& settings) {
            settings.ownScale.range = Scale{bottom->value(), top->value(), step->currentIndex()};
        });
    };
    connect(bottom, &QDoubleSpinBox::valueChanged, this, editRange);
    connect(top, &QDoubleSpinBox::valueChanged, this, editRange);
    connect(step, &QComboBox::activated, this, editRange);

    // The entry after the method's presets stands for the user's own labels.
    QComboBox* const preset = makeChoice({}, {});
    addRow(
        tr("Labels"), preset,
        [preset](const PlannedPart& part) {
            const ScaleChoice& own = part.settings.ownScale;
            preset->clear();
            for (const ScaleRules::Preset& each : part.settings.method->scale.presets) {
                preset->addItem(toQString(translated(each.title)),
                                toQString(preset->count() == 0 ? "" : each.key));
            }
            preset->addItem(tr("The labels below"));
            preset->setCurrentIndex(own.labels.empty() ? preset->findData(toQString(own.preset))
                                                       : preset->count() - 1);
        },
        [](const PartSettings& settings) {
            return hasOneScale(settings) && settings.method->scale.presets.size() > 1;
        });
    connect(preset, &QComboBox::activated, this, [this, preset] {
        edit([key = preset->currentData()](PartSettings& settings) {
            settings.ownScale = {settings.ownScale.range,
                                 key.isValid() ? std::vector<std::string>()
                                               : settings.grading().labels,
                                 key.toString().toStdString()};
        });
    });

    QPlainTextEdit* const labels =
        makeTextBox(tr("One to a line, from the top down. Empty for the standard's."), 3);
    addRow(
        tr("Own labels"), labels,
        [labels](const PlannedPart& part) {
            labels->setPlainText(toQString(part.settings.ownScale.hasLabels()
                                               ? joinLines(part.settings.grading().labels)
                                               : ""));
        },
        [](const PartSettings& settings) {
            return hasOneScale(settings) &&
                   settings.method->scale.freedom != ScaleRules::Freedom::None;
        });
    connect(labels, &QPlainTextEdit::textChanged, this, [this, labels] {
        edit([labels](PartSettings& settings) {
            settings.ownScale = {settings.ownScale.range,
                                 splitLines(labels->toPlainText().toStdString())};
        });
    });
}

void PartForm::addConditionRow(
    const QString& label, std::string& (*role)(PartSettings&), bool MaterialNeeds::* need,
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
            PartSettings settings = part.settings;
            choice->setCurrentIndex(choice->findData(toQString(role(settings))));
        },
        [need](const PartSettings& settings) { return settings.method->material.*need; });
    connect(choice, &QComboBox::activated, this, [this, choice, role] {
        edit([choice, role](PartSettings& settings) {
            role(settings) = choice->currentData().toString().toStdString();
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

void PartForm::addAnswerRows() {
    QLabel* const attributes = makeLabel("plain");
    QPushButton* const editAttributes = makeCommand(tr("Edit the attributes…"), this, [this] {
        if (const auto chosen = askForAttributes(*this, m_part.settings)) {
            edit([chosen](PartSettings& settings) { settings.attributes = *chosen; });
        }
    });
    addRow(
        tr("Attributes"), makePane(makeRow({{attributes, 1}, editAttributes})),
        [attributes](const PlannedPart& part) {
            const std::vector<std::string> names = part.settings.attributeNames();
            attributes->setText(names.front().empty() ? tr("None") : toQStrings(names).join(", "));
        },
        [](const PartSettings& settings) { return settings.method->options.attributes; });
    QCheckBox* const reference =
        makeSwitch(tr("Can be heard, and is not rated"), &PartSettings::openReference);
    addRow(
        tr("Reference"), reference,
        [reference](const PlannedPart& part) {
            reference->setChecked(part.settings.openReference);
        },
        [](const PartSettings& settings) { return settings.method->options.openReference; });
    auto* ties = new QCheckBox(tr("Listeners may judge two alike"));
    addRow(
        tr("Ties"), ties,
        [ties](const PlannedPart& part) { ties->setChecked(part.settings.screen().allowsTies); },
        [](const PartSettings& settings) { return settings.method->options.ties.has_value(); });
    connect(ties, &QCheckBox::clicked, this,
            [this](bool isOn) { edit([isOn](PartSettings& settings) { settings.ties = isOn; }); });
}

void PartForm::addTrialRows() {
    addChoiceRow<Lengths>(
        tr("Lengths of new files"),
        new Choice<Lengths>({}, {{tr("Cut only what follows the reference in time"), Lengths::Auto},
                                 {tr("Cut all to the shortest"), Lengths::Cut},
                                 {tr("Keep all whole"), Lengths::Keep}}),
        &PartSettings::lengths,
        [](PartSettings& settings, Lengths lengths) { settings.lengths = lengths; });
    QLabel* const uses = makeLabel("plain");
    QPushButton* const editUses = makeCommand(tr("Set items aside…"), this, [this] {
        if (const auto chosen = askForItemUses(*this, m_part)) {
            edit([chosen](PartSettings& settings) {
                settings.practice = chosen->practice;
                settings.checks = chosen->checks;
            });
        }
    });
    addRow(tr("Practice and checks"), makePane(makeRow({{uses, 1}, editUses})),
           [=](const PlannedPart& part) {
               uses->setText(tr("For practice: %1. Gold or trap: %2.")
                                 .arg(part.settings.practice.size())
                                 .arg(part.settings.checks.size()));
               editUses->setEnabled(!part.items.empty());
           });
    addChoiceRow<TrialOrder>(
        tr("Order of trials"),
        new Choice<TrialOrder>(
            {}, {{tr("Random for each listener"), TrialOrder::Random},
                 {tr("Balanced across listeners (Williams square)"), TrialOrder::Balanced},
                 {tr("The same for all"), TrialOrder::Fixed}}),
        &PartSettings::order,
        [](PartSettings& settings, TrialOrder order) { settings.order = order; });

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
    QCheckBox* const once =
        makeSwitch(tr("A listener gets each item in only one trial"), &PartSettings::eachItemOnce);
    QCheckBox* const back =
        makeSwitch(tr("Listeners may go back one trial"), &PartSettings::allowsBack);
    QVBoxLayout* const switches = makeColumn({training, looping, restart, once, back}, 8);
    switches->setContentsMargins(0, 6, 0, 2);
    addRow(tr("Session"), makePane(switches), [=](const PlannedPart& part) {
        training->setChecked(part.settings.training);
        looping->setChecked(part.settings.looping);
        restart->setChecked(part.settings.restartOnSwitch);
        once->setChecked(part.settings.eachItemOnce);
        back->setChecked(part.settings.allowsBack);
        for (QCheckBox* box : {looping, restart}) {
            box->setVisible(!part.settings.playsInTurn());
        }
        once->setVisible(part.settings.method->trials.hiddenCount.has_value());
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
        [](const PartSettings& settings) { return settings.method->scoring.isRight != nullptr; });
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
