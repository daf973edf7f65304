#include "db/formats/plans/lenient_yaml.h"

#include "core/text.h"

#include <algorithm>
#include <span>
#include <vector>

namespace auricle {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

struct KeyedLine {
    std::size_t keyColumn = kNowhere;
    std::size_t valueColumn = kNowhere;
};

/// Nowhere for a line that does not read "key: value".
KeyedLine findKey(std::string_view line) {
    const std::size_t key = line.find_first_not_of(" -");
    const std::size_t colon = line.find(": ", key);
    if (key == kNowhere || colon == kNowhere ||
        line.substr(key, colon - key).find_first_of("#'\"{[") != kNowhere) {
        return {};
    }
    return {key, line.find_first_not_of(' ', colon + 1)};
}

/// A value runs on over the lines that are indented beyond its key.
std::size_t linesOfValue(std::span<const std::string_view> lines, std::size_t keyColumn) {
    std::size_t count = 1;
    for (std::size_t index = 1; index < lines.size(); ++index) {
        const std::size_t indent = lines[index].find_first_not_of(" \t");
        if (indent != kNowhere && (indent <= keyColumn || lines[index][indent] == '#')) {
            break;
        }
        count = indent == kNowhere ? count : index + 1;
    }
    return count;
}

std::string inSingleQuotes(std::string_view value) {
    std::string quoted = "'";
    for (const char letter : trimmed(value)) {
        quoted.append(letter == '\'' ? 2 : 1, letter);
    }
    return quoted + "'";
}

bool needsQuotes(std::string_view value) {
    const std::string_view beforeComment = value.substr(0, value.find(" #"));
    return !value.empty() && std::string_view("'\"|>[{&#").find(value.front()) == kNowhere &&
           (beforeComment.find(": ") != kNowhere || beforeComment.find(":\n") != kNowhere ||
            beforeComment.ends_with(':') ||
            std::string_view("@`%!").find(value.front()) != kNowhere);
}

} // namespace

std::string quoteLooseValues(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t start = 0; start < text.size(); start += lines.back().size() + 1) {
        lines.push_back(text.substr(start, text.find('\n', start) - start));
    }
    std::string result;
    for (std::span<const std::string_view> rest = lines; !rest.empty();) {
        const auto [keyColumn, valueColumn] = findKey(rest.front());
        const bool hasValue = valueColumn != kNowhere &&
                              std::string_view("&#").find(rest.front()[valueColumn]) == kNowhere;
        const std::size_t count = hasValue ? linesOfValue(rest, keyColumn) : 1;
        const std::string_view whole(rest.front().begin(), rest[count - 1].end());
        // A wrongly indented key must stay an error, and not become part of a name or a path.
        const bool swallowsKey = count > 1 && !whole.substr(keyColumn).starts_with("content");
        if (hasValue && !swallowsKey && needsQuotes(whole.substr(valueColumn))) {
            result.append(whole.substr(0, valueColumn))
                .append(inSingleQuotes(whole.substr(valueColumn)));
        } else {
            result += whole;
        }
        result += '\n';
        rest = rest.subspan(count);
    }
    return result;
}

} // namespace auricle
