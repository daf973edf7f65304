#pragma once

#include "ui/plot/drawing.h"

#include <QByteArray>

/// Drawings as the bytes of a file. Text stays text in SVG and PDF.
namespace auricle {

QByteArray toSvg(const Drawing& drawing);
/// A page for each drawing, all of the size of the first.
QByteArray toPdf(const std::vector<Drawing>& pages, const QString& title);
/// At 600 dots per inch, or fewer if the drawing is very long.
QByteArray toPng(const Drawing& drawing);

} // namespace auricle
