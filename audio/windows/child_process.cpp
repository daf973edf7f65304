#include "audio/child_process.h"

#include "audio/windows/start_process.h"

#include <bit>

namespace auricle {

std::unique_ptr<ChildProcess> ChildProcess::start(std::vector<std::string> arguments) {
    constexpr DWORD kPipeBytes = 65'536;
    HANDLE ours = nullptr;
    HANDLE theirs = nullptr;
    if (CreatePipe(&ours, &theirs, nullptr, kPipeBytes) == FALSE) {
        return nullptr;
    }
    const HANDLE nothing =
        CreateFileW(L"NUL", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                    nullptr, OPEN_EXISTING, 0, nullptr);
    // Windows would look in the current folder, which may hold anybody's files, before the PATH.
    SetEnvironmentVariableW(L"NoDefaultCurrentDirectoryInExePath", L"1");
    const HANDLE process = startProcess(arguments, {nothing, theirs, nothing}, CREATE_NO_WINDOW);
    CloseHandle(nothing);
    CloseHandle(theirs);
    if (process == nullptr) {
        CloseHandle(ours);
        return nullptr;
    }
    return std::make_unique<ChildProcess>(std::bit_cast<std::intptr_t>(process),
                                          std::bit_cast<std::intptr_t>(ours));
}

ChildProcess::~ChildProcess() {
    if (m_id != 0) {
        TerminateProcess(std::bit_cast<HANDLE>(m_id), 1);
    }
    finish();
    CloseHandle(std::bit_cast<HANDLE>(m_output));
}

std::size_t ChildProcess::read(std::span<std::byte> bytes) const {
    constexpr std::size_t kMostAtOnce = 1U << 30U;
    std::size_t filled = 0;
    for (DWORD count = 0; filled < bytes.size() &&
                          ReadFile(std::bit_cast<HANDLE>(m_output), &bytes[filled],
                                   static_cast<DWORD>(std::min(bytes.size() - filled, kMostAtOnce)),
                                   &count, nullptr) != FALSE;) {
        filled += count;
    }
    return filled;
}

bool ChildProcess::finish() {
    if (m_id != 0) {
        const auto process = std::bit_cast<HANDLE>(m_id);
        DWORD status = 1;
        WaitForSingleObject(process, INFINITE);
        GetExitCodeProcess(process, &status);
        CloseHandle(process);
        m_hasSucceeded = status == 0;
        m_id = 0;
    }
    return m_hasSucceeded;
}

} // namespace auricle
