#include "core/report/report_writer.h"
#include <utility>

namespace auricle {

void ReportWriter::chapter(std::string title) {
    m_document.blocks.emplace_back(Document::Heading{1, std::move(title)});
}

void ReportWriter::section(std::string title) {
    m_document.blocks.emplace_back(Document::Heading{2, std::move(title)});
}

void ReportWriter::say(std::string text, Style style) {
    if (!text.empty()) {
        m_document.blocks.emplace_back(Document::Paragraph{std::move(text), style});
    }
}

void ReportWriter::list(const std::vector<std::string>& sentences) {
    for (const std::string& sentence : sentences) {
        say(sentence, Style::Bullet);
    }
}

bool ReportWriter::table(TextTable content, const std::string& caption, const std::string& note) {
    if (content.rows.size() < 2) {
        return false;
    }
    m_document.blocks.emplace_back(
        Document::Table{std::move(content), phrase("Table {}. {}", ++m_tables, caption)});
    say(note, Style::Note);
    return true;
}

void ReportWriter::figure(const PartAnalysis& part, FigureKind kind, const std::string& caption) {
    if (whyNoFigure(part, kind).empty()) {
        m_document.blocks.emplace_back(
            Document::Figure{static_cast<std::size_t>(&part - m_analysis.parts.data()), kind,
                             phrase("Figure {}. {}", ++m_figures, caption)});
    }
}

void ReportWriter::plot(Chart chart) {
    const std::string caption =
        phrase("Figure {}. {}", ++m_figures,
               std::exchange(chart.title, {}) + ". " + std::exchange(chart.note, {}));
    m_document.blocks.emplace_back(Document::Plot{std::move(chart), caption});
}

} // namespace auricle
