#include "app/controllers/worker.h"

#include "db/sqlite.h"
#include "ui/widgets.h"

#include <QCoreApplication>

namespace auricle {

Failure currentFailure() {
    try {
        throw;
    } catch (const StorageError& error) {
        return {error.what(), toQString(error.explanation())};
    } catch (const std::bad_alloc& error) {
        return {error.what(),
                QCoreApplication::translate("Worker", "there is not enough memory. Close other "
                                                      "programs, then try again.")};
    } catch (const std::exception& error) {
        return {error.what(), error.what()};
    }
}

Worker::Worker() {
    m_thread.setMaxThreadCount(1);
}

void Worker::runAndForget(std::function<void()> work) {
    run(std::move(work), [] {}, [](const Failure&) {});
}

void Worker::waitUntilIdle() {
    m_thread.waitForDone();
}

void Worker::report(std::function<void()> call) {
    QMetaObject::invokeMethod(&m_receiver, std::move(call), Qt::QueuedConnection);
}

} // namespace auricle
