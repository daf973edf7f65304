#include "ui/plot/contrast_matrix.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/stats/headline.h"
#include "ui/widgets.h"

#include <array>
#include <map>

namespace auricle {
namespace {

constexpr double kMatrixEdgePt = 2;

struct Shade {
    /// Adjusted p below alpha over this; 0 for no difference shown.
    double divisor;
    QRgb fill;
    QRgb text;
};

constexpr std::array<Shade, 4> kShades{{{50, ink::kAccent, ink::kPaper},
                                        {5, ink::kHalfTone, ink::kText},
                                        {1, ink::kTint, ink::kText},
                                        {0, ink::kPaper, ink::kMuted}}};

void drawCell(Drawing& drawing, const QRectF& cell, QRgb fill) {
    drawing.add(Drawing::Box{cell, fill});
    drawing.addFrame(cell, ink::kFaint, 0.3);
}

Drawing drawLegend(double alpha, bool hasNumbers, double widthPt) {
    const TextStyle style{7};
    Drawing legend;
    QPointF pen(kMatrixEdgePt, 10);
    for (const Shade& shade : kShades) {
        const QString text = shade.divisor > 0 ? QString("p < %1").arg(alpha / shade.divisor)
                                               : toQString(phrase("not significant"));
        const double width = 11 + style.widthOf(text);
        if (pen.x() + width > widthPt) {
            pen = {kMatrixEdgePt, pen.y() + 11};
        }
        drawCell(legend, {pen - QPointF(0, 4), QSizeF(8, 8)}, shade.fill);
        legend.addText({text}, style, pen + QPointF(11, 0), Qt::AlignVCenter);
        pen.rx() += width + 9;
    }
    const QString note = hasNumbers ? toQString(phrase("Adjusted p. Numbers: column minus row."))
                                    : toQString(phrase("Adjusted p."));
    legend.addText({note}, {7, ink::kMuted}, {kMatrixEdgePt, pen.y() + 6}, Qt::AlignLeft);
    legend.size = {widthPt, pen.y() + 17};
    return legend;
}

void drawContrast(Drawing& drawing, const QRectF& cell, const LeadingDifference& contrast,
                  double alpha, const QString& number) {
    const Shade& shade = *std::ranges::find_if(
        kShades, [&](const Shade& each) { return contrast.adjustedP * each.divisor < alpha; });
    drawCell(drawing, cell, shade.fill);
    drawing.addText({number}, {6.5, shade.text}, cell.center(), Qt::AlignCenter);
}

} // namespace

std::vector<Drawing> drawContrastMatrix(const PartAnalysis& part, double alpha,
                                        const FigureSpace& space) {
    const TextStyle labelStyle{7.5};
    std::vector<std::size_t> order;
    for (const LeadingMean& mean : bestFirst(leadingMeans(part), part)) {
        if (mean.isModelled || !part.leadsWithModel) {
            order.push_back(mean.condition);
        }
    }
    std::map<std::pair<std::size_t, std::size_t>, LeadingDifference> contrasts;
    for (const LeadingDifference& contrast : leadingDifferences(part)) {
        contrasts[std::minmax(contrast.a, contrast.b)] = contrast;
    }
    QStringList names;
    for (const std::size_t condition : order) {
        names << toQString(part.nameOf(condition));
    }
    const double namesWidth =
        std::min(labelStyle.widthOf(names), 0.34 * space.widthPt) + 4 + 2 * kMatrixEdgePt;
    const double cellWidth =
        std::min(34.0, (space.widthPt - namesWidth) / static_cast<double>(order.size() - 1));

    const bool hasNumbers = cellWidth >= 19;

    std::vector<Drawing> pieces;
    for (std::size_t row = 0; row < order.size(); ++row) {
        const double nameLeft = kMatrixEdgePt + static_cast<double>(row) * cellWidth + 3;
        const QStringList lines = labelStyle.wrap(names[static_cast<qsizetype>(row)],
                                                  space.widthPt - kMatrixEdgePt - nameLeft);
        const double height =
            std::max(std::min(cellWidth, 15.0),
                     static_cast<double>(lines.size()) * labelStyle.lineHeightPt() + 1);
        if (pieces.empty() || pieces.back().size.height() + height > space.mostHeightPt) {
            pieces.emplace_back().size = {space.widthPt, kMatrixEdgePt};
        }
        Drawing& piece = pieces.back();
        const double top = piece.size.height();
        for (std::size_t column = 0; column < row; ++column) {
            if (const auto found = contrasts.find(std::minmax(order[row], order[column]));
                found != contrasts.end()) {
                const LeadingDifference& contrast = found->second;
                const double difference =
                    (contrast.a == order[column] ? 1 : -1) * contrast.difference;
                const QRectF cell(kMatrixEdgePt + static_cast<double>(column) * cellWidth, top,
                                  cellWidth, height);
                const std::string number = formatFixed(difference, meanDecimals(part.source));
                drawContrast(piece, cell, contrast, alpha,
                             hasNumbers ? toQString(number) : QString());
                piece.addHint(cell, toQString(fmt::format(
                                        "{} − {}: {}\n{}: {}", part.nameOf(order[column]),
                                        part.nameOf(order[row]), number, phrase("Adjusted p"),
                                        formatP(contrast.adjustedP))));
            }
        }
        piece.addText(lines, labelStyle, {nameLeft, top + height / 2}, Qt::AlignVCenter);
        piece.size.rheight() += height;
    }
    pieces.back() = stacked({pieces.back(), drawLegend(alpha, hasNumbers, space.widthPt)});
    return pieces;
}

} // namespace auricle
