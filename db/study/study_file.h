#pragma once

#include "db/study/sqlite.h"

namespace auricle {

/// Opens a study and brings an older format up to date. Refuses, untouched, a file that is no study
/// or of a newer format.
Database openStudy(const std::filesystem::path& path);

/// Turns an empty file into a study without content.
Database initialiseStudy(const std::filesystem::path& emptyFile);

/// While the result exists, no other program can change the study.
Statement holdForReading(Database& study);

/// Whether the file starts like a SQLite database.
bool looksLikeStudy(const std::filesystem::path& path);

} // namespace auricle
