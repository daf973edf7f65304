// The build includes this before every source file for Windows.
#pragma once

#include <filesystem>

#if defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE == 12
// Auricle's strings are UTF-8. This library writes a path as UTF-8, but reads one byte by byte.
template <>
inline auto std::filesystem::path::_S_convert<char>(const char* first, const char* last) {
    return __detail::__wstr_from_utf8(std::string_view(first, last));
}
#endif
