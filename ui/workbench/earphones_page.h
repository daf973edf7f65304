#pragma once

#include "core/earphones/earphone_plan.h"
#include "ui/choice.h"
#include "ui/plot/drawing.h"
#include "ui/workbench/page_parts.h"
#include "ui/workbench/rig_form.h"
#include "ui/workbench/source_list.h"

class QTabWidget;

namespace auricle {

class CurvesPane;
class FigureView;

/// The steps from an artificial ear to a blind earphone test.
class EarphonesPage : public QWidget {
    Q_OBJECT

public:
    explicit EarphonesPage(Decibels safeLevelDbfs);

    /// As far as it has been filled in.
    EarphonePlan plan() const;
    /// In place of all that the page has.
    void present(const EarphonePlan& plan);
    RigForm& rig() { return *m_rig; }
    CurvesPane& curves() { return *m_curves; }

    void addSeatings(const Paths& files);
    /// One of the same name gains a seating, or is replaced by a take.
    void addEarphone(const std::string& name, const std::filesystem::path& file, bool isTake);
    void showInverse(Drawing figure, const QString& summary);
    void showOutcome(const QString& text);

    void setFrozen(bool isFrozen);

signals:
    /// Anything in the plan, by the user.
    void edited();
    void inverseChanged();
    void curvesChanged();
    void seatingRequested();
    void earphoneMeasurementRequested(const std::string& name, bool asTake);
    void prepareRequested();

private:
    QWidget* makeMeasuringStep();
    QWidget* makeInspectingStep();
    QWidget* makeEarphoneStep();
    QWidget* makePreparingStep();
    void addEarphoneFiles(const Paths& files, bool areTakes);
    void addResponses(const std::vector<NamedResponse>& responses);
    void separateEarphone();
    void noteEarphones();
    void refresh();

    EarphonePlan m_plan{.sparesLastSeating = true};
    bool m_isFrozen = false;
    QTabWidget* m_steps;
    QPushButton* m_next;
    RigForm* m_rig;
    SourceList* m_seatings;
    SourceList* m_excerpts;
    SourceList* m_earphones;
    CurvesPane* m_curves;
    FigureView* m_figure;
    QLabel* m_inverseSummary;
    QDoubleSpinBox* m_lowHz;
    QDoubleSpinBox* m_highHz;
    QDoubleSpinBox* m_boost;
    Choice<FilterPhase>* m_phase;
    Choice<Method>* m_method;
    QDoubleSpinBox* m_phon;
    Choice<SoundField>* m_field;
    QLabel* m_readiness;
    QPushButton* m_prepare;
    QLabel* m_outcome;
};

} // namespace auricle
