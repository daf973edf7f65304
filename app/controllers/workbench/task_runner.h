#pragma once

#include "app/controllers/worker.h"
#include "core/job.h"

#include <array>
#include <filesystem>

namespace auricle {

class WorkbenchWindow;

/// Work in one lane runs in order. In all but the first two, new work supersedes the old.
enum class Lane {
    /// The pages are blocked while it runs.
    Command,
    /// Saving and loading in the background, in order with the commands.
    Study,
    Results,
    Inverse,
    Curves,
    Meters,
    Audition,
    Preview,
    Thumbnails,
    Spectrogram,
    Listener
};

/// Runs a window's work off the GUI thread, and shows its progress and its failures there.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    using FailureHandler = std::function<void(const Failure&)>;

    explicit TaskRunner(WorkbenchWindow& window);
    ~TaskRunner() override;

    /// `work` gets a Job and must own all that it uses. `done` gets its result, unless it failed or
    /// was superseded.
    template <typename Work, typename Done>
    void run(Lane lane, const QString& activity, Work work, Done done, FailureHandler failed = {}) {
        const Job job = begin(lane, activity);
        workerOf(lane).run(
            [job, work = std::move(work)] {
                job.throwIfCancelled();
                return work(job);
            },
            [this, lane, job, done = std::move(done)]<typename... Result>(Result&&... result) {
                if (end(lane, job)) {
                    done(std::forward<Result>(result)...);
                }
            },
            [this, lane, job, failed = std::move(failed)](const Failure& failure) {
                if (end(lane, job)) {
                    failed ? failed(failure) : showFailure(failure);
                }
            });
    }

    void cancel(Lane lane);
    bool isBusy() const { return m_running > 0; }
    bool isBlocked() const { return m_commands > 0; }
    /// Waits for the work on the study, and takes in its outcome.
    void finishStudyWork();

    void showFailure(const Failure& failure);
    /// Replaces the window's message.
    void showOutcome(const QString& news, const std::vector<std::string>& warnings = {});
    void showWritten(const std::filesystem::path& file);
    void showRefusal(const QString& reason);

private:
    static constexpr std::size_t kWorkers = 10;

    static std::size_t indexOf(Lane lane) { return std::max(static_cast<int>(lane) - 1, 0); }
    Worker& workerOf(Lane lane) { return m_workers.at(indexOf(lane)); }
    Job begin(Lane lane, const QString& activity);
    /// Returns whether its outcome is still wanted.
    bool end(Lane lane, const Job& job);

    WorkbenchWindow& m_window;
    int m_running = 0;
    int m_commands = 0;
    std::array<std::stop_source, kWorkers> m_stops;
    std::array<Worker, kWorkers> m_workers;
};

} // namespace auricle
