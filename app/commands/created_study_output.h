#pragma once

#include "app/commands/json_output.h"
#include "app/workflows/study/create_study.h"

namespace auricle {

/// Its parts, items and stimuli, with all that was done to them.
void printStudy(const Study& study);
void printHowToListen(const std::filesystem::path& study);
Json createdJson(const CreatedStudy& created);

} // namespace auricle
