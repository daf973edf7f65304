#pragma once

#include "ui/listener/signal_panel.h"

namespace auricle {

/// Signals that are only to be heard.
class HearingPanel : public SignalPanel {
    Q_OBJECT

public:
    HearingPanel(const TrialScreen& screen, int hiddenCount);

private:
    void showAnswer(const Answer& /*answer*/, std::optional<int> /*chosenSignal*/) override {}
};

} // namespace auricle
