#pragma once

#include <string_view>

namespace auricle {

std::string_view programVersion();

} // namespace auricle
