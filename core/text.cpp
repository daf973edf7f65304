#include "core/text.h"

#include "core/language.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <fmt/ranges.h>
#include <memory>
#include <numeric>
#include <sstream>
#include <vector>

namespace auricle {
namespace {

struct CodePoint {
    /// Negative for a byte that is not UTF-8.
    utf8proc_int32_t value = -1;
    std::size_t bytes = 1;
};

const utf8proc_uint8_t* asBytes(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

CodePoint firstCodePoint(std::string_view text) {
    utf8proc_int32_t value = -1;
    const utf8proc_ssize_t bytes = utf8proc_iterate(asBytes(text), std::ssize(text), &value);
    return bytes > 0 ? CodePoint{value, static_cast<std::size_t>(bytes)} : CodePoint{};
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::size_t replaced = diagonal + (letter == to[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

/// Pads each run of digits with zeros, so that plain comparison orders the runs by value.
std::string naturalKey(std::string_view text) {
    constexpr std::size_t kPaddedDigits = 20;
    std::string key;
    while (!text.empty()) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        if (digits > 0 && digits < kPaddedDigits) {
            key.append(kPaddedDigits - digits, '0');
        }
        const std::size_t taken = std::max<std::size_t>(digits, 1);
        key += text.substr(0, taken);
        text.remove_prefix(taken);
    }
    return asciiLower(key);
}

} // namespace

std::string asciiLower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\u00A0", "\u3000"}) {
            if (text.starts_with(space)) {
                text.remove_prefix(space.size());
            }
            if (text.ends_with(space)) {
                text.remove_suffix(space.size());
            }
        }
    }
    return text;
}

std::optional<std::size_t> firstInvalidUtf8(std::string_view text) {
    for (std::size_t offset = 0; offset < text.size();) {
        const CodePoint point = firstCodePoint(text.substr(offset));
        if (point.value < 0) {
            return offset;
        }
        offset += point.bytes;
    }
    return std::nullopt;
}

std::string normalName(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        const CodePoint point = firstCodePoint(text);
        if (point.value < 0) {
            clean += "\uFFFD";
        } else if (utf8proc_category(point.value) == UTF8PROC_CATEGORY_CC) {
            clean += ' ';
        } else {
            clean += text.substr(0, point.bytes);
        }
        text.remove_prefix(point.bytes);
    }
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> composed(
        utf8proc_NFC(asBytes(clean)), &std::free);
    return std::string(trimmed(composed ? reinterpret_cast<const char*>(composed.get()) : clean));
}

std::string withVisibleControls(std::string_view text) {
    std::string visible;
    while (!text.empty()) {
        const auto [value, bytes] = firstCodePoint(text);
        const bool turnsTextRound =
            (value >= 0x202A && value <= 0x202E) || (value >= 0x2066 && value <= 0x2069);
        if (value < 0) {
            visible += "\uFFFD";
        } else if (turnsTextRound ||
                   (value != '\n' && utf8proc_category(value) == UTF8PROC_CATEGORY_CC)) {
            visible += fmt::format("\\u{:04x}", value);
        } else {
            visible += text.substr(0, bytes);
        }
        text.remove_prefix(bytes);
    }
    return visible;
}

std::size_t displayWidth(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) {
        const CodePoint point = firstCodePoint(text);
        width += point.value < 0 ? 1 : utf8proc_charwidth(point.value);
        text.remove_prefix(point.bytes);
    }
    return width;
}

std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates) {
    const std::string lower = asciiLower(word);
    return *std::ranges::min_element(
        candidates, {}, [&](std::string_view candidate) { return editDistance(lower, candidate); });
}

bool naturalLess(std::string_view left, std::string_view right) {
    return std::pair(naturalKey(left), left) < std::pair(naturalKey(right), right);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
#ifdef __cpp_lib_to_chars
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(std::to_address(text.begin()), end, value);
    const bool isNumber = result.ec == std::errc() && result.ptr == end;
#else
    // libc++ has it only for integers on all but the newest systems. A stream alone would also take
    // spaces, a second sign and hexadecimals.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    const bool isNumber = text.find_first_not_of("0123456789.eE+-") == std::string_view::npos &&
                          !text.starts_with('+') && stream >> value && stream.eof();
#endif
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::vector<std::string> splitLines(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        lines.push_back(normalName(line));
    }
    std::erase(lines, "");
    return lines;
}

std::string joinLines(std::span<const std::string> lines) {
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string inNumber(const std::string& singular, std::size_t count) {
    return count != 1 && LanguageScope::current() == nullptr ? singular + 's' : singular;
}

std::string counted(Text singular, std::size_t count) {
    return inNumber(filledIn(singular.english(), fmt::make_format_args(count)), count);
}

std::string listed(std::span<const std::string> words) {
    constexpr std::size_t kMostNamed = 12;
    if (words.size() > kMostNamed + 1) {
        return phrase("{} and {} more", fmt::format("{}", fmt::join(words.first(kMostNamed), ", ")),
                      words.size() - kMostNamed);
    }
    if (words.size() < 2) {
        return words.empty() ? "" : words.front();
    }
    return phrase("{} and {}", fmt::format("{}", fmt::join(words.first(words.size() - 1), ", ")),
                  words.back());
}

std::string shellWord(std::string_view word) {
#ifdef _WIN32
    if (!word.empty() && word.find_first_of(" \t\n'\"$`&|;,<>()*?[]{}#^") == std::string::npos) {
        return std::string(word);
    }
    std::string quoted = "\"";
    for (const char letter : word) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
#else
    if (!word.empty() && word.find_first_of(" \t\n'\"\\$`&|;<>()*?[]{}#!~") == std::string::npos) {
        return std::string(word);
    }
    std::string quoted = "'";
    for (const char letter : word) {
        quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
    }
    return quoted + "'";
#endif
}

bool needsFormulaGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r\n'").find(text[first]) != std::string_view::npos;
}

} // namespace auricle
