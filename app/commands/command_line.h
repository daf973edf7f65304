#pragma once

#include "app/frontend.h"

#include <functional>
#include <vector>

namespace auricle {

/// In the program without Qt, calling this starts the same command over in the one with Qt. So a
/// command calls it before it does or prints anything.
using FrontendSource = std::function<Frontend&()>;

/// Runs one command and returns the exit status: 0 done, 1 bad input or failure, 2 wrong usage.
int runCommandLine(std::vector<std::string> arguments, const FrontendSource& frontend);

} // namespace auricle
