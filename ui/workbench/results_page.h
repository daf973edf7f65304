#pragma once

#include "ui/choice.h"
#include "ui/workbench/page_parts.h"
#include "ui/workbench/result_views.h"

class QCheckBox;
class QListWidget;
class QListWidgetItem;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace auricle {

class FigureView;
class TableView;

class ResultsPage : public QWidget {
    Q_OBJECT

public:
    ResultsPage();

    void showStudy(const Plan& plan, std::size_t part, bool hasRatings);
    void present(ResultSheet sheet);

    ResultView view() const;
    /// Empty if the part has none, or the view shows all.
    std::string attribute() const;
    AnalysisOptions options() const;
    void showOptions(const AnalysisOptions& options);
    std::string exportLanguage() const;

signals:
    void partChosen(int part);
    void viewChanged();
    void optionsChanged();
    /// Nothing hands the decision back to the screening.
    void overruled(const std::string& listener, std::optional<bool> excluded,
                   const std::string& reason);
    void figureExportRequested();
    void tableExportRequested();
    void ratingsExportRequested();
    void reportRequested();

private:
    QMenu* makeExportMenu();
    QWidget* makeSidePane();
    void shareRoom();
    void showListeners();
    void overrule(int row);

    std::vector<ListenerScreening> m_listeners;
    QComboBox* m_parts;
    QComboBox* m_attributes;
    QAction* m_exportFigure = nullptr;
    QPushButton* m_export;
    QPushButton* m_exportReport;
    QStackedWidget* m_states;
    QTabBar* m_tabs;
    QSplitter* m_splitter;
    FigureView* m_figure;
    TableView* m_table;
    QLabel* m_remarks;
    QWidget* m_remarksPane;
    QLabel* m_summary;
    QListWidget* m_listenerList;
    QCheckBox* m_screening;
    QCheckBox* m_perListener;
    QCheckBox* m_training;
    Choice<double>* m_confidence;
    Choice<ContrastTest>* m_test;
    Choice<Correction>* m_correction;
    Choice<Headline>* m_headline;
    QDoubleSpinBox* m_margin;
    QComboBox* m_language;
    ScreeningRules m_rules;
};

} // namespace auricle
