#include "tests/support/signals.h"
#include "tests/wine/wine_test.h"

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace auricle::test {
namespace {

class BothSystems : public WineTest {
protected:
    /// Runs a command on both, and compares every value of its JSON. The two C libraries round
    /// logarithms and powers differently, so numbers agree to `tolerance`, relative above 1.
    void expectSameJson(std::vector<std::string> arguments, double tolerance) {
        arguments.emplace_back("--json");
        const Outcome here = runAuricle(folder, arguments);
        const Outcome there = run(arguments);
        ASSERT_EQ(here.status, 0) << here.errors;
        ASSERT_EQ(there.status, 0) << there.errors;
        const nlohmann::json ours = nlohmann::json::parse(here.output).flatten();
        const nlohmann::json theirs = nlohmann::json::parse(there.output).flatten();
        ASSERT_EQ(ours.size(), theirs.size());
        double widest = 0;
        for (const auto& [key, value] : ours.items()) {
            if (value.is_number_float()) {
                const double difference =
                    std::abs(theirs.at(key).get<double>() - value.get<double>()) /
                    std::max(1.0, std::abs(value.get<double>()));
                EXPECT_LE(difference, tolerance) << key;
                widest = std::max(widest, difference);
            } else {
                EXPECT_EQ(theirs.at(key), value) << key;
            }
        }
        fmt::print("{}: {} values, within {:.1e}\n", fmt::join(arguments, " "), ours.size(),
                   widest);
    }

    /// Statistics are worked out in doubles, and the meters in floats.
    static constexpr double kStatistics = 1e-6;
    static constexpr double kMeters = 1e-4;
};

TEST_F(BothSystems, ReadTheDemoOfLinuxAlikeAndWriteTheSameKoreanReport) {
    ASSERT_EQ(runAuricle(folder, {"demo", "시연 자료"}).status, 0);
    copy(folder / "시연 자료/simulated-panel.auricle", folder / "패널 1.auricle");
    expectSameJson({"analyze", "패널 1.auricle"}, kStatistics);
    expectSameJson(
        {"analyze", "패널 1.auricle", "--headline", "mixed", "--contrast", "permutation"},
        kStatistics);

    ASSERT_EQ(runAuricle(folder, {"export", "패널 1.auricle", "--out", "linux.csv"}).status, 0);
    ASSERT_EQ(run({"export", "패널 1.auricle", "--out", "표 😀.csv"}).status, 0);
    EXPECT_EQ(readBytes(folder / "표 😀.csv"), readBytes(folder / "linux.csv"));

    const std::vector<std::string> report{"report",  "패널 1.auricle", "--language",  "ko",
                                          "--force", "--out",          "보고서 1.pdf"};
    ASSERT_EQ(runAuricle(folder, report).status, 0);
    const auto letters = [&] {
        std::string text = pdfText(folder / "보고서 1.pdf");
        std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\n'; });
        return text;
    };
    const std::string expected = letters();
    const Outcome written = run(report);
    ASSERT_EQ(written.status, 0) << written.errors;
    EXPECT_THAT(expected, mentions("청취자"));
    EXPECT_EQ(letters(), expected);
}

TEST_F(BothSystems, ReadTheDemoOfWindowsAlike) {
    program.emplace(commandFor({"demo", "시연 자료"}), environment(), folder.path());
    desktop.waitForWindow("Codecs at low bit rates");
    desktop.closeWindow();
    ASSERT_EQ(program->wait(), 0) << program->errors();
    EXPECT_THAT(program->output(), mentions(R"("시연 자료\demo.auricle" --listener me)"));
    copy(folder / "시연 자료/simulated-panel.auricle", study);
    expectSameJson({"analyze", "study.auricle"}, kStatistics);
}

TEST_F(BothSystems, MeasureAlike) {
    const Sound original = inSyllables(noise(48'000, 2, 144'000, 1), 2);
    folder.write("원음 1.wav", original);
    folder.write("코덱 1.wav", mixed(original, noise(48'000, 2, 144'000, 3, 0.01)));
    for (const char* model : {"iso532-1", "transient47", "glasberg-moore"}) {
        expectSameJson({"loudness", "원음 1.wav", "--model", model, "--full-scale-spl", "100"},
                       kMeters);
    }
    expectSameJson({"loudness", "원음 1.wav", "--model", "bs1770"}, kMeters);
    expectSameJson({"roughness", "원음 1.wav", "--full-scale-spl", "100"}, kMeters);
    expectSameJson({"peaq", "원음 1.wav", "코덱 1.wav"}, kMeters);
    expectSameJson({"peaq", "원음 1.wav", "코덱 1.wav", "--advanced"}, kMeters);
    EXPECT_THAT(run({"loudness", "*1.wav", "--model", "bs1770"}).output,
                mentions("원음 1.wav", "코덱 1.wav"));
}

TEST_F(BothSystems, MakeTheSameStudyFromAKoreanFolder) {
    for (const std::string item : {"가야금 산조", "판소리"}) {
        const Sound original = noise(48'000, 2, 96'000, std::ssize(item));
        folder.write("소리 자료/" + item + "/reference.wav", original);
        folder.write("소리 자료/" + item + "/코덱 가.wav",
                     mixed(original, noise(48'000, 2, 96'000, 3, 0.01)));
    }
    const Outcome made = run({"new", "새 연구.auricle", "--from", R"(소리 자료\)"});
    ASSERT_EQ(made.status, 0) << made.errors;
    ASSERT_EQ(runAuricle(folder, {"new", "linux.auricle", "--from", "소리 자료"}).status, 0);
    const auto stimuliOf = [&](const std::string& name) {
        return runHere({"sqlite3", name, "SELECT * FROM stimulus"}).output;
    };
    EXPECT_THAT(stimuliOf("linux.auricle"), mentions("코덱 가"));
    EXPECT_EQ(stimuliOf("새 연구.auricle"), stimuliOf("linux.auricle"));
    expectSameJson({"check", "새 연구.auricle"}, kStatistics);
    EXPECT_THAT(run({"check", "없는 연구.auricle"}).errors, mentions("error: 없는 연구.auricle: "));
}

} // namespace
} // namespace auricle::test
