#pragma once

#include <deque>
#include <string>
#include <vector>

namespace auricle {

/// A YAML value that knows its line. An alias is a pointer to the value that it names.
struct YamlValue {
    enum class Kind { Empty, Text, List, Map };

    Kind kind = Kind::Empty;
    int line = 0;
    std::string text{};
    /// A list's elements, or a map's keys and values in turn, in the order of the file.
    std::vector<const YamlValue*> children{};
};

/// A parsed file. Parsing throws Error, with the file and the line, for bad syntax, nesting beyond
/// the limit, and aliases that would expand beyond reason.
class YamlDocument {
public:
    YamlDocument(const std::string& text, const std::string& fileName);
    YamlDocument(const YamlDocument&) = delete;
    YamlDocument& operator=(const YamlDocument&) = delete;
    ~YamlDocument() = default;

    const YamlValue& root() const { return m_values.front(); }

private:
    std::deque<YamlValue> m_values;
};

} // namespace auricle
