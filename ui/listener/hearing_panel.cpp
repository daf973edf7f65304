#include "ui/listener/hearing_panel.h"

#include "ui/layouts.h"
#include "ui/listener/signal_button.h"
#include "ui/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <algorithm>

namespace auricle {

HearingPanel::HearingPanel(const TrialScreen& screen, int hiddenCount) : SignalPanel(screen) {
    constexpr int kPerRow = 9;
    auto* grid = new QGridLayout;
    grid->setSpacing(12);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(kPerRow + 3, 1);
    grid->setColumnMinimumWidth(2, 12);
    for (int signal = screen.firstSignal(); signal <= hiddenCount; ++signal) {
        SignalButton* const button = addButton(signal);
        button->setFixedWidth(signal == 0 ? 160 : 76);
        grid->addWidget(button, std::max(signal - 1, 0) / kPerRow,
                        signal == 0 ? 1 : 3 + (signal - 1) % kPerRow);
    }
    const QString advice =
        screen.firstSignal() == 0
            ? tr("Play the reference and each version of it, and learn how they differ.")
            : tr("Play each version, and learn how they differ.");
    setLayout(makeColumn(
        {kSpace,
         makeColumn({makeCentredLabel("heading", tr("Get to know this excerpt")),
                     makeCentredLabel(
                         "body",
                         advice + '\n' + tr("This is also the time to set a comfortable level."))}),
         grid, kSpace},
        36));
}

} // namespace auricle
