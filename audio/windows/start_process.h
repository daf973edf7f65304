#pragma once

#include <windows.h>

#include <array>
#include <span>
#include <string>

namespace auricle {

/// Starts the program that the first word names, with these handles as its standard input, output
/// and error, and no others. It ends with this process at the latest. Returns its handle, or null
/// with the reason in GetLastError.
HANDLE startProcess(std::span<const std::string> words, std::array<HANDLE, 3> streams, DWORD flags);

} // namespace auricle
