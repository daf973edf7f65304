#include "ui/workbench/cell_card.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/spectrogram_view.h"

#include <QLabel>

namespace auricle {

CellCard::CellCard()
    : m_name(makeLabel("section")),
      m_figures(new QGridLayout),
      m_history(makeLabel("caption")),
      m_levels(new SpectrogramView(tr("Spectrogram"))),
      m_difference(new SpectrogramView(tr("Less the reference"))) {
    setProperty("role", "card");
    m_history->setAlignment(Qt::AlignTop);
    m_figures->setVerticalSpacing(4);
    QWidget* const facts = makeScrollable(makeColumn({m_name, m_figures, {m_history, 1}}, 6));
    facts->setFixedWidth(520);
    setLayout(makeRow({facts, {m_levels, 1}, {m_difference, 1}}, 12));
    layout()->setContentsMargins(16, 12, 16, 8);
    setFixedHeight(206);
}

void CellCard::showSpectrograms(const std::optional<Spectrogram>& version,
                                const std::optional<Spectrogram>& reference) {
    version ? m_levels->showLevels(*version) : m_levels->showNothing();
    if (version && reference) {
        m_difference->showDifference(*version, *reference);
    } else {
        m_difference->showNothing(
            version ? tr("This is shown for a version that follows a reference in time.")
                    : QString());
    }
}

void CellCard::present(const CellFacts& facts) {
    constexpr int kColumns = 4;
    m_name->setText(facts.name);
    m_history->setText(facts.history);
    while (m_figures->count() > 0) {
        delete m_figures->itemAt(0)->widget();
    }
    for (int index = 0; const auto& [caption, value] : facts.figures) {
        m_figures->addWidget(
            makePane(makeColumn({makeLine("caption", caption), makeLine("figure", value)}, 0)),
            index / kColumns, index % kColumns);
        m_figures->setColumnStretch(index++ % kColumns, 1);
    }
}

} // namespace auricle
