#include "ui/workbench/curves_pane.h"

#include "core/report/curve_tables.h"
#include "ui/layouts.h"
#include "ui/plot/figure_view.h"
#include "ui/plot/xy_chart.h"
#include "ui/workbench/file_field.h"
#include "ui/workbench/page_parts.h"
#include "ui/workbench/table_view.h"

#include <QLabel>

namespace auricle {

CurvesPane::CurvesPane()
    : m_target(new FileField(tr("Target"), FileKind::Response, 1)),
      m_model(new Choice<std::optional<PreferenceModel>>(
          {}, {{tr("By the target's name"), std::nullopt},
               {tr("In-ear"), PreferenceModel::InEar},
               {tr("Over-ear"), PreferenceModel::OverEar}})),
      m_view(new Choice<CurveView>({}, {{tr("Frequency response"), CurveView::Response},
                                        {tr("Error against the target"), CurveView::Error},
                                        {tr("Balance"), CurveView::Balance},
                                        {tr("Harmonic distortion"), CurveView::Distortion}})),
      m_ears(new Choice<EarsShown>(
          {}, {{tr("Left and right"), EarsShown::Both}, {tr("Their mean"), EarsShown::Mean}})),
      m_export(makeCommand(tr("Export the figure…"), this, &CurvesPane::exportRequested)),
      m_figure(new FigureView(tr("The earphones' curves"))),
      m_table(new TableView(tr("The earphones' figures"))),
      m_notes(makeLabel("muted")) {
    QFrame* const side = makeCard(makeColumn({makeCaptioned(tr("Show"), m_view),
                                              makeCaptioned(tr("Ears"), m_ears),
                                              makeCaptioned(tr("Target"), m_target),
                                              makeCaptioned(tr("Model of preference"), m_model),
                                              {makeScrollable(makeColumn({m_notes, kSpace})), 1},
                                              m_export}));
    side->setFixedWidth(320);
    setLayout(makeRow(
        {{makeColumn({{makeCard(makeColumn({m_figure})), 5}, {m_table, 2}}), 1}, side}, 16));
    connect(m_view, &QComboBox::activated, this, &CurvesPane::refresh);
    connect(m_ears, &QComboBox::activated, this, &CurvesPane::refresh);
    connect(m_model, &QComboBox::activated, this, &CurvesPane::targetChanged);
    connect(m_target, &FileField::edited, this, &CurvesPane::targetChanged);
    refresh();
}

TargetChoice CurvesPane::target() const {
    return {m_target->files().empty() ? std::filesystem::path() : m_target->files().front(),
            m_model->value()};
}

void CurvesPane::setTarget(const TargetChoice& target) {
    m_target->setFiles(target.file.empty() ? Paths() : Paths{target.file});
    m_model->setValue(target.model);
}

void CurvesPane::showCurves(CurveSet set, const QString& remarks) {
    m_set = std::move(set);
    m_remarks = remarks;
    refresh();
}

Chart CurvesPane::chart() const {
    return curveChart(m_set, m_view->value(), m_ears->value());
}

void CurvesPane::refresh() {
    const Chart shown = chart();
    const bool hasCurves = !shown.curves.empty();
    m_figure->setDrawing(hasCurves ? drawChart(shown, FigureView::kWidthPt, 170) : Drawing());
    m_export->setEnabled(hasCurves);
    m_table->setTable(curveTable(m_set));
    QStringList notes{m_remarks, hasCurves ? QString() : toQString(whyNoCurves(m_view->value())),
                      toQString(describeCurves(m_set))};
    notes.removeAll(QString());
    m_notes->setText(notes.join("\n\n"));
}

} // namespace auricle
