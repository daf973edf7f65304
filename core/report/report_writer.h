#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"

namespace auricle {

/// Adds blocks to a document, and numbers its figures and tables as they come.
class ReportWriter {
public:
    using Style = Document::Paragraph::Style;

    ReportWriter(Document& document, const Analysis& analysis)
        : m_document(document), m_analysis(analysis) {}

    void chapter(std::string title);
    void section(std::string title);
    /// These add nothing where there is no text, no row or no such figure.
    void say(std::string text, Style style = Style::Body);
    void list(const std::vector<std::string>& sentences);
    /// Returns whether it had any rows.
    bool table(TextTable content, const std::string& caption, const std::string& note = {});
    void figure(const PartAnalysis& part, FigureKind kind, const std::string& caption);
    /// Its title becomes its caption.
    void plot(Chart chart);

private:
    Document& m_document;
    const Analysis& m_analysis;
    int m_figures = 0;
    int m_tables = 0;
};

} // namespace auricle
