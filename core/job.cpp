#include "core/job.h"

#include "core/language.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace auricle {

std::size_t Job::threadCount() const {
    return threads > 0 ? threads : std::max(std::thread::hardware_concurrency(), 1U);
}

void Job::report(std::string_view activity, std::size_t done, std::size_t total) const {
    if (onProgress) {
        onProgress(activity, static_cast<double>(done) / static_cast<double>(total));
    }
}

void Job::throwIfCancelled() const {
    if (stopToken.stop_requested()) {
        throw Cancelled();
    }
}

void forEachInParallel(std::size_t count, const Job& job, std::string_view activity,
                       const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::exception_ptr> failures(count);
    std::mutex progressMutex;
    std::size_t done = 0;

    const auto drain = [&, language = LanguageScope::current()] {
        const LanguageScope inherited(language);
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                job.throwIfCancelled();
                work(index);
                const std::scoped_lock lock(progressMutex);
                job.report(activity, ++done, count);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };

    {
        std::vector<std::jthread> helpers;
        for (std::size_t helper = 1; helper < std::min(job.threadCount(), count); ++helper) {
            helpers.emplace_back(drain);
        }
        drain();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

void forEachWithProgress(std::size_t count, const Job& job, std::string_view activity,
                         const std::function<void(std::size_t, const Job&)>& work) {
    constexpr std::size_t kSteps = 1000;
    std::mutex mutex;
    double done = 0;
    std::size_t reported = 0;
    forEachInParallel(count, job.quiet(), {}, [&](std::size_t index) {
        double ownDone = 0;
        const auto advance = [&](std::string_view, double fraction) {
            const std::scoped_lock lock(mutex);
            done += std::max(fraction - ownDone, 0.0);
            ownDone = std::max(fraction, ownDone);
            const auto step =
                static_cast<std::size_t>(double{kSteps} * done / static_cast<double>(count) + 1e-6);
            if (std::exchange(reported, step) != step) {
                job.report(activity, step, kSteps);
            }
        };
        work(index, {advance, job.stopToken, 1});
        advance({}, 1);
    });
}

} // namespace auricle
