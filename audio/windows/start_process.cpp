#include "audio/windows/start_process.h"

#include <filesystem>
#include <vector>

namespace auricle {
namespace {

/// As the C runtime splits it again. Every word is quoted, so that none is taken for a wildcard.
std::wstring commandLineOf(std::span<const std::string> words) {
    std::string line;
    for (const std::string& word : words) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char letter : word) {
            // Backslashes are special only before a quotation mark.
            line.append(letter == '"' ? backslashes + 1 : 0, '\\') += letter;
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        line.append(backslashes, '\\') += '"';
    }
    return std::filesystem::path(line).native();
}

/// Windows ends its members when this process ends. What they start, such as a browser, lives on.
HANDLE jobOfChildren() {
    static const HANDLE job = [] {
        const HANDLE made = CreateJobObjectW(nullptr, nullptr);
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
        SetInformationJobObject(made, JobObjectExtendedLimitInformation, &limits, sizeof limits);
        return made;
    }();
    return job;
}

/// Null for a stream that this process lacks.
HANDLE inheritableCopyOf(HANDLE stream) {
    HANDLE copy = nullptr;
    if (stream != INVALID_HANDLE_VALUE) {
        DuplicateHandle(GetCurrentProcess(), stream, GetCurrentProcess(), &copy, 0, TRUE,
                        DUPLICATE_SAME_ACCESS);
    }
    return copy;
}

} // namespace

HANDLE startProcess(std::span<const std::string> words, std::array<HANDLE, 3> streams,
                    DWORD flags) {
    // Without a list, a child would also hold the pipes of those that other threads are starting.
    std::vector<HANDLE> inherited;
    for (HANDLE& stream : streams) {
        if (stream = inheritableCopyOf(stream); stream != nullptr) {
            inherited.push_back(stream);
        }
    }
    SIZE_T listBytes = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &listBytes);
    std::vector<std::byte> list(listBytes);
    STARTUPINFOEXW startup{};
    startup.StartupInfo.cb = sizeof startup;
    startup.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(list.data());
    InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &listBytes);
    if (!inherited.empty()) {
        UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                  inherited.data(), inherited.size() * sizeof(HANDLE), nullptr,
                                  nullptr);
        startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
        startup.StartupInfo.hStdInput = streams[0];
        startup.StartupInfo.hStdOutput = streams[1];
        startup.StartupInfo.hStdError = streams[2];
    }

    std::wstring line = commandLineOf(words);
    PROCESS_INFORMATION started{};
    const BOOL isStarted =
        CreateProcessW(nullptr, line.data(), nullptr, nullptr, inherited.empty() ? FALSE : TRUE,
                       flags | EXTENDED_STARTUPINFO_PRESENT | CREATE_SUSPENDED, nullptr, nullptr,
                       &startup.StartupInfo, &started);
    const DWORD reason = GetLastError();
    DeleteProcThreadAttributeList(startup.lpAttributeList);
    for (const HANDLE stream : inherited) {
        CloseHandle(stream);
    }
    if (isStarted == FALSE) {
        SetLastError(reason);
        return nullptr;
    }
    AssignProcessToJobObject(jobOfChildren(), started.hProcess);
    ResumeThread(started.hThread);
    CloseHandle(started.hThread);
    return started.hProcess;
}

} // namespace auricle
