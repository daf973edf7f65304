#include "ui/workbench/spectrogram_view.h"

#include "ui/theme.h"
#include <QPainter>

namespace auricle {
namespace {

constexpr float kFloorDb = -100;
constexpr float kCeilingDb = -20;
constexpr float kWidestDifferenceDb = 20;

QColor colourAlong(const QList<QColor>& key, float fraction) {
    const float place = std::clamp(fraction, 0.0F, 0.999F) * static_cast<float>(key.size() - 1);
    const QColor& low = key[static_cast<int>(place)];
    const QColor& high = key[static_cast<int>(place) + 1];
    const float along = place - std::floor(place);
    return QColor::fromRgbF(std::lerp(low.redF(), high.redF(), along),
                            std::lerp(low.greenF(), high.greenF(), along),
                            std::lerp(low.blueF(), high.blueF(), along));
}

} // namespace

SpectrogramView::SpectrogramView(const QString& title) {
    setAccessibleName(title);
    setMinimumSize(220, 120);
}

template <typename ValueOf>
void SpectrogramView::fill(const Spectrogram& axes, const ValueOf& placeInKey) {
    m_axes = {axes.duration, axes.highestHz};
    m_picture = QImage(Spectrogram::kColumns, Spectrogram::kRows, QImage::Format_RGB32);
    for (int index = 0; index < std::ssize(axes.levelsDb); ++index) {
        m_picture.setPixelColor(index / Spectrogram::kRows,
                                Spectrogram::kRows - 1 - index % Spectrogram::kRows,
                                colourAlong(m_key, placeInKey(index)));
    }
    update();
}

void SpectrogramView::showLevels(const Spectrogram& version) {
    m_key = {QColor(0x0B1420), QColor(0x14405C), QColor(0x178089), QColor(0x7CCB9A),
             QColor(0xFCF3B8)};
    m_keyEnds = QStringList{QString("−%1").arg(-kFloorDb), QString("−%1 dB").arg(-kCeilingDb)};
    fill(version,
         [&](int index) { return (version.levelsDb[index] - kFloorDb) / (kCeilingDb - kFloorDb); });
}

void SpectrogramView::showDifference(const Spectrogram& version, const Spectrogram& reference) {
    // Blue and orange stay apart for colour-blind eyes.
    m_key = {QColor(0x2C7BB6), theme().window, QColor(0xE07B1A)};
    m_keyEnds = QStringList{QString("−%1").arg(kWidestDifferenceDb),
                            QString("+%1 dB").arg(kWidestDifferenceDb)};
    fill(version, [&](int index) {
        return 0.5F + (std::max(version.levelsDb[index], kFloorDb) -
                       std::max(reference.levelsDb[index], kFloorDb)) /
                          (2 * kWidestDifferenceDb);
    });
}

void SpectrogramView::showNothing(const QString& why) {
    m_picture = {};
    m_why = why;
    update();
}

void SpectrogramView::paintKey(QPainter& painter) const {
    const int highWidth = painter.fontMetrics().horizontalAdvance(m_keyEnds.last());
    const QRect bar(width() - highWidth - 44, 5, 40, 7);
    for (int x = 0; x < bar.width(); ++x) {
        painter.fillRect(bar.left() + x, bar.top(), 1, bar.height(),
                         colourAlong(m_key, static_cast<float>(x) / 39));
    }
    painter.drawText(QRect(0, 0, bar.left() - 4, 16), Qt::AlignRight | Qt::AlignVCenter,
                     m_keyEnds.first());
    painter.drawText(QRect(0, 0, width(), 16), Qt::AlignRight | Qt::AlignVCenter, m_keyEnds.last());
}

void SpectrogramView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QRect plot = rect().adjusted(30, 19, 0, -15);
    painter.setFont(uiFont(11));
    painter.setPen(theme().muted);
    painter.drawText(QRect(plot.left(), 0, plot.width(), 16), Qt::AlignVCenter, accessibleName());
    if (m_picture.isNull()) {
        painter.fillRect(plot, theme().window);
        painter.drawText(plot.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, m_why);
        return;
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(plot, m_picture);
    paintKey(painter);
    for (const auto& [hertz, label] :
         {std::pair(100.0, "100"), {1000.0, "1k"}, {10'000.0, "10k"}}) {
        if (hertz < m_axes.highestHz) {
            painter.drawText(
                QRect(0, plot.bottom() - qRound(m_axes.heightOf(hertz) * plot.height()) - 7, 26,
                      14),
                Qt::AlignRight | Qt::AlignVCenter, label);
        }
    }
    painter.drawText(QRect(0, 0, 26, 16), Qt::AlignRight | Qt::AlignVCenter, "Hz");
    const QRect below(plot.left(), plot.bottom() + 1, plot.width(), 14);
    painter.drawText(below, Qt::AlignLeft, "0");
    painter.drawText(below, Qt::AlignRight,
                     QString("%1 s").arg(m_axes.duration.count(), 0, 'f', 1));
}

} // namespace auricle
