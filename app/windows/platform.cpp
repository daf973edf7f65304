#include "app/platform.h"

#include "app/windows/console.h"
#include "audio/windows/start_process.h"
#include "core/error.h"
#include "core/random.h"

#include <bit>
#include <csignal>
#include <mutex>
#include <set>
#include <utility>

namespace auricle {
namespace {

/// The handles of all ProcessLocks, which a successor has to be able to take.
class HeldLocks {
public:
    void add(HANDLE lock) {
        const std::scoped_lock alone(m_mutex);
        m_locks.insert(lock);
    }

    void release(HANDLE lock) {
        const std::scoped_lock alone(m_mutex);
        if (m_locks.erase(lock) > 0) {
            CloseHandle(lock);
        }
    }

    void releaseAll() {
        const std::scoped_lock alone(m_mutex);
        for (const HANDLE lock : std::exchange(m_locks, {})) {
            CloseHandle(lock);
        }
    }

private:
    std::mutex m_mutex;
    std::set<HANDLE> m_locks;
};

HeldLocks& heldLocks() {
    static HeldLocks locks;
    return locks;
}

} // namespace

bool hasDisplay() {
    // A service or a login through SSH has a window station that nobody sees.
    USEROBJECTFLAGS station{};
    return GetUserObjectInformationW(GetProcessWindowStation(), UOI_FLAGS, &station, sizeof station,
                                     nullptr) == FALSE ||
           (station.dwFlags & WSF_VISIBLE) != 0;
}

std::filesystem::path programFolder() {
    constexpr DWORD kLongestPath = 32'768;
    std::wstring path(kLongestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), kLongestPath));
    return std::filesystem::path(path).parent_path();
}

void replaceProcess(const std::filesystem::path& program, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), program.string() + ".exe");
    std::fflush(nullptr);
    heldLocks().releaseAll();
    const HANDLE successor =
        startProcess(arguments,
                     {GetStdHandle(STD_INPUT_HANDLE), GetStdHandle(STD_OUTPUT_HANDLE),
                      GetStdHandle(STD_ERROR_HANDLE)},
                     0);
    if (successor == nullptr) {
        fail("{}: cannot start it ({}). Build or install Auricle again.", arguments.front(),
             std::system_category().message(static_cast<int>(GetLastError())));
    }
    AllowSetForegroundWindow(GetProcessId(successor));
    // Ctrl+C reaches both, and is the successor's to answer.
    std::signal(SIGINT, SIG_IGN);
    // Windows would hold up whoever sends a message to one of this thread's hidden windows.
    while (MsgWaitForMultipleObjects(1, &successor, FALSE, INFINITE, QS_SENDMESSAGE) ==
           WAIT_OBJECT_0 + 1) {
        MSG message;
        PeekMessageW(&message, nullptr, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
    }
    DWORD status = EXIT_FAILURE;
    GetExitCodeProcess(successor, &status);
    restoreConsole();
    // No destructor may run, as one could wait for a sound device that has gone.
    TerminateProcess(GetCurrentProcess(), status);
    std::abort();
}

void reachSoundServer() {
    // There is one way to the sound devices, and PortAudio takes it.
}

std::filesystem::path settingsFolder() {
    const wchar_t* const roaming = _wgetenv(L"APPDATA");
    return std::filesystem::path(roaming != nullptr ? roaming : L".") / "auricle";
}

bool flushToDisk(const std::filesystem::path& path) {
    const HANDLE file = CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                    nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return false;
    }
    const bool flushed = FlushFileBuffers(file) != FALSE;
    return CloseHandle(file) != FALSE && flushed;
}

ProcessLock::ProcessLock(std::string_view name, std::string_view refusal) {
    // Names hold paths, in which Windows ignores case.
    std::wstring folded = std::filesystem::path(name).native();
    CharLowerW(folded.data());
    // A named event exists for as long as some process holds it.
    const std::string event =
        fmt::format("Local\\auricle-{:x}", deriveSeed(0, std::filesystem::path(folded).string()));
    const HANDLE lock = CreateEventA(nullptr, FALSE, FALSE, event.c_str());
    if (lock != nullptr && GetLastError() == ERROR_ALREADY_EXISTS) {
        CloseHandle(lock);
        throw Error(std::string(refusal));
    }
    // Where no event can be made, the work goes on unguarded.
    if (lock != nullptr) {
        heldLocks().add(lock);
    }
    m_handle = std::bit_cast<std::intptr_t>(lock);
}

ProcessLock::~ProcessLock() {
    heldLocks().release(std::bit_cast<HANDLE>(m_handle));
}

} // namespace auricle
