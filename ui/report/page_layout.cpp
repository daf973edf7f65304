#include "ui/report/page_layout.h"

#include "ui/plot/figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/report/table_layout.h"
#include "ui/widgets.h"

namespace auricle {
namespace {

constexpr QSizeF kPagePt(595, 842);
constexpr double kPageMarginPt = 56;
constexpr double kTextWidthPt = kPagePt.width() - 2 * kPageMarginPt;
constexpr double kTextHeightPt = kPagePt.height() - 2 * kPageMarginPt;
constexpr TextStyle kBodyStyle{9.5};
constexpr TextStyle kNoteStyle{8, ink::kMuted};

/// A line, a table row or a piece of a figure: what a page break cannot cut.
struct Strip {
    Drawing drawing;
    double spaceAbovePt = 0;
    bool staysWithNext = false;
    /// The headings to repeat if this table row starts a page.
    std::shared_ptr<const Drawing> headings{};
};

class StripMaker {
public:
    explicit StripMaker(const Analysis& analysis) : m_analysis(analysis) {}

    std::vector<Strip> strips;

    /// Returns the first of the new strips.
    Strip& addLines(std::string_view text, const TextStyle& style, double indentPt = 0,
                    std::optional<QRgb> background = {}) {
        const QStringList lines =
            style.wrap(toQString(text), kTextWidthPt - indentPt - (background ? indentPt : 0));
        const std::size_t first = strips.size();
        for (qsizetype index = 0; index < lines.size(); ++index) {
            const double above = background && index == 0 ? 6 : 0;
            const double below = background && index + 1 == lines.size() ? 6 : 0;
            Drawing line;
            line.size = {kTextWidthPt, above + 1.1 * style.lineHeightPt() + below};
            if (background) {
                // A little too high, or viewers show a seam between the lines.
                line.add(Drawing::Box{{{}, line.size + QSizeF(0, 0.6)}, *background});
            }
            line.addText({lines[index]}, style, {indentPt, above + 0.6}, Qt::AlignLeft);
            // No line is left alone at the foot or the head of a page.
            strips.push_back(
                {line, 0, index + 1 < lines.size() && (index == 0 || index + 2 == lines.size())});
        }
        return strips[first];
    }

    void operator()(const Document::Heading& heading) {
        const bool isPart = heading.level == 1;
        addLines(heading.text, {isPart ? 15.0 : 12.0, isPart ? ink::kText : ink::kAccent, true})
            .spaceAbovePt = isPart ? 26 : 16;
        strips.back().staysWithNext = true;
    }

    void operator()(const Document::Paragraph& paragraph) {
        using Style = Document::Paragraph::Style;
        switch (paragraph.style) {
        case Style::Body:
            addLines(paragraph.text, kBodyStyle).spaceAbovePt = 5;
            break;
        case Style::Note:
            addLines(paragraph.text, kNoteStyle).spaceAbovePt = 4;
            break;
        case Style::Bullet: {
            Strip& first = addLines(paragraph.text, kBodyStyle, 12);
            first.spaceAbovePt = 4;
            first.drawing.add(Drawing::Dot{{4, 7}, 1.4, ink::kMuted});
            break;
        }
        case Style::Quotation:
            addLines(paragraph.text, kBodyStyle, 10, ink::kStripe).spaceAbovePt = 5;
            break;
        case Style::Alert:
            addLines(paragraph.text, {9.5, ink::kText, true}, 10, ink::kAlert).spaceAbovePt = 8;
            break;
        }
    }

    void operator()(const Document::Table& table) {
        addLines(table.caption, kNoteStyle).spaceAbovePt = 10;
        strips.back().staysWithNext = true;
        const std::vector<Drawing> rows = drawTableRows(table.content, kTextWidthPt);
        const auto headings = std::make_shared<const Drawing>(rows.front());
        strips.push_back({*headings, 2, true});
        for (std::size_t index = 1; index < rows.size(); ++index) {
            const bool isNearAnEnd = index < 3 || index + 3 >= rows.size();
            strips.push_back({rows[index], 0, isNearAnEnd && index + 1 < rows.size(), headings});
        }
    }

    void operator()(const Document::Figure& figure) {
        // Leaves room on a page for a heading above and the caption below.
        const FigureSpace space{kTextWidthPt, kTextHeightPt - 170};
        addFigure(Figures(m_analysis, figure.part).draw(figure.kind, space), figure.caption);
    }

    void operator()(const Document::Plot& plot) {
        addFigure({drawCharts({&plot.chart, 1}, kTextWidthPt)}, plot.caption);
    }

private:
    void addFigure(std::vector<Drawing> pieces, const std::string& caption) {
        double spaceAbove = 6;
        for (Drawing& piece : pieces) {
            strips.push_back({std::move(piece), std::exchange(spaceAbove, 0)});
        }
        strips.back().staysWithNext = true;
        addLines(caption, kNoteStyle).spaceAbovePt = 3;
    }

    const Analysis& m_analysis;
};

/// Of this strip and those that must follow it on the same page.
double heightOfRun(std::span<const Strip> strips) {
    double height = 0;
    for (const Strip& strip : strips) {
        height += strip.spaceAbovePt + strip.drawing.size.height();
        if (!strip.staysWithNext) {
            break;
        }
    }
    return height;
}

std::vector<Drawing> paginate(std::span<const Strip> strips) {
    std::vector<Drawing> pages;
    double used = 0;
    const auto place = [&](const Drawing& drawing) {
        pages.back().addDrawing(drawing, {kPageMarginPt, kPageMarginPt + used});
        used += drawing.size.height();
    };
    for (std::size_t index = 0; index < strips.size(); ++index) {
        const Strip& strip = strips[index];
        const bool startsRun = index == 0 || !strips[index - 1].staysWithNext;
        if (pages.empty() ||
            used + (startsRun ? heightOfRun(strips.subspan(index)) : strip.drawing.size.height()) >
                kTextHeightPt) {
            pages.emplace_back().size = kPagePt;
            used = 0;
            if (strip.headings) {
                place(*strip.headings);
            }
        } else {
            used += strip.spaceAbovePt;
        }
        place(strip.drawing);
    }
    return pages;
}

} // namespace

std::vector<Drawing> layOutPages(const Document& document, const Analysis& analysis) {
    StripMaker maker(analysis);
    maker.addLines(document.title, {20, ink::kText, true});
    if (!document.authors.empty()) {
        maker.addLines(document.authors, {11});
    }
    maker.addLines(document.subtitle, {9.5, ink::kMuted});
    for (const Document::Block& block : document.blocks) {
        std::visit(maker, block);
    }
    std::vector<Drawing> pages = paginate(maker.strips);
    const double footerY = kPagePt.height() - kPageMarginPt + 18;
    for (std::size_t index = 0; index < pages.size(); ++index) {
        pages[index].addText({toQString(document.subtitle)}, kNoteStyle, {kPageMarginPt, footerY},
                             Qt::AlignLeft);
        pages[index].addText({QString("%1 / %2").arg(index + 1).arg(pages.size())}, kNoteStyle,
                             {kPageMarginPt + kTextWidthPt, footerY}, Qt::AlignRight);
    }
    return pages;
}

} // namespace auricle
