#include "ui/workbench/attributes_dialog.h"

#include "core/language.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <algorithm>

namespace auricle {
namespace {

/// The fields of one attribute.
class AttributeFields {
public:
    AttributeFields(Attribute attribute, const PartSettings& settings, QBoxLayout& list)
        : m_attribute(std::move(attribute)),
          m_name(new QLineEdit(toQString(m_attribute.name))),
          m_question(new QLineEdit(toQString(m_attribute.question))),
          m_labels(makeTextBox(
              toQString(phrase("One to a line, from the top down. Empty for the part's.")), 3)),
          m_hasRange(new QCheckBox(toQString(phrase("Own range")))) {
        const Scale scale = m_attribute.scale.range.value_or(settings.scale());
        m_bottom = makeNumber(toQString(phrase("Bottom of the scale")), {-999, 999}, scale.bottom);
        m_top = makeNumber(toQString(phrase("Top of the scale")), {-999, 999}, scale.top);
        m_decimals = scale.decimals;
        m_name->setPlaceholderText(toQString(phrase("Empty to remove it")));
        m_labels->setPlainText(toQString(joinLines(m_attribute.scale.labels)));
        m_hasRange->setChecked(m_attribute.scale.range.has_value());
        QWidget* const range =
            makePane(makeRow({m_hasRange, m_bottom, makeLine("muted", "–"), m_top, kSpace}));
        QFormLayout* const form = makeForm();
        addField(*form, toQString(phrase("Name")), m_name);
        addField(*form, toQString(phrase("Question")), m_question);
        addField(*form, toQString(phrase("Own labels")), m_labels);
        addField(*form, toQString(phrase("Scale")), range);
        list.insertWidget(list.count() - 1, makeCard(form));
        form->setRowVisible(m_labels, settings.method->scale.freedom != ScaleRules::Freedom::None);
        form->setRowVisible(range, settings.method->scale.takesRange());
        m_name->setFocus();
    }

    Attribute attribute() const {
        const std::vector<std::string> labels = splitLines(m_labels->toPlainText().toStdString());
        return {normalName(m_name->text().toStdString()),
                m_question->text().trimmed().toStdString(),
                {m_hasRange->isChecked()
                     ? std::optional(Scale{m_bottom->value(), m_top->value(), m_decimals})
                     : std::nullopt,
                 labels, labels.empty() ? m_attribute.scale.preset : ""}};
    }

private:
    Attribute m_attribute;
    QLineEdit* m_name;
    QLineEdit* m_question;
    QPlainTextEdit* m_labels;
    QCheckBox* m_hasRange;
    QDoubleSpinBox* m_bottom;
    QDoubleSpinBox* m_top;
    int m_decimals;
};

} // namespace

std::optional<std::vector<Attribute>> askForAttributes(QWidget& parent,
                                                       const PartSettings& settings) {
    QVBoxLayout* const list = makeColumn({kSpace});
    QWidget* const scroller = makeScrollable(list);
    scroller->setMinimumSize(620, 420);
    std::vector<AttributeFields> fields;
    for (const std::string& name : settings.attributeNames()) {
        const auto own = std::ranges::find(settings.attributes, name, &Attribute::name);
        fields.emplace_back(own == settings.attributes.end() ? Attribute{name} : *own, settings,
                            *list);
    }
    QPushButton* const add = makeCommand(toQString(phrase("Add an attribute")), scroller, [&] {
        fields.emplace_back(Attribute(), settings, *list);
    });
    add->setAutoDefault(false);
    std::optional<std::vector<Attribute>> attributes;
    askWith(parent, toQString(phrase("Attributes")),
            makeColumn({makeLabel("muted",
                                  toQString(phrase("Each is asked on a page of its own. One whose "
                                                   "name begins with 'overall' comes last."))),
                        {scroller, 1},
                        makeRow({add, kSpace})}),
            toQString(phrase("OK")), [&] {
                std::ranges::transform(fields, std::back_inserter(attributes.emplace()),
                                       &AttributeFields::attribute);
                std::erase_if(*attributes,
                              [](const Attribute& attribute) { return attribute.name.empty(); });
            });
    return attributes;
}

} // namespace auricle
