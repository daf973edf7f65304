#pragma once

#include <string>

namespace auricle {

/// The words of a piece of HTML, with its paragraphs and list items on lines of their own. Nothing
/// that it refers to is loaded, and scripts and styles are dropped.
std::string plainTextOfHtml(std::string_view html);

/// Whether it has links, pictures, media or scripts, which the plain text lacks.
bool hasMoreThanText(std::string_view html);

} // namespace auricle
