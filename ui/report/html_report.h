#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"

#include <QByteArray>

namespace auricle {

/// One file that loads nothing and runs nothing.
QByteArray toHtml(const Document& document, const Analysis& analysis);

} // namespace auricle
