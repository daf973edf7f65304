#include "app/platform.h"

#include "audio/devices/platform.h"
#include "core/error.h"
#include "core/random.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <fstream>

namespace auricle {

bool hasDisplay() {
#ifdef __APPLE__
    return true;
#else
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY"}, [](const char* name) {
        const char* const value = std::getenv(name);
        return value && *value != '\0';
    });
#endif
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void alertIfUnheard(std::string_view /*message*/) {
    // A desktop keeps standard error in its log.
}

void prepareOutput() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

std::filesystem::path programFolder() {
#ifdef __APPLE__
    std::array<char, 4096> path{};
    std::uint32_t size = path.size();
    _NSGetExecutablePath(path.data(), &size);
    return std::filesystem::canonical(path.data()).parent_path();
#else
    return std::filesystem::read_symlink("/proc/self/exe").parent_path();
#endif
}

void replaceProcess(const std::filesystem::path& program, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), program.string());
    std::vector<char*> pointers(arguments.size() + 1, nullptr);
    std::ranges::transform(arguments, pointers.begin(),
                           [](std::string& text) { return text.data(); });
    std::fflush(nullptr);
#ifdef __linux__
    // An inherited socket would keep an abandoned JACK client alive, which stalls its server.
    close_range(STDERR_FILENO + 1, ~0U, CLOSE_RANGE_CLOEXEC);
#endif
    execv(pointers.front(), pointers.data());
    fail("{}: cannot start it ({}). Build or install Auricle again.", program.string(),
         std::generic_category().message(errno));
}

void reachSoundServer() {
    constexpr const char* kSearchPath = "LD_LIBRARY_PATH";
    constexpr const char* kEarlierSearchPath = "AURICLE_EARLIER_LIBRARY_PATH";
    if (const char* const earlier = std::getenv(kEarlierSearchPath)) {
        // The libraries are loaded, and a program started from here makes its own choice.
        *earlier == '\0' ? unsetenv(kSearchPath) : setenv(kSearchPath, earlier, 1);
        unsetenv(kEarlierSearchPath);
    } else if (const auto folder = fasterAudioLibraries()) {
        const char* const found = std::getenv(kSearchPath);
        const std::string present = found != nullptr ? found : "";
        setenv(kEarlierSearchPath, present.c_str(), 1);
        setenv(kSearchPath, (folder->string() + (present.empty() ? "" : ":") + present).c_str(), 1);
        std::vector<std::string> words;
        std::ifstream commandLine("/proc/self/cmdline");
        for (std::string word; std::getline(commandLine, word, '\0');) {
            words.push_back(word);
        }
        replaceProcess(std::filesystem::read_symlink("/proc/self/exe"),
                       {words.begin() + 1, words.end()});
    }
    // Through ALSA, PipeWire would otherwise move a stream whose sink has gone to another.
    setenv("PIPEWIRE_ALSA", "{ node.dont-reconnect = true }", 0);
}

std::filesystem::path settingsFolder() {
    const char* const chosen = std::getenv("XDG_CONFIG_HOME");
    const char* const home = std::getenv("HOME");
    if (chosen != nullptr && *chosen != '\0') {
        return std::filesystem::path(chosen) / "auricle";
    }
    return std::filesystem::path(home != nullptr ? home : ".") / ".config" / "auricle";
}

bool flushToDisk(const std::filesystem::path& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return false;
    }
#ifdef __APPLE__
    // Its fsync leaves the data in the drive's cache. Not every file system offers more.
    const bool flushed = fcntl(file, F_FULLFSYNC) == 0 || fsync(file) == 0;
#else
    const bool flushed = fsync(file) == 0;
#endif
    return close(file) == 0 && flushed;
}

ProcessLock::ProcessLock(std::string_view name, std::string_view refusal) {
    std::error_code ignored;
    const std::filesystem::path path =
        std::filesystem::temp_directory_path(ignored) /
        fmt::format("auricle-{}-{:x}.lock", getuid(), deriveSeed(0, name));
    // Where no lock file can be made, the work goes on unguarded.
    const int file = open(path.c_str(), O_CREAT | O_RDONLY | O_CLOEXEC | O_NOFOLLOW, 0600);
    if (file >= 0 && flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(file);
        throw Error(std::string(refusal));
    }
    m_handle = file;
}

ProcessLock::~ProcessLock() {
    if (m_handle >= 0) {
        close(static_cast<int>(m_handle));
    }
}

} // namespace auricle
