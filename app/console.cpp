#include "app/console.h"

#include "core/text.h"

#include <future>
#include <iostream>

namespace auricle {
namespace {

constexpr std::string_view kClearLine = "\r\033[K";

void printNotice(std::string_view kind, std::string_view message) {
    // Keeps results and notices in order where both go to one file.
    std::fflush(stdout);
    writeErrors(fmt::format("{}: {}\n", kind, message));
}

} // namespace

void writeOut(std::string_view text) {
    fmt::print("{}", withVisibleControls(text));
}

void writeErrors(std::string_view text) {
    std::cerr << withVisibleControls(text);
}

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

void runAbandonably(unsigned threads, const std::function<void(const Job&)>& work) {
    using namespace std::chrono_literals;
    const ConsoleJob console(threads);
    // Not the console's own, whose callbacks would run in a signal handler.
    std::stop_source stop; // NOLINT(misc-const-correctness): only libstdc++ can stop a const one.
    std::future<void> done = std::async(std::launch::async, work,
                                        Job{console.job().onProgress, stop.get_token(), threads});
    while (done.wait_for(20ms) != std::future_status::ready) {
        if (console.job().stopToken.stop_requested() && stop.request_stop() &&
            done.wait_for(400ms) != std::future_status::ready) {
            std::cerr << (errorsGoToTerminal() ? kClearLine : "");
            printError(Cancelled().what());
            std::_Exit(EXIT_FAILURE);
        }
    }
    done.get();
}

} // namespace auricle
