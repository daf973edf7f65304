#pragma once

#include "ui/listener/signal_panel.h"

#include <vector>

namespace auricle {

/// The signals as cards, which are dragged from the left into numbered places on the right.
class OrderPanel : public SignalPanel {
    Q_OBJECT

public:
    OrderPanel(const TrialScreen& screen, int hiddenCount);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Drag {
        int card;
        QPoint pressedAt;
        QPoint cardAt;
        bool hasMoved = false;
    };

    void showAnswer(const Answer& answer, std::optional<int> chosenSignal) override;
    /// Both count from 0.
    QRect cellOf(int index, bool isPlace) const;
    std::optional<int> placeUnderDrag() const;
    void layOutCards();

    SignalButton* m_reference = nullptr;
    std::vector<SignalButton*> m_cards;
    std::vector<std::optional<double>> m_ranks;
    std::optional<Drag> m_drag;
};

} // namespace auricle
