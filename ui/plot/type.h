#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>
#include <array>

/// Text for figures and reports. Lengths are in points, and the same on every device.
namespace auricle {

/// Fonts have whole pixel sizes, so painting works in tenths of a point.
constexpr double kUnitsPerPoint = 10;

/// One hue beside greys: it suits every kind of colour vision, and lightness alone tells all apart.
namespace ink {
constexpr QRgb kText = 0x1B2530;
constexpr QRgb kMuted = 0x566370;
constexpr QRgb kFaint = 0x98A3AE;
constexpr QRgb kRule = 0xD5DBE1;
constexpr QRgb kStripe = 0xF3F5F7;
constexpr QRgb kAccent = 0x0B6B78;
constexpr QRgb kHalfTone = 0x6FB0B9;
constexpr QRgb kTint = 0xC5E1E5;
constexpr QRgb kPaper = 0xFFFFFF;
constexpr QRgb kAlert = 0xFDF0D3;
/// The ends of a ramp and the text on it, which keep their colours on a dark screen.
constexpr QRgb kRampLight = 0xDCEDEF;
constexpr QRgb kRampDark = 0x075560;
constexpr QRgb kOnRampLight = 0x10181F;
constexpr QRgb kOnRampDark = 0xFAFDFD;
/// Okabe and Ito's colours, which stay apart under every common kind of colour vision. Their yellow
/// is too light for thin lines, and their black is kept for the reference.
constexpr std::array<QRgb, 6> kSeries{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};
constexpr QRgb kAnchor = 0x85909B;
} // namespace ink

struct TextStyle {
    double sizePt = 7.5;
    QRgb colour = ink::kText;
    bool bold = false;

    double lineHeightPt() const { return 1.25 * sizePt; }
    /// Sized in painting units.
    QFont fontFor(const QString& text) const;
    double widthOf(const QString& line) const;
    double widthOf(const QStringList& lines) const;
    /// Breaks between words, and within one only if it is too long for a line.
    QStringList wrap(const QString& text, double widthPt) const;
};

} // namespace auricle
