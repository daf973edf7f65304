#pragma once

#include "core/language.h"

#include <stdexcept>
#include <utility>

namespace auricle {

/// A failure the user can act on. The message names the file, the place and the remedy.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

template <typename... Args>
[[noreturn]] void fail(fmt::format_string<Args...> message, Args&&... args) {
    throw Error(phrase(message, std::forward<Args>(args)...));
}

} // namespace auricle
