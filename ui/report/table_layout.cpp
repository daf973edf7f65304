#include "ui/report/table_layout.h"

#include "ui/widgets.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

constexpr TextStyle kCellStyle{8};
constexpr TextStyle kHeadStyle{8, ink::kText, true};
constexpr double kCellPaddingPt = 4;

/// Of the text in each column, such that the columns fill the width.
std::vector<double> columnWidths(const TextTable& table, double widthPt) {
    const std::size_t columns = table.alignment.size();
    std::vector<double> natural(columns);
    std::vector<double> least(columns);
    for (std::size_t column = 0; column < columns; ++column) {
        double body = 0;
        for (const std::vector<std::string>& row : std::span(table.rows).subspan(1)) {
            body = std::max(body, kCellStyle.widthOf(toQString(row[column])));
        }
        const QString heading = toQString(table.rows.front()[column]);
        natural[column] = std::max(body, kHeadStyle.widthOf(heading));
        least[column] = std::max(table.alignment[column] == 'r' ? body : 0,
                                 kHeadStyle.widthOf(heading.split(' ')));
    }
    // Lowers a common cap until all fits, so that the widest columns give way first.
    const double room = widthPt - 2 * kCellPaddingPt * static_cast<double>(columns);
    std::vector<double> widths = natural;
    const auto spare = [&] { return room - std::reduce(widths.begin(), widths.end()); };
    for (int capPt = static_cast<int>(room); spare() < 0 && capPt > 0; --capPt) {
        for (std::size_t column = 0; column < columns; ++column) {
            widths[column] = std::clamp<double>(capPt, least[column], natural[column]);
        }
    }
    const double extra = spare() / static_cast<double>(columns);
    std::ranges::for_each(widths, [extra](double& width) { width += extra; });
    return widths;
}

Drawing drawTableRow(const TextTable& table, std::size_t index, const std::vector<double>& widths,
                     double widthPt) {
    constexpr double kAboveTextPt = 1.5;
    const TextStyle& style = index == 0 ? kHeadStyle : kCellStyle;
    Drawing text;
    double left = kCellPaddingPt;
    qsizetype mostLines = 1;
    for (std::size_t column = 0; column < widths.size(); ++column) {
        const QStringList lines = style.wrap(toQString(table.rows[index][column]), widths[column]);
        const bool isNumber = table.alignment[column] == 'r';
        // Text right after a number would crowd it, so it moves into its column's far padding.
        const bool followsNumber = !isNumber && column > 0 && table.alignment[column - 1] == 'r';
        const double indent = followsNumber ? kCellPaddingPt : 0;
        text.addText(lines, style, {isNumber ? left + widths[column] : left + indent, kAboveTextPt},
                     isNumber ? Qt::AlignRight : Qt::AlignLeft);
        mostLines = std::max(mostLines, lines.size());
        left += widths[column] + 2 * kCellPaddingPt;
    }
    Drawing row;
    row.size = {widthPt, static_cast<double>(mostLines) * style.lineHeightPt() + 2 * kAboveTextPt};
    if (index % 2 == 1) {
        row.add(Drawing::Box{{{}, row.size}, ink::kStripe});
    }
    if (index == 0 || index + 1 == table.rows.size()) {
        row.add(Drawing::Line{{0, row.size.height() - 0.25, widthPt, row.size.height() - 0.25},
                              ink::kMuted});
    }
    row.addDrawing(text, {});
    return row;
}

} // namespace

std::vector<Drawing> drawTableRows(const TextTable& table, double widthPt) {
    const std::vector<double> widths = columnWidths(table, widthPt);
    std::vector<Drawing> rows;
    rows.reserve(table.rows.size());
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        rows.push_back(drawTableRow(table, index, widths, widthPt));
    }
    return rows;
}

} // namespace auricle
