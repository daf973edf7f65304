#include "app/commands/command_line.h"
#include "app/platform.h"

int main(int argc, char** argv) {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    return auricle::runCommandLine(arguments, [&]() -> auricle::Frontend& {
        auricle::replaceProcess(auricle::programFolder() / auricle::kGuiProgram, arguments);
    });
}
