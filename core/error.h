#pragma once

#include "core/fact.h"

#include <stdexcept>

namespace auricle {

/// A failure the user can act on. The message names the file, the place and the remedy.
class Error : public std::runtime_error {
public:
    explicit Error(Fact cause) : std::runtime_error(cause.text()), m_cause(std::move(cause)) {}

    /// For those who keep a record of the failure.
    const Fact& cause() const { return m_cause; }

private:
    Fact m_cause;
};

template <typename... Args>
[[noreturn]] void fail(fmt::format_string<Args...> message, Args&&... args) {
    throw Error(phrase(message, std::forward<Args>(args)...));
}

} // namespace auricle
