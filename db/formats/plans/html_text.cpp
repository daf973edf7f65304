#include "db/formats/plans/html_text.h"

#include "core/text.h"

#include <algorithm>
#include <libxml/HTMLparser.h>
#include <map>
#include <memory>
#include <set>

namespace auricle {
namespace {

std::string_view asText(const xmlChar* text) {
    return reinterpret_cast<const char*>(text);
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

void closeElement(void* result, const xmlChar* name) {
    static const std::set<std::string_view> blocks{"p",  "div", "h1", "h2", "h3", "h4",
                                                   "h5", "h6",  "ul", "ol", "hr", "table"};
    appendTidily(static_cast<HtmlText*>(result)->words,
                 blocks.contains(asText(name)) ? "\n\n" : "");
}

void openElement(void* result, const xmlChar* name, const xmlChar** /*attributes*/) {
    static const std::map<std::string_view, std::string_view> marks{
        {"li", "\n• "}, {"br", "\n"}, {"tr", "\n"}, {"td", " "}, {"th", " "}};
    static const std::set<std::string_view> unshown{"a",      "img",    "audio", "video", "iframe",
                                                    "script", "object", "embed", "link",  "input"};
    HtmlText& text = *static_cast<HtmlText*>(result);
    text.hasMore = text.hasMore || unshown.contains(asText(name));
    if (marks.contains(asText(name))) {
        appendTidily(text.words, marks.at(asText(name)));
    }
    closeElement(result, name);
}

void takeWords(void* result, const xmlChar* start, int bytes) {
    std::string words(start, start + bytes);
    constexpr std::string_view kNoBreakSpace = "\u00A0";
    for (std::size_t place = 0; (place = words.find(kNoBreakSpace, place)) != std::string::npos;) {
        words.replace(place, kNoBreakSpace.size(), kNoBreakSpace.size(), ' ');
    }
    std::ranges::replace_if(
        words, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    appendTidily(static_cast<HtmlText*>(result)->words, words);
}

} // namespace

HtmlText readHtml(std::string_view html) {
    // Text that comes before any element would be given a paragraph of its own.
    const std::string wrapped = fmt::format("<body>{}", html);
    const std::unique_ptr<htmlParserCtxt, decltype(&htmlFreeParserCtxt)> parser(
        htmlNewParserCtxt(), &htmlFreeParserCtxt);
    if (!parser) {
        throw std::bad_alloc();
    }
    // Events instead of a tree, whose depth the library limits. Scripts and styles come as CDATA.
    HtmlText text;
    *parser->sax = {};
    parser->sax->startElement = openElement;
    parser->sax->endElement = closeElement;
    parser->sax->characters = takeWords;
    parser->sax->ignorableWhitespace = takeWords;
    parser->sax->cdataBlock = [](void*, const xmlChar*, int) {};
    parser->userData = &text;
    htmlCtxtReadMemory(
        parser.get(), wrapped.data(), static_cast<int>(wrapped.size()), nullptr, "UTF-8",
        HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC);
    text.words = std::string(trimmed(text.words));
    return text;
}

} // namespace auricle
