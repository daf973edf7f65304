#include "ui/report/html_report.h"

#include "core/language.h"
#include "ui/plot/encode.h"
#include "ui/plot/figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"

#include <QFile>

#include <array>

namespace auricle {
namespace {

QString element(const QString& tag, std::string_view text, const QString& styleClass = {}) {
    const QString attribute = styleClass.isEmpty() ? "" : " class=\"" + styleClass + '"';
    return '<' + tag + attribute + '>' + toQString(text).toHtmlEscaped() + "</" + tag + '>';
}

struct HtmlWriter {
    const Analysis& analysis;

    QString operator()(const Document::Heading& heading) const {
        return element(heading.level == 1 ? "h2" : "h3", heading.text);
    }

    QString operator()(const Document::Paragraph& paragraph) const {
        // In the order of Paragraph::Style.
        constexpr std::array kClasses{"", "note", "bullet", "quotation", "alert"};
        return element("p", paragraph.text, kClasses.at(static_cast<std::size_t>(paragraph.style)));
    }

    QString operator()(const Document::Table& captioned) const {
        const TextTable& table = captioned.content;
        QString html =
            "<div class=\"table\"><table>" + element("caption", captioned.caption) + '\n';
        for (const std::vector<std::string>& row : table.rows) {
            html += "<tr>";
            for (std::size_t column = 0; column < row.size(); ++column) {
                html += element(&row == &table.rows.front() ? "th" : "td", row[column],
                                table.alignment[column] == 'r' ? "number" : "");
            }
            html += "</tr>\n";
        }
        return html + "</table></div>";
    }

    static constexpr double kWidthPt = 480;

    static QString captioned(const Drawing& drawing, const std::string& caption) {
        const QString svg = QString::fromUtf8(toSvg(drawing));
        return "<figure>" + svg.mid(svg.indexOf("<svg")) + element("figcaption", caption) +
               "</figure>";
    }

    QString operator()(const Document::Figure& figure) const {
        return captioned(stacked(Figures(analysis, figure.part).draw(figure.kind, {kWidthPt})),
                         figure.caption);
    }

    QString operator()(const Document::Plot& plot) const {
        return captioned(drawCharts({&plot.chart, 1}, kWidthPt), plot.caption);
    }
};

} // namespace

QByteArray toHtml(const Document& document, const Analysis& analysis) {
    QFile styleSheet(":/report.css");
    styleSheet.open(QIODevice::ReadOnly);
    QStringList lines{
        "<!DOCTYPE html>",
        QString(R"(<html lang="%1"><head><meta charset="utf-8">)")
            .arg(toQString(LanguageScope::currentCode())),
        R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">)",
        R"(<meta name="viewport" content="width=device-width, initial-scale=1">)",
        element("title", document.title),
        "<style>\n" + QString::fromUtf8(styleSheet.readAll()) + "</style></head><body>",
        element("h1", document.title),
        document.authors.empty() ? QString() : element("p", document.authors, "authors"),
        element("p", document.subtitle, "subtitle")};
    for (const Document::Block& block : document.blocks) {
        lines << std::visit(HtmlWriter{analysis}, block);
    }
    lines << "</body></html>\n";
    return lines.join('\n').toUtf8();
}

} // namespace auricle
