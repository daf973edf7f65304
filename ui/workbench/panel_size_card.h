#pragma once

#include "core/experiment/study.h"
#include "core/stats/panel_advice.h"

#include <QWidget>

#include <filesystem>

class QDoubleSpinBox;
class QLabel;
class QPushButton;

namespace auricle {

/// How many listeners and items find a stated difference in one part.
class PanelSizeCard : public QWidget {
    Q_OBJECT

public:
    PanelSizeCard();

    /// Null for a part that is not saved yet.
    void present(const StudyPart* part);
    void showPilot(const PilotFigures& figures, const QString& source);

signals:
    /// An empty path is this study.
    void pilotRequested(const std::filesystem::path& source);

private:
    void askForSpreads();
    void advise();

    QDoubleSpinBox* m_difference;
    QPushButton* m_spreadsMenu = nullptr;
    QLabel* m_advice;
    QLabel* m_basis;
    std::optional<Method> m_method;
    Scale m_scale{};
    std::size_t m_items = 0;
    std::size_t m_trialsOfCondition = 0;
    double m_coverage = 1;
    PilotFigures m_figures;
    QString m_origin;
};

} // namespace auricle
