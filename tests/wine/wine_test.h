#pragma once

#include "tests/end-to-end/booth_test.h"
#include "tests/end-to-end/pipewire_server.h"

namespace auricle::test {

/// The portable zip's program under Wine, on a private screen and a private PipeWire. The Wine
/// prefix is that of `scripts/test --windows`.
class WineTest : public BoothTest {
public:
    ~WineTest() override {
        program.reset();
        // Wine's own processes would keep this test's screen.
        runHere({"wineserver", "--kill"});
        runHere({"wineserver", "--wait"});
    }

protected:
    WineTest() {
        if (std::getenv("WINEPREFIX") == nullptr) {
            throw std::runtime_error("Run these tests with scripts/test --windows.");
        }
        jack.crash();
        changes = server.environment();
        changes.insert({{"QT_QPA_PLATFORM", ""}, {"WINEDLLOVERRIDES", kOverrides}});
        remove_all(userFolder() / "AppData/Roaming/auricle");
        runHere({"unzip", "-q", kPackage.string() + ".zip", "-d", "휴대용 판"});
        commandFor = [exe = folder / "휴대용 판" / kPackage.filename() /
                            "auricle.exe"](std::vector<std::string> arguments) {
            arguments.insert(arguments.begin(), {"wine", exe});
            return arguments;
        };
    }

    Outcome runHere(const std::vector<std::string>& command) const {
        Process process(command, environment(), folder.path());
        const int status = process.wait();
        return {status, process.output(), process.errors()};
    }

    static std::filesystem::path userFolder() {
        const std::filesystem::path users =
            std::filesystem::path(std::getenv("WINEPREFIX")) / "drive_c/users";
        for (const auto& entry : std::filesystem::directory_iterator(users)) {
            if (entry.path().filename() != "Public") {
                return entry.path();
            }
        }
        throw std::runtime_error("Wine has no user in " + users.string());
    }

    /// Nothing that asks for a download or writes to the Linux desktop's menu.
    static constexpr const char* kOverrides = "mscoree,mshtml,winemenubuilder.exe=";
    /// Without an ending.
    inline static const std::filesystem::path kPackage = AURICLE_WINDOWS_PACKAGE;

    PipeWireServer server;
    const Tape& phones = server.addSink("Phones");
};

} // namespace auricle::test
