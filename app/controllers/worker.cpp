#include "app/controllers/worker.h"

#include "core/job.h"
#include "db/formats/file_names.h"
#include "db/study/sqlite.h"
#include "ui/widgets.h"

#include <QCoreApplication>

namespace auricle {

QString Failure::shownMessage() const {
    return toQString(message);
}

Failure currentFailure() {
    try {
        throw;
    } catch (const StorageError& error) {
        return {error.what(), toQString(error.explanation())};
    } catch (const Cancelled& error) {
        return {error.what(), error.what(), true};
    } catch (const std::filesystem::filesystem_error& error) {
        const std::string message = describeFileError(error);
        return {message, toQString(message)};
    } catch (const std::bad_alloc&) {
        const std::string message =
            phrase("There is not enough memory. Close other programs, then try again.");
        return {message, toQString(message)};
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

void Worker::deliverReports() {
    QCoreApplication::sendPostedEvents(&m_receiver, QEvent::MetaCall);
}

void Worker::report(std::function<void()> call) {
    QMetaObject::invokeMethod(&m_receiver, std::move(call), Qt::QueuedConnection);
}

} // namespace auricle
