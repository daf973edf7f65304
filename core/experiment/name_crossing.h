#pragma once

#include <optional>
#include <set>
#include <string>

namespace auricle {

/// Finds, from how their pieces cross, the pattern that takes names apart.

/// For names that each hold a condition and an item, such as "set_tts_011.wav".
std::optional<std::string> patternOfStimuli(const std::set<std::string>& names);

/// For headings that number an item and then a condition, such as "trial_0_id_2". Others may be
/// among them.
std::optional<std::string> patternOfNumberedHeadings(const std::set<std::string>& headings);

/// The bytes that all names begin and end with, in whole words and with their separators.
struct SharedEnds {
    std::size_t head = 0;
    std::size_t tail = 0;

    std::string within(const std::string& name) const {
        return name.substr(head, name.size() - head - tail);
    }
};

/// Something of every name is left between them.
SharedEnds sharedEndsOf(const std::set<std::string>& names);

} // namespace auricle
