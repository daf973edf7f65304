#pragma once

#include <string>
#include <string_view>

namespace auricle {

struct HtmlText {
    /// With paragraphs and list items on lines of their own.
    std::string words{};
    /// It has links, pictures, media or scripts, which the words lack.
    bool hasMore = false;
};

/// Nothing that the HTML refers to is loaded, and scripts and styles are dropped.
HtmlText readHtml(std::string_view html);

} // namespace auricle
