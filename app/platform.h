#pragma once

#include <cstdint>
#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

/// All that the program needs from the operating system beyond the standard library.
namespace auricle {

bool hasDisplay();
bool errorsGoToTerminal();

/// Call it first. Output becomes UTF-8 with plain line feeds, and a closed socket or a file size
/// limit an error to report, instead of the program's end.
void prepareOutput();

/// Shows an error in a box of the system's, if the program was started with nowhere to print it.
void alertIfUnheard(std::string_view message);

/// The folder of the running program.
std::filesystem::path programFolder();

/// Becomes another program. Returns only by throwing Error. On Windows this process gives up its
/// locks, waits for the other and ends with its status.
[[noreturn]] void replaceProcess(const std::filesystem::path& program,
                                 std::vector<std::string> arguments);

/// Call it before a command does anything else with sound. Where the desktop's sound server is
/// reached sooner through libraries of its own, the program starts again with those.
void reachSoundServer();

/// Where this user's settings for Auricle are kept. It need not exist.
std::filesystem::path settingsFolder();

/// Returns once the file's content is on the disk, or false if it cannot get there.
bool flushToDisk(const std::filesystem::path& path);

/// A claim on a name among this user's processes. It ends with the process, however that ends.
class ProcessLock {
public:
    /// Throws Error with `refusal` if the name is taken.
    ProcessLock(std::string_view name, std::string_view refusal);
    ~ProcessLock();
    ProcessLock(const ProcessLock&) = delete;
    ProcessLock& operator=(const ProcessLock&) = delete;

private:
    std::intptr_t m_handle;
};

/// While it exists, Ctrl+C and a request to terminate stop the work in good order.
class InterruptGuard {
public:
    InterruptGuard();
    ~InterruptGuard();
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;

    std::stop_token token() const { return m_source.get_token(); }

private:
    std::stop_source m_source;
};

} // namespace auricle
