#include "app/commands/command_line.h"
#include "app/controllers/qt_frontend.h"

int main(int argc, char** argv) {
    auricle::QtFrontend frontend;
    return auricle::runCommandLine({argv + 1, argv + argc},
                                   [&]() -> auricle::Frontend& { return frontend; });
}
