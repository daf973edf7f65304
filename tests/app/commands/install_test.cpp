#include "core/text.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

namespace auricle::test {

class Installed : public SmallStudy {
protected:
    void SetUp() override {
        ASSERT_THAT(
            runApart(folder, {AURICLE_CMAKE, "--install", AURICLE_BUILD, "--prefix", prefix}),
            testing::FieldsAre(0, testing::_, ""));
    }

    /// What bash offers for the last of the words.
    std::vector<std::string> completions(const std::string& words) const {
        const std::string script = fmt::format(
            R"(. "$0"; COMP_WORDS=(auricle {}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
               _auricle "$1"; echo -n "${{COMPREPLY[*]}}" | tr ' ' '\n')",
            words);
        return splitLines(
            runApart(folder, {"bash", "-c", script,
                              prefix / "share/bash-completion/completions/auricle", program})
                .output);
    }

    const std::filesystem::path prefix = folder / "prefix";
    const std::filesystem::path program = prefix / "bin/auricle";
};

TEST_F(Installed, WritesAReportOutsideTheCheckout) {
    create(methods::mushr());
    grade("L01", {{"reference", 100}, {"good", 81.5}, {"poor", 20}});
    EXPECT_THAT(runApart(folder, {program, "--version"}).output, testing::StartsWith("Auricle "));
    ASSERT_EQ(runApart(folder, {program, "report", path, "--out", "r.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "r.pdf"), mentions("81.5"));
    EXPECT_THAT(
        runApart(folder, {"desktop-file-validate", prefix / "share/applications/auricle.desktop"}),
        testing::FieldsAre(0, "", ""));
}

TEST_F(Installed, EveryCommandHasAnExampleAManualEntryAndCompletion) {
    const Outcome manual = runApart(folder, {"groff", "-man", "-ww", "-Tascii", "-P-cbou",
                                             prefix / "share/man/man1/auricle.1"});
    EXPECT_EQ(manual.errors, "");
    const std::vector<std::string> commands = completions("''");
    EXPECT_THAT(commands, testing::IsSupersetOf({"demo", "new", "listen", "peaq", "widen"}));
    for (const std::string& command : commands) {
        const std::string example = "auricle " + command;
        EXPECT_THAT(runAuricle(folder, {command, "--help"}).output,
                    mentions("Example:\n  " + example));
        EXPECT_THAT(manual.output, mentions("\n   " + example + "\n"));
    }
    EXPECT_THAT(completions("listen --li"), testing::ElementsAre("--listener"));
    EXPECT_THAT(completions("new --method mush"), testing::ElementsAre("mushra", "mushr"));
    EXPECT_THAT(completions("new --from ''"), testing::IsEmpty());
}

} // namespace auricle::test
