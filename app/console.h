#pragma once

#include "app/platform.h"
#include "core/job.h"

#include <fmt/format.h>
#include <functional>
#include <span>

namespace auricle {

/// These and the following show control characters, as any of them may come from a user's file.
void writeOut(std::string_view text);
void writeErrors(std::string_view text);

template <typename... Args>
void printOut(fmt::format_string<Args...> format, Args&&... args) {
    writeOut(fmt::format(format, std::forward<Args>(args)...));
}

void printError(std::string_view message);
void printWarning(std::string_view message);
/// About `subject`, if one is given.
void printWarnings(std::span<const std::string> messages, std::string_view subject = {});

/// A Job that shows its progress if there is a terminal, and stops on Ctrl+C.
class ConsoleJob {
public:
    explicit ConsoleJob(unsigned threads);
    ~ConsoleJob();
    ConsoleJob(const ConsoleJob&) = delete;
    ConsoleJob& operator=(const ConsoleJob&) = delete;

    const Job& job() const { return m_job; }

private:
    InterruptGuard m_interrupts;
    Job m_job;
};

/// Runs work that changes nothing until it ends. If that is told to stop in the middle of a long
/// step, the program ends without waiting for it.
void runAbandonably(unsigned threads, const std::function<void(const Job&)>& work);

} // namespace auricle
