#pragma once

#include "core/experiment/design.h"
#include "db/formats/plans/webmushra_pages.h"

namespace auricle {

/// What the `response` of a Likert page makes of a part: its scale or, for several lists, an
/// attribute for each.
void readLikertScales(const YamlField& response, PartSettings& settings, ImportNotes& notes);

/// "scale 1". webMUSHRA numbers a page's scales, in its results too.
std::string likertScaleName(std::size_t number);

} // namespace auricle
