#pragma once

#include "app/controllers/workbench/audition.h"
#include "ui/workbench/meters_page.h"

namespace auricle {

/// Keeps the page's table and figures up with its files and settings.
class MetersController : public QObject {
    Q_OBJECT

public:
    MetersController(MetersPage& page, TaskRunner& tasks);

    /// The files of last time are measured once the page is first seen.
    void setActive(bool isActive);
    void releaseDevice() { m_audition.stop(); }

private:
    void measure();
    void exportTable();
    void exportBandLevels();
    void exportFigures(const std::string& languageCode);

    MetersPage& m_page;
    TaskRunner& m_tasks;
    Audition m_audition;
    bool m_wasSeen = false;
};

} // namespace auricle
