#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "core/report/document.h"

/// What was played, and how.
namespace auricle {

TextTable itemTable(const StudyPart& material);
/// A step that several items share takes one row.
TextTable processingTable(const StudyPart& material);
/// A row for each device and rate; only the headings if no rating has a record of its playback.
TextTable playbackTable(const PartRatings& part);

} // namespace auricle
