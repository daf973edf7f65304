#pragma once

#include "core/language.h"

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace auricle {

struct Failure {
    /// For standard error.
    std::string message;
    /// For the listener's screen: without the name of the study.
    QString explanation;
    bool isCancellation = false;

    /// For the experimenter's screen.
    QString shownMessage() const;
};

/// Describes the exception being handled.
Failure currentFailure();

/// Runs work on one background thread, in order, and reports on the thread that owns the Worker.
/// Destruction waits for the work and drops the reports.
class Worker {
public:
    Worker();

    template <typename Work, typename Done>
    void run(Work work, Done done, std::function<void(const Failure&)> failed) {
        m_thread.start([this, work = std::move(work), done = std::move(done),
                        failed = std::move(failed), language = LanguageScope::current()]() mutable {
            const LanguageScope inherited(language);
            try {
                if constexpr (std::is_void_v<decltype(work())>) {
                    work();
                    report(std::move(done));
                } else {
                    report([done = std::move(done), result = work()]() mutable {
                        done(std::move(result));
                    });
                }
            } catch (...) {
                report(
                    [failed = std::move(failed), failure = currentFailure()] { failed(failure); });
            }
        });
    }

    /// For work whose outcome does not matter to the caller.
    void runAndForget(std::function<void()> work);
    void waitUntilIdle();
    /// Makes the reports that are waiting now, instead of from the event loop.
    void deliverReports();

private:
    void report(std::function<void()> call);

    QObject m_receiver;
    QThreadPool m_thread;
};

} // namespace auricle
