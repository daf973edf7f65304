#pragma once

#include "ui/listener/signal_panel.h"

namespace auricle {

class CategoryButtons;

/// Signals that play in turn, beside the categories of the one vote.
class VotePanel : public SignalPanel {
    Q_OBJECT

public:
    VotePanel(const TrialScreen& screen, int hiddenCount);

private:
    void showAnswer(const Answer& answer, std::optional<int> chosenSignal) override;

    CategoryButtons* m_categories;
};

} // namespace auricle
