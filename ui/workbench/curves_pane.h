#pragma once

#include "core/earphones/earphone_plan.h"
#include "core/report/curve_charts.h"
#include "ui/choice.h"

namespace auricle {

class FigureView;
class FileField;
class TableView;

/// All earphones on one plot, against a target if there is one, with their figures below.
class CurvesPane : public QWidget {
    Q_OBJECT

public:
    CurvesPane();

    TargetChoice target() const;
    void setTarget(const TargetChoice& target);
    void showCurves(CurveSet set, const QString& remarks);
    /// The one that is shown.
    Chart chart() const;

signals:
    void targetChanged();
    void exportRequested();

private:
    void refresh();

    CurveSet m_set;
    QString m_remarks;
    FileField* m_target;
    Choice<std::optional<PreferenceModel>>* m_model;
    Choice<CurveView>* m_view;
    Choice<EarsShown>* m_ears;
    QPushButton* m_export;
    FigureView* m_figure;
    TableView* m_table;
    QLabel* m_notes;
};

} // namespace auricle
