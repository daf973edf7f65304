#pragma once

#include "app/controllers/workbench/audition.h"
#include "app/controllers/workbench/open_study.h"
#include "ui/workbench/material_page.h"

namespace auricle {

class MaterialController : public QObject {
    Q_OBJECT

public:
    MaterialController(MaterialPage& page, OpenStudy& study, TaskRunner& tasks);

    void addSources(const Paths& sources);
    void releaseDevice() { m_audition.stop(); }

private:
    void present();
    void audition(const std::optional<GridCell>& cell);
    void match(LoudnessTarget target);
    void score();
    void calibrate();

    MaterialPage& m_page;
    OpenStudy& m_study;
    TaskRunner& m_tasks;
    Audition m_audition;
};

} // namespace auricle
