#include "tests/wine/wine_test.h"

namespace auricle::test {
namespace {

class Installer : public WineTest {
protected:
    int install() const { return runHere({"wine", kPackage.string() + "-setup.exe", "/S"}).status; }

    bool isRegistered(const std::string& key) const {
        return runHere({"wine", "reg", "query", R"(HKCU\Software\)" + key}).status == 0;
    }

    const std::filesystem::path home = userFolder() / "AppData/Local/Programs/Auricle";
    const std::filesystem::path shortcut =
        userFolder() / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Auricle.lnk";
    const std::string uninstallKey = R"(Microsoft\Windows\CurrentVersion\Uninstall\Auricle)";
};

TEST_F(Installer, InstallsForTheUserOpensAStudyAndRemovesOnlyItsOwn) {
    remove_all(home);
    ASSERT_EQ(install(), 0);
    EXPECT_TRUE(exists(shortcut));
    EXPECT_TRUE(isRegistered(uninstallKey));
    EXPECT_THAT(readBytes(home / "licences/SOURCES.txt"), mentions("qt6-base 6.", "fonts-nanum"));
    EXPECT_THAT(runHere({"wine", "reg", "query", R"(HKCU\Software\Classes\.auricle)"}).output,
                mentions("Auricle.Study"));

    createStudy({.extraKeys = "title: Opened"});
    copy(study, home / "내 연구.auricle");
    ASSERT_EQ(install(), 0) << "over itself";

    // Wine 8 reads associations only from the machine's classes, where Windows adds the user's.
    for (const std::string key : {".auricle", "Auricle.Study"}) {
        runHere({"wine", "reg", "copy", R"(HKCU\Software\Classes\)" + key, R"(HKCR\)" + key, "/s",
                 "/f"});
    }
    program.emplace(
        std::vector<std::string>{"wine", "start", "/wait", "/unix", home / "내 연구.auricle"},
        environment());
    desktop.waitForWindow("Opened");
    EXPECT_EQ(install(), 2) << "while it runs";
    desktop.closeWindow();
    EXPECT_EQ(program->wait(), 0);

    runHere({"wine", home / "uninstall.exe", "/S"});
    waitUntil("the uninstaller", [&] { return !exists(home / "uninstall.exe"); });
    const std::vector<std::filesystem::path> left(std::filesystem::directory_iterator(home), {});
    EXPECT_THAT(left, testing::ElementsAre(home / "내 연구.auricle"));
    EXPECT_FALSE(exists(shortcut));
    EXPECT_FALSE(isRegistered(uninstallKey));
    EXPECT_FALSE(isRegistered(R"(Classes\.auricle)"));
    EXPECT_FALSE(isRegistered(R"(Classes\Auricle.Study)"));
}

} // namespace
} // namespace auricle::test
