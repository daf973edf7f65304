#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "db/study/sqlite.h"

namespace auricle {

/// The ratings that count: those of submitted trials, training and withdrawn listeners aside. They
/// come by listener, then in the order of presentation.
StudyRatings loadRatings(Database& file);
StudyRatings loadRatings(Database& file, const Study& study, bool withPilotRuns = false);

/// Answers that are kept, but whose audio was replaced or that were given again.
std::size_t countTrialsSetAside(Database& file);

/// The options that the window's results were last shown with, by the keys of analysisOptionKeys().
std::map<std::string, double> loadAnalysisOptions(Database& file);
void storeAnalysisOptions(Database& file, const std::map<std::string, double>& options);

/// Adds a decision, or with no verdict withdraws the last. Earlier ones stay on record.
void storeOverruling(Database& file, int partNumber, std::string_view listener,
                     std::optional<bool> excluded, std::string_view reason);

} // namespace auricle
