#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

/// All text is UTF-8.
namespace auricle {

/// Lowers A to Z only, so byte offsets stay valid.
std::string asciiLower(std::string_view text);

/// Removes white space, no-break spaces included, from both ends.
std::string_view trimmed(std::string_view text);

/// The offset of the first byte that is not UTF-8, if there is one.
std::optional<std::size_t> firstInvalidUtf8(std::string_view text);

/// The one spelling of a name: trimmed, composed (NFC), control characters turned into spaces and
/// bytes that are not UTF-8 into U+FFFD.
std::string normalName(std::string_view text);

/// The columns that the text takes on a terminal; a Hangul syllable takes two.
std::size_t displayWidth(std::string_view text);

/// The candidate that the fewest edits turn `word` into. There must be at least one.
std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates);

/// Orders runs of digits by their value, so that "mp3 64" comes before "mp3 128".
bool naturalLess(std::string_view left, std::string_view right);

/// A finite decimal number that fills the whole text, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

/// "1 trial", "2 trials".
std::string counted(std::size_t count, std::string_view noun);

/// "a", "a and b", "a, b and c". A long list ends in "and 7 more".
std::string listed(std::span<const std::string> words);

} // namespace auricle
