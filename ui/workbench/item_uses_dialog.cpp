#include "ui/workbench/item_uses_dialog.h"

#include "core/language.h"
#include "ui/choice.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <algorithm>

namespace auricle {
namespace {

enum class ItemUse { Test, Practice, Gold, Trap };

class ItemUseFields {
public:
    ItemUseFields(const PlannedItem& item, const PartSettings& settings, QFormLayout& form)
        : m_use(new Choice<ItemUse>(toQString(item.name),
                                    {{toQString(phrase("Test")), ItemUse::Test},
                                     {toQString(phrase("Practice")), ItemUse::Practice}})),
          m_condition(makeChoice(toQString(phrase("Version whose answer is known")), {})) {
        const Check* const known = settings.findCheck(item.name);
        m_check = known ? *known
                        : Check{item.name, item.versions().back()->condition, settings.scale().top};
        m_answer =
            makeNumber(toQString(phrase("Right answer")), {-999, 999}, m_check.answer, {}, 1);
        if (settings.method->options.checks) {
            m_use->add(toQString(phrase("Gold: about this answer")), ItemUse::Gold);
            m_use->add(toQString(phrase("Trap: exactly this answer")), ItemUse::Trap);
        }
        for (const PlannedFile* version : item.versions()) {
            m_condition->addItem(toQString(version->condition));
        }
        m_condition->setCurrentText(toQString(m_check.condition));
        addField(form, toQString(item.name),
                 makePane(makeRow({m_use, m_condition, m_answer, kSpace})));
        if (known) {
            m_use->setValue(known->within == 0 ? ItemUse::Trap : ItemUse::Gold);
        } else if (!settings.isTestItem(item.name)) {
            m_use->setValue(ItemUse::Practice);
        }
        const auto showCheck = [use = m_use, condition = m_condition, answer = m_answer] {
            condition->setVisible(use->value() >= ItemUse::Gold);
            answer->setVisible(use->value() >= ItemUse::Gold);
        };
        QObject::connect(m_use, &QComboBox::currentIndexChanged, m_use, showCheck);
        showCheck();
    }

    void applyTo(PartSettings& settings) const {
        if (m_use->value() == ItemUse::Practice) {
            settings.practice.push_back(m_check.item);
        } else if (m_use->value() != ItemUse::Test) {
            m_answer->interpretText();
            const std::optional<double> ofGold =
                m_check.within == 0 ? std::nullopt : m_check.within;
            settings.checks.push_back(
                {m_check.item, m_condition->currentText().toStdString(), m_answer->value(),
                 m_use->value() == ItemUse::Trap ? 0 : ofGold, m_check.attribute});
        }
    }

private:
    Check m_check;
    Choice<ItemUse>* m_use;
    QComboBox* m_condition;
    QDoubleSpinBox* m_answer;
};

} // namespace

std::optional<PartSettings> askForItemUses(QWidget& parent, const PlannedPart& part) {
    QFormLayout* const form = makeForm();
    std::vector<ItemUseFields> fields;
    fields.reserve(part.items.size());
    for (const PlannedItem& item : part.items) {
        fields.emplace_back(item, part.settings, *form);
    }
    QWidget* const scroller = makeScrollable(makeColumn({form, kSpace}));
    scroller->setMinimumSize(680, 380);
    std::optional<PartSettings> settings;
    askWith(
        parent, toQString(phrase("Practice and checks")),
        makeColumn(
            {makeLabel("muted", toQString(phrase(
                                    "Only the items of the test count in the results. A gold or "
                                    "trap trial looks like any other, and serves the screening."))),
             {scroller, 1}}),
        toQString(phrase("OK")), [&] {
            settings = part.settings;
            settings->practice.clear();
            settings->checks.clear();
            for (const ItemUseFields& each : fields) {
                each.applyTo(*settings);
            }
        });
    return settings;
}

} // namespace auricle
