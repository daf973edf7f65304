#pragma once

#include <string>

namespace auricle {

/// webMUSHRA reads an unquoted value to the end of its line, even past a ": ", where YAML sees a
/// second key. This quotes such values. Every line keeps its number.
std::string quoteLooseValues(std::string_view text);

} // namespace auricle
