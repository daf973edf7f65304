#include "audio/child_process.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
extern char** environ;
#endif

namespace auricle {
namespace {

/// Other children must not inherit it, or it would never end.
bool makePrivatePipe(std::array<int, 2>& ends) {
#ifdef __APPLE__
    return pipe(ends.data()) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
#else
    return pipe2(ends.data(), O_CLOEXEC) == 0;
#endif
}

} // namespace

std::unique_ptr<ChildProcess> ChildProcess::start(std::vector<std::string> arguments) {
    std::array<int, 2> ends{};
    if (!makePrivatePipe(ends)) {
        return nullptr;
    }
    std::vector<char*> pointers(arguments.size() + 1, nullptr);
    std::ranges::transform(arguments, pointers.begin(),
                           [](std::string& text) { return text.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t id = 0;
    const int error =
        posix_spawnp(&id, pointers.front(), &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (error != 0) {
        close(ends[0]);
        return nullptr;
    }
    return std::make_unique<ChildProcess>(id, ends[0]);
}

ChildProcess::~ChildProcess() {
    if (m_id != 0) {
        kill(static_cast<pid_t>(m_id), SIGKILL);
    }
    finish();
    close(static_cast<int>(m_output));
}

std::size_t ChildProcess::read(std::span<std::byte> bytes) const {
    std::size_t filled = 0;
    while (filled < bytes.size()) {
        const ssize_t count =
            ::read(static_cast<int>(m_output), &bytes[filled], bytes.size() - filled);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            break;
        }
        filled += std::max<ssize_t>(count, 0);
    }
    return filled;
}

bool ChildProcess::finish() {
    while (m_id != 0) {
        int status = -1;
        if (waitpid(static_cast<pid_t>(m_id), &status, 0) >= 0 || errno != EINTR) {
            m_hasSucceeded = status == 0;
            m_id = 0;
        }
    }
    return m_hasSucceeded;
}

} // namespace auricle
