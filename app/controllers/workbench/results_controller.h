#pragma once

#include "app/controllers/workbench/open_study.h"
#include "app/workflows/results/publish.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/results_page.h"

namespace auricle {

class ResultsController : public QObject {
    Q_OBJECT

public:
    ResultsController(ResultsPage& page, OpenStudy& study, TaskRunner& tasks);

    /// Nothing is worked out for a page that nobody sees.
    void setActive(bool isActive);
    void exportReport();

private:
    void publish(const QString& title, FileKind kind, std::string_view name);
    AnalysisRequest request() const;
    void saveOptions();
    void invalidate();
    void refresh();
    void exportFigure();
    void exportTable();
    std::filesystem::path suggestedName(std::string_view what) const;

    ResultsPage& m_page;
    OpenStudy& m_study;
    TaskRunner& m_tasks;
    bool m_isActive = false;
    bool m_isShown = false;
    std::size_t m_part = 0;
    /// As the study last had them. While it cannot be written, the page keeps its own.
    std::map<std::string, double> m_savedOptions;
    /// Of that part; null when it is out of date.
    std::shared_ptr<const Analysis> m_analysis;
};

} // namespace auricle
