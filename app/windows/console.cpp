#include "app/windows/console.h"

#include "app/platform.h"
#include "core/error.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>

// Windows' shells leave wildcards to the program, and this makes the C runtime expand them.
extern "C" {
int _dowildcard = -1;
}

namespace auricle {
namespace {

UINT earlierCodePage = 0;

bool isConsole(HANDLE stream) {
    DWORD mode = 0;
    return GetConsoleMode(stream, &mode) != FALSE;
}

bool isUsable(HANDLE stream) {
    return GetFileType(stream) != FILE_TYPE_UNKNOWN;
}

/// A program with windows has no console, even if it was started from one.
void joinParentsConsole() {
    if (AttachConsole(ATTACH_PARENT_PROCESS) == FALSE) {
        return;
    }
    for (FILE* const stream : {stdout, stderr}) {
        const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
        if (_fileno(stream) < 0 || !isUsable(handle) || isConsole(handle)) {
            std::freopen("CONOUT$", "w+", stream);
        }
    }
    std::setvbuf(stderr, nullptr, _IONBF, 0);
}

HANDLE errorHandle() {
    return _fileno(stderr) < 0 ? nullptr
                               : reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stderr)));
}

} // namespace

void prepareOutput() {
    if (GetACP() != CP_UTF8) {
        fail("Auricle needs Windows 10 of May 2019 (version 1903) or later. Update Windows.");
    }
    joinParentsConsole();
    for (FILE* const stream : {stdout, stderr}) {
        if (_fileno(stream) < 0) {
            std::freopen("NUL", "w", stream);
        }
        _setmode(_fileno(stream), _O_BINARY);
    }
    earlierCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit(restoreConsole);
}

void restoreConsole() {
    std::fflush(nullptr);
    SetConsoleOutputCP(earlierCodePage);
}

bool errorsGoToTerminal() {
    // Progress is shown with escape sequences, which a console has to be asked to follow.
    DWORD mode = 0;
    return GetConsoleMode(errorHandle(), &mode) != FALSE &&
           SetConsoleMode(errorHandle(), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != FALSE;
}

void alertIfUnheard(std::string_view message) {
    if (!isUsable(GetStdHandle(STD_ERROR_HANDLE)) && GetConsoleOutputCP() == 0) {
        MessageBoxA(nullptr, std::string(message).c_str(), "Auricle", MB_ICONERROR);
    }
}

} // namespace auricle
