#include "ui/listener/order_panel.h"

#include "ui/listener/signal_button.h"
#include "ui/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <algorithm>

namespace auricle {
namespace {

constexpr int kMarginPx = 16;
constexpr int kHeadingPx = 32;
constexpr int kGapPx = 6;
/// Left of a place, for its number.
constexpr int kRankPx = 44;
constexpr int kReferencePx = 160;
constexpr int kMostRows = 9;

} // namespace

OrderPanel::OrderPanel(const TrialScreen& screen, int hiddenCount)
    : SignalPanel(screen), m_ranks(hiddenCount) {
    setMinimumSize(800,
                   2 * kMarginPx + kHeadingPx + std::min(hiddenCount, kMostRows) * (30 + kGapPx));
    if (screen.firstSignal() == 0) {
        m_reference = addButton(0);
        m_reference->setParent(this);
    }
    for (int signal = 1; signal <= hiddenCount; ++signal) {
        SignalButton* const card = m_cards.emplace_back(addButton(signal));
        card->setParent(this);
        card->setMinimumHeight(0);
        card->setCursor(Qt::OpenHandCursor);
        card->installEventFilter(this);
    }
}

QRect OrderPanel::cellOf(int index, bool isPlace) const {
    const auto count = static_cast<int>(m_cards.size());
    const int columns = (count + kMostRows - 1) / kMostRows;
    const int rows = (count + columns - 1) / columns;
    const int left = m_reference ? kMarginPx + kReferencePx : 0;
    const int stepX = std::min((width() - left - 4 * kMarginPx) / (2 * columns), 280);
    const int stepY = std::min((height() - 2 * kMarginPx - kHeadingPx) / rows, 64 + kGapPx);
    const int middle = (left + width()) / 2 - kRankPx / 2;
    const int x = isPlace ? middle + kMarginPx : middle - kMarginPx - columns * stepX;
    const int y = (height() + kHeadingPx - rows * stepY) / 2;
    return {x + index / rows * stepX + kRankPx, y + index % rows * stepY, stepX - kRankPx,
            stepY - kGapPx};
}

void OrderPanel::layOutCards() {
    for (int index = 0; index < std::ssize(m_cards); ++index) {
        if (!m_drag || m_drag->card != index) {
            const std::optional<double> rank = m_ranks[index];
            m_cards[index]->setGeometry(cellOf(rank ? qRound(*rank) - 1 : index, rank.has_value()));
            m_cards[index]->setToolTip(rank ? tr("Place %1").arg(*rank) : QString());
        }
    }
    if (m_reference) {
        m_reference->setGeometry(kMarginPx, cellOf(0, false).y(), kReferencePx,
                                 m_reference->height());
    }
    update();
}

void OrderPanel::resizeEvent(QResizeEvent* /*event*/) {
    layOutCards();
}

void OrderPanel::showAnswer(const Answer& answer, std::optional<int> /*chosenSignal*/) {
    if (!std::ranges::equal(m_ranks, answer.hidden, {}, {}, &SignalAnswer::grade)) {
        std::ranges::transform(answer.hidden, m_ranks.begin(), &SignalAnswer::grade);
        layOutCards();
    }
}

std::optional<int> OrderPanel::placeUnderDrag() const {
    for (int place = 0; m_drag && m_drag->hasMoved && place < std::ssize(m_cards); ++place) {
        if (cellOf(place, true)
                .adjusted(-kRankPx, -kGapPx, kRankPx / 2, kGapPx)
                .contains(m_cards[m_drag->card]->geometry().center())) {
            return place;
        }
    }
    return std::nullopt;
}

bool OrderPanel::eventFilter(QObject* watched, QEvent* event) {
    const auto* const mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse) {
        return false;
    }
    const auto index = static_cast<int>(std::ranges::find(m_cards, watched) - m_cards.begin());
    SignalButton& card = *m_cards.at(index);
    const QPoint pointer = card.mapToParent(mouse->position().toPoint());
    if (event->type() == QEvent::MouseButtonRelease) {
        const std::optional<int> place = placeUnderDrag();
        m_drag.reset();
        if (place) {
            emit signalGraded(index + 1, *place + 1);
        }
        layOutCards();
    } else if (event->type() != QEvent::MouseMove) {
        m_drag = Drag{index, pointer, card.pos()};
        card.raise();
    } else if (m_drag) {
        m_drag->hasMoved = m_drag->hasMoved || (pointer - m_drag->pressedAt).manhattanLength() >=
                                                   QApplication::startDragDistance();
        card.move(m_drag->cardAt + (m_drag->hasMoved ? pointer - m_drag->pressedAt : QPoint()));
        update();
        // The button would take the pointer's return for another press, and restart the sound.
        return true;
    }
    return false;
}

void OrderPanel::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(uiFont(16));
    painter.setPen(colours.muted);
    for (const bool isPlace : {false, true}) {
        painter.drawText(cellOf(0, isPlace).topLeft() - QPoint(0, 12),
                         isPlace ? tr("Your order, the best first") : tr("Still to place"));
    }
    painter.setFont(uiFont(18, QFont::Medium));
    for (int place = 0; place < std::ssize(m_cards); ++place) {
        const QRect cell = cellOf(place, true);
        const bool isTarget = place == placeUnderDrag();
        painter.setPen(QPen(isTarget ? colours.accent : colours.outline, 1, Qt::DashLine));
        painter.setBrush(isTarget ? colours.accentWash : colours.window);
        painter.drawRoundedRect(QRectF(cell).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10);
        painter.setPen(isTarget ? colours.accent : colours.muted);
        painter.drawText(QRect(cell.x() - kRankPx, cell.y(), kRankPx - 8, cell.height()),
                         Qt::AlignRight | Qt::AlignVCenter, QString("%1.").arg(place + 1));
    }
}

} // namespace auricle
