#include "app/platform.h"

#include <atomic>
#include <csignal>

namespace auricle {
namespace {

std::atomic<std::stop_source*> interruptTarget = nullptr;

void onInterrupt(int signalNumber) {
    // A second Ctrl+C ends the program at once.
    std::signal(signalNumber, SIG_DFL);
    if (std::stop_source* const source = interruptTarget) {
        source->request_stop();
    }
}

} // namespace

InterruptGuard::InterruptGuard() {
    interruptTarget = &m_source;
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
}

InterruptGuard::~InterruptGuard() {
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
    interruptTarget = nullptr;
}

} // namespace auricle
