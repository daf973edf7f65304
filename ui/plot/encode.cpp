#include "ui/plot/encode.h"

#include "core/version.h"
#include "ui/widgets.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

namespace auricle {
namespace {

constexpr int kPointsPerInch = 72;

/// Lets `write` fill a buffer, and returns what it wrote.
template <typename Write>
QByteArray bytesFrom(Write write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

QByteArray toPdf(const std::vector<Drawing>& pages, const QString& title) {
    return bytesFrom([&](QBuffer& buffer) {
        const QSizeF size = pages.front().size;
        QPdfWriter writer(&buffer);
        writer.setTitle(title);
        writer.setCreator("Auricle " + toQString(programVersion()));
        writer.setResolution(qRound(kPointsPerInch * kUnitsPerPoint));
        writer.setPageSize(
            QPageSize(QSize(qCeil(size.width()), qCeil(size.height())), {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QPainter painter(&writer);
        for (const Drawing& page : pages) {
            if (&page != &pages.front()) {
                writer.newPage();
            }
            page.paint(painter);
        }
    });
}

QByteArray toPng(const Drawing& drawing) {
    // Qt paints on nothing longer than 32767 pixels.
    const double pixelsPerPoint = std::min(600.0 / kPointsPerInch, 32'000 / drawing.size.height());
    QImage image((drawing.size * pixelsPerPoint).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.scale(pixelsPerPoint / kUnitsPerPoint, pixelsPerPoint / kUnitsPerPoint);
        drawing.paint(painter);
    }
    const int dotsPerMetre = qRound(pixelsPerPoint * kPointsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return bytesFrom([&](QBuffer& buffer) { image.save(&buffer, "PNG"); });
}

} // namespace auricle
