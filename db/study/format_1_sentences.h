#pragma once

#include "core/fact.h"

namespace auricle {

/// Format 1 kept facts as English sentences, and only its migration reads them back. A sentence
/// that no kind gives to the letter is kept as it is.
Fact factOfSentence(const std::string& english);

/// The same for a processing step, whose amount can be one of the arguments.
Fact factOfStep(const std::string& english, double amount);

} // namespace auricle
