#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "core/report/document.h"

/// What was played, and how.
namespace auricle {

/// The item's name, marked if it serves for practice or as a check.
std::string nameWithTask(const std::string& item, const PartSettings& settings);

TextTable itemTable(const StudyPart& material);
/// A step that several items share takes one row.
TextTable processingTable(const StudyPart& material, const ConditionDisplay& display = {});
/// The dates of testing, and what the experimenter has said of the set-up.
TextTable circumstanceTable(const PartRatings& part, const ReportDetails& details);
/// "2026-03-14 to 2026-03-20", in UTC; empty if no rating has a date.
std::string datesOfTesting(const PartRatings& part);
/// A row for each device and rate; only the headings if no rating has a record of its playback.
TextTable playbackTable(const PartRatings& part);

/// Sentences on word lengths, outputs and booth checks.
std::vector<std::string> playbackNotes(const PartRatings& part);
/// For the methods paragraph: the booth checks of the devices that played, if there are any.
std::string describeMeasuredSwitching(const PartRatings& part);

} // namespace auricle
