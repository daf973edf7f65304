#include "db/formats/plans/html_text.h"

#include "core/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <set>

namespace auricle {
namespace {

/// Takes the entity at the start of `rest`, or else just its ampersand.
std::string takeEntity(std::string_view& rest) {
    static const std::map<std::string_view, char32_t> named{
        {"amp", U'&'},   {"lt", U'<'},    {"gt", U'>'},    {"quot", U'"'},   {"apos", U'\''},
        {"nbsp", U' '},  {"auml", U'ä'},  {"ouml", U'ö'},  {"uuml", U'ü'},   {"Auml", U'Ä'},
        {"Ouml", U'Ö'},  {"Uuml", U'Ü'},  {"szlig", U'ß'}, {"eacute", U'é'}, {"egrave", U'è'},
        {"ndash", U'–'}, {"mdash", U'—'}, {"rsquo", U'’'}};
    const std::size_t end = rest.substr(0, 10).find(';');
    const std::string_view name = end == std::string_view::npos ? "" : rest.substr(1, end - 1);
    std::uint32_t point = named.contains(name) ? named.at(name) : 0;
    if (name.starts_with('#')) {
        const bool isHex = name.starts_with("#x");
        std::from_chars(std::to_address(name.begin()) + (isHex ? 2 : 1),
                        std::to_address(name.end()), point, isHex ? 16 : 10);
    }
    const std::string letter = point < U' ' ? "" : utf8Of(point);
    rest.remove_prefix(letter.empty() ? 1 : end + 1);
    return letter.empty() ? "&" : letter;
}

/// Takes the tag at the start of `rest`, which is in lower case, and says what stands for it.
std::string_view takeTag(std::string_view& rest) {
    static const std::set<std::string_view> blocks{"p",  "div", "h1", "h2", "h3", "h4",
                                                   "h5", "h6",  "ul", "ol", "hr", "table"};
    const bool closes = rest.starts_with("</");
    const std::string_view inside = rest.substr(closes ? 2 : 1);
    const std::string name(inside.substr(0, inside.find_first_of(" \n/>")));
    std::string end = ">";
    if (rest.starts_with("<!--")) {
        end = "-->";
    } else if (!closes && (name == "script" || name == "style")) {
        end = "</" + name + '>';
    }
    const std::size_t found = rest.find(end);
    rest.remove_prefix(found == std::string_view::npos ? rest.size() : found + end.size());
    if (name == "li") {
        return closes ? "" : "\n• ";
    }
    if (name == "br" || name == "tr") {
        return "\n";
    }
    if (name == "td" || name == "th") {
        return " ";
    }
    return blocks.contains(name) ? "\n\n" : "";
}

/// At most one space or one blank line in a row, and no space beside a line's end.
void appendTidily(std::string& text, std::string_view more) {
    for (const char letter : more) {
        if (letter == '\n' && text.ends_with(' ')) {
            text.pop_back();
        }
        const bool isSpare = letter == ' ' ? text.ends_with(' ') || text.ends_with('\n')
                                           : letter == '\n' && text.ends_with("\n\n");
        if (!isSpare) {
            text += letter;
        }
    }
}

} // namespace

std::string plainTextOfHtml(std::string_view html) {
    const std::string lower = asciiLower(html);
    std::string text;
    while (!html.empty()) {
        const char first = html.front();
        std::string_view tag = std::string_view(lower).substr(lower.size() - html.size());
        if (first == '<' && tag.size() > 1 &&
            ((tag[1] >= 'a' && tag[1] <= 'z') || tag[1] == '/' || tag[1] == '!')) {
            appendTidily(text, takeTag(tag));
            html.remove_prefix(html.size() - tag.size());
        } else if (first == '&') {
            appendTidily(text, takeEntity(html));
        } else {
            appendTidily(text, first == '\n' || first == '\t' ? " " : html.substr(0, 1));
            html.remove_prefix(1);
        }
    }
    return std::string(trimmed(text));
}

bool hasMoreThanText(std::string_view html) {
    const std::string lower = asciiLower(html);
    return std::ranges::any_of(
        std::array{"<a ", "<img", "<audio", "<video", "<iframe", "<script", "<object", "<embed",
                   "<link", "<input"},
        [&](const char* tag) { return lower.find(tag) != std::string::npos; });
}

} // namespace auricle
