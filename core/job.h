#pragma once

#include "core/error.h"

#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

namespace auricle {

class Cancelled : public Error {
public:
    Cancelled() : Error(phrase("Cancelled. Nothing was changed.")) {}
};

/// Runs one piece of a batch that carries on past failures. Returns the failure, if any.
template <typename Work>
std::optional<Fact> failureIn(Work work) {
    try {
        work();
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        return error.cause();
    }
    return std::nullopt;
}

/// The same as a message, which is empty if all went well.
template <typename Work>
std::string errorIn(Work work) {
    return failureIn(work).value_or(Fact()).text();
}

/// How a caller follows and stops a piece of work.
struct Job {
    /// Called from any of the work's threads, but by one at a time.
    std::function<void(std::string_view activity, double fractionDone)> onProgress{};
    std::stop_token stopToken{};
    /// Zero uses every core.
    unsigned threads = 0;

    /// Stops with this job, but reports nothing.
    Job quiet() const { return {{}, stopToken, threads}; }
    std::size_t threadCount() const;
    void report(std::string_view activity, std::size_t done, std::size_t total) const;
    void throwIfCancelled() const;
};

/// Calls `work(0)` to `work(count - 1)` on the job's threads and reports progress. After a failure
/// no more are started, and the failure with the lowest index is rethrown.
void forEachInParallel(std::size_t count, const Job& job, std::string_view activity,
                       const std::function<void(std::size_t)>& work);

/// The same for a few long pieces of work, each of which reports its own progress to the job that
/// it is given.
void forEachWithProgress(std::size_t count, const Job& job, std::string_view activity,
                         const std::function<void(std::size_t, const Job&)>& work);

} // namespace auricle
