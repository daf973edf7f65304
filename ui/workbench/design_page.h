#pragma once

#include "core/experiment/departures.h"
#include "ui/workbench/details_form.h"
#include "ui/workbench/page_parts.h"
#include "ui/workbench/panel_size_card.h"
#include "ui/workbench/part_form.h"
#include "ui/workbench/study_form.h"

class QVBoxLayout;

namespace auricle {

class DesignPage : public QWidget {
    Q_OBJECT

public:
    DesignPage();

    /// `problem` says why the plan has not been saved, if so.
    void present(const Plan& plan, std::size_t part, bool isFrozen, const QString& problem);
    /// Of the study as it is saved.
    /// Without findings the checklist is blank.
    void showCheck(const Study& study, const std::vector<Finding>* findings);

    PanelSizeCard& panelSize() { return *m_panelSize; }

signals:
    void partChosen(int part);
    void edited(const auricle::PlanEdit& edit);
    void previewRequested();
    void discardRequested();

private:
    QMenu* makePartMenu();
    void insertPart(std::size_t place, const PlannedPart& part);
    void addQualification();
    void removePart();

    Plan m_plan;
    std::optional<std::size_t> m_part;
    QComboBox* m_parts;
    QPushButton* m_partMenu;
    QPushButton* m_preview;
    QPushButton* m_discard;
    NoticeLine* m_notice;
    PartForm* m_partForm;
    StudyForm* m_studyForm;
    DetailsForm* m_detailsForm;
    PanelSizeCard* m_panelSize;
    QLabel* m_duration;
    QLabel* m_durationDetail;
    QVBoxLayout* m_checklistPlace;
    QWidget* m_checklist = nullptr;
};

} // namespace auricle
