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
    /// Nothing is drawn for a page that nobody sees.
    void setActive(bool isActive);
    /// By what the warning on the trim recommends, in every part.
    void lowerAll();

private:
    void present();
    void audition(const std::optional<GridCell>& cell);
    void drawThumbnails();
    void drawSpectrograms();
    /// Null unless the study holds the chosen cell's item as the page shows it.
    const StudyItem* storedItem(const std::optional<GridCell>& cell) const;
    void addCondition(const NewCondition& condition);
    void rename(bool isItem, const std::string& name, const std::string& newName);
    void exclude(bool isItem, const std::string& name, const std::optional<std::string>& reason);
    void prepare();
    void match(LoudnessTarget target);
    void score();
    void addScores(const std::filesystem::path& table);
    void calibrate();

    MaterialPage& m_page;
    OpenStudy& m_study;
    TaskRunner& m_tasks;
    Audition m_audition;
    bool m_isActive = false;
};

} // namespace auricle
