#pragma once

#include <CLI/CLI.hpp>

#include <string>

namespace auricle {

/// The help of every command as one page of roff, so that the two cannot disagree.
std::string manPage(const CLI::App& app);

} // namespace auricle
