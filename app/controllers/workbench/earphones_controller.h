#pragma once

#include "app/controllers/workbench/open_study.h"
#include "ui/workbench/earphones_page.h"

namespace auricle {

class EarphonesController : public QObject {
    Q_OBJECT

public:
    EarphonesController(EarphonesPage& page, OpenStudy& study, TaskRunner& tasks);

private:
    /// Writes a new file in a folder beside the study. With excerpts it records those.
    void measure(const std::string& name, const Paths& excerpts,
                 const std::function<void(const std::filesystem::path&)>& adopt);
    void measureEarphone(const std::string& name, bool asTake);
    void restore();
    void save();
    void showInverse();
    void showCurves();
    void exportCurves();
    void prepare();

    EarphonesPage& m_page;
    OpenStudy& m_study;
    TaskRunner& m_tasks;
    /// The study whose lists the page has.
    std::filesystem::path m_restored;
};

} // namespace auricle
