#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace auricle {

/// Another program, whose output is read. It is ended with this object at the latest.
class ChildProcess {
public:
    /// The first argument is sought on the PATH. Null if it cannot be started.
    static std::unique_ptr<ChildProcess> start(std::vector<std::string> arguments);

    /// Takes over the system's handles.
    ChildProcess(std::intptr_t id, std::intptr_t output) : m_id(id), m_output(output) {}
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// Returns how many it filled, which is all unless the output has ended.
    std::size_t read(std::span<std::byte> bytes) const;
    /// Waits for its end, and returns whether it succeeded.
    bool finish();

private:
    /// Zero once it has ended.
    std::intptr_t m_id;
    std::intptr_t m_output;
    bool m_hasSucceeded = false;
};

} // namespace auricle
