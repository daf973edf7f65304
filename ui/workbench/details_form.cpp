#include "ui/workbench/details_form.h"

#include "ui/layouts.h"
#include "ui/workbench/page_parts.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace auricle {

DetailsForm::DetailsForm()
    : m_byMean(new QCheckBox(tr("Order by mean, the best first"))),
      m_names(new QTableWidget(0, 2)),
      m_earlier(makeCommand(tr("Move up"), this, [this] { moveRow(-1); })),
      m_later(makeCommand(tr("Move down"), this, [this] { moveRow(1); })) {
    QFormLayout* const form = makeForm();
    for (const DetailKey& detail : kDetailKeys) {
        addField(*form, toQString(translated(detail.caption)), m_texts.emplace_back(new QLineEdit));
        connect(m_texts.back(), &QLineEdit::textEdited, this, [this, &detail](const QString& text) {
            emit edited([&detail, text](Plan& plan) {
                plan.details.*detail.member = normalName(text.toStdString());
            });
        });
    }
    m_names->setAccessibleName(tr("Display names"));
    m_names->setHorizontalHeaderLabels({tr("Condition"), tr("Name in figures and reports")});
    m_names->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_names->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_names->verticalHeader()->hide();
    m_names->setSelectionMode(QAbstractItemView::SingleSelection);
    m_names->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::AnyKeyPressed |
                             QAbstractItemView::EditKeyPressed);
    m_names->setTabKeyNavigation(false);
    m_names->setFixedHeight(220);
    addField(*form, tr("Conditions"),
             makeColumn({m_names, makeRow({m_earlier, m_later, m_byMean, kSpace})}, 8));
    setLayout(form);

    // Queued, as the table is filled anew in answer.
    connect(m_names, &QTableWidget::cellChanged, this, &DetailsForm::rename, Qt::QueuedConnection);
    connect(m_byMean, &QCheckBox::clicked, this, [this](bool isByMean) {
        emit edited([isByMean](Plan& plan) { plan.details.conditions.order = {isByMean}; });
    });
}

void DetailsForm::present(const Plan& plan, const Study& saved) {
    for (auto line = m_texts.begin(); const DetailKey& detail : kDetailKeys) {
        if (!(*line)->hasFocus()) {
            (*line)->setText(toQString(plan.details.*detail.member));
        }
        ++line;
    }
    const auto& [names, order] = plan.details.conditions;
    m_byMean->setChecked(order.isByMean);
    m_earlier->setEnabled(!order.isByMean);
    m_later->setEnabled(!order.isByMean);
    m_conditions.clear();
    for (const StudyStimulus* stimulus : saved.stimuli()) {
        if (std::ranges::count(m_conditions, stimulus->condition) == 0) {
            m_conditions.push_back(stimulus->condition);
        }
    }
    std::ranges::stable_sort(m_conditions, {},
                             [&first = order.first](const std::string& condition) {
                                 return std::ranges::find(first, condition);
                             });
    const QSignalBlocker presenting(m_names);
    m_names->setRowCount(static_cast<int>(m_conditions.size()));
    for (int row = 0; const std::string& condition : m_conditions) {
        if (m_names->item(row, 0) == nullptr) {
            m_names->setItem(row, 0, new QTableWidgetItem);
            m_names->setItem(row, 1, new QTableWidgetItem);
            m_names->item(row, 0)->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        }
        m_names->item(row, 0)->setText(toQString(condition));
        m_names->item(row++, 1)->setText(names.contains(condition) ? toQString(names.at(condition))
                                                                   : QString());
    }
}

void DetailsForm::rename(int row) {
    if (row >= std::ssize(m_conditions)) {
        return;
    }
    emit edited([condition = m_conditions[row],
                 name = normalName(m_names->item(row, 1)->text().toStdString())](Plan& plan) {
        std::map<std::string, std::string>& names = plan.details.conditions.names;
        names[condition] = name;
        std::erase_if(names, [](const auto& entry) { return entry.second.empty(); });
    });
}

void DetailsForm::moveRow(int step) {
    const int row = m_names->currentRow();
    if (std::min(row, row + step) < 0 || row + step >= std::ssize(m_conditions)) {
        return;
    }
    std::vector<std::string> order = m_conditions;
    std::swap(order[row], order[row + step]);
    m_names->setCurrentCell(row + step, 0);
    emit edited([order](Plan& plan) { plan.details.conditions.order = {false, order}; });
}

} // namespace auricle
