#include "core/job.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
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

    const auto drain = [&] {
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

} // namespace auricle
