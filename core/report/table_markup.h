#pragma once

#include "core/report/document.h"

#include <span>

/// Tables to paste into a paper. Whatever a cell holds stays text.
namespace auricle {

/// Floats that need the package booktabs.
std::string toLatex(std::span<const Document::Table> tables);
/// GitHub's kind.
std::string toMarkdown(std::span<const Document::Table> tables);

} // namespace auricle
