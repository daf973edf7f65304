#include "ui/workbench/cell_card.h"

#include "ui/layouts.h"
#include "ui/widgets.h"

#include <QLabel>

namespace auricle {

CellCard::CellCard()
    : m_name(makeLabel("section")), m_figures(new QGridLayout), m_history(makeLabel("muted")) {
    setProperty("role", "card");
    m_history->setAlignment(Qt::AlignTop);
    QWidget* const history = makeScrollable(makeColumn({m_history}));
    history->setFixedHeight(36);
    setLayout(makeColumn({m_name, m_figures, history}, 8));
    layout()->setContentsMargins(16, 14, 16, 10);
}

void CellCard::present(const CellFacts& facts) {
    constexpr int kColumns = 5;
    m_name->setText(facts.name);
    m_history->setText(facts.history);
    while (m_figures->count() > 0) {
        delete m_figures->itemAt(0)->widget();
    }
    for (int index = 0; const auto& [caption, value] : facts.figures) {
        m_figures->addWidget(
            makePane(makeColumn({makeLine("caption", caption), makeLine("plain", value)}, 0)),
            index / kColumns, index % kColumns);
        m_figures->setColumnStretch(index++ % kColumns, 1);
    }
}

} // namespace auricle
