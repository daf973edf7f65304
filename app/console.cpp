#include "app/console.h"

#include <iostream>

namespace auricle {
namespace {

constexpr std::string_view kClearLine = "\r\033[K";

void printNotice(std::string_view kind, std::string_view message) {
    // Keeps results and notices in order where both go to one file.
    std::fflush(stdout);
    std::cerr << fmt::format("{}: {}\n", kind, message);
}

} // namespace

void printError(std::string_view message) {
    printNotice("error", message);
}

void printWarning(std::string_view message) {
    printNotice("warning", message);
}

void printWarnings(std::span<const std::string> messages, std::string_view subject) {
    for (const std::string& message : messages) {
        printWarning(subject.empty() ? message : fmt::format("{}: {}", subject, message));
    }
}

std::string shellWord(const std::filesystem::path& path) {
    std::string word = path.string();
    if (word.find_first_of(" \t\n'\"\\$`&|;<>()*?[]{}#!~") == std::string::npos) {
        return word;
    }
    std::string quoted = "'";
    for (const char letter : word) {
        quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
    }
    return quoted + "'";
}

ConsoleJob::ConsoleJob(unsigned threads)
    : m_job{.stopToken = m_interrupts.token(), .threads = threads} {
    if (errorsGoToTerminal()) {
        m_job.onProgress = [](std::string_view activity, double fractionDone) {
            std::cerr << fmt::format("{}{}: {:.0f} %", kClearLine, activity, 100 * fractionDone);
        };
    }
}

ConsoleJob::~ConsoleJob() {
    if (m_job.onProgress) {
        std::cerr << kClearLine;
    }
}

} // namespace auricle
