#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace auricle {

/// A stimulus of a study, as a table from another program may name it.
struct KnownStimulus {
    /// From 1.
    int part = 0;
    std::string item{};
    std::string condition{};
    /// The file that it came from, if any.
    std::string source{};
};

/// Finds stimuli by their place in a list. There are several only if parts share their names.
class StimulusFinder {
public:
    using Places = std::set<std::size_t>;

    explicit StimulusFinder(const std::vector<KnownStimulus>& stimuli);

    /// Letter case matters only where it has to, and a file's ending may be left on a name.
    Places byName(std::string_view item, std::string_view condition) const;
    /// By the end of the path of its source, or of the file that 'export --audio' writes.
    Places byPath(std::string_view path) const;

private:
    std::vector<KnownStimulus> m_stimuli;
    std::map<std::pair<std::string, std::string>, Places> m_byName;
    std::map<std::pair<std::string, std::string>, Places> m_byLowerName;
    std::map<std::string, Places> m_byTail;
};

} // namespace auricle
