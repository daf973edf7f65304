#pragma once

#include "app/platform.h"
#include "core/job.h"

#include <span>

namespace auricle {

void printError(std::string_view message);
void printWarning(std::string_view message);
/// About `subject`, if one is given.
void printWarnings(std::span<const std::string> messages, std::string_view subject = {});

/// The path as it has to be typed in a shell.
std::string shellWord(const std::filesystem::path& path);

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

} // namespace auricle
