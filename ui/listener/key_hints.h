#pragma once

#include "core/experiment/trial.h"

#include <QWidget>

namespace auricle {

/// One line that shows the keys of the present page.
class KeyHints : public QWidget {
    Q_OBJECT

public:
    KeyHints();

    void showFor(const TrialScreen& screen, int hiddenCount);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Hint {
        QStringList keys;
        QString meaning;
    };

    void addSwitchingHints(const TrialScreen& screen, int hiddenCount);

    std::vector<Hint> m_hints;
};

} // namespace auricle
