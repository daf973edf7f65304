#include "core/size_limits.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"

namespace auricle::test {

/// Each refusal has to come within 10 s of processor time and 500 MB of address space.
class Limits : public testing::Test {
protected:
    Limits() { folder.write("r.wav", noise(8000, 1, 8000, 1)); }

    std::string refusalOf(std::vector<std::string> arguments) const {
#ifdef __SANITIZE_ADDRESS__
        // The sanitizer reserves terabytes.
        const Outcome outcome = runLimited("-t 100", folder, std::move(arguments));
#else
        const Outcome outcome = runLimited("-t 10 -v 500000", folder, std::move(arguments));
#endif
        EXPECT_EQ(outcome.status, 1);
        EXPECT_FALSE(exists(folder / "s.auricle"));
        return outcome.errors;
    }

    std::string planRefusal(const std::string& plan) const {
        return refusalOf(
            {"new", "s.auricle", "--jobs", "1", "--from", folder.write("p.yaml", plan)});
    }

    static std::string repeated(std::size_t count, std::string_view pattern) {
        std::string text;
        for (std::size_t index = 0; index < count; ++index) {
            text += fmt::format(fmt::runtime(pattern), index, index + 1);
        }
        return text;
    }

    const TempFolder folder;
};

TEST_F(Limits, OfSoundFiles) {
    const std::string plan = "items: {a: {reference: x.wav, conditions: {c: r.wav}}}";
    for (const auto& [sound, limit] : {std::pair(Sound(8000, 33, 800), "32"),
                                       {Sound(7999, 1, 8000), "8000"},
                                       {Sound(384'001, 1, 40'000), "384000"},
                                       {Sound(8000, 1, FrameIndex{301} * 8000), "5 minutes"}}) {
        folder.write("x.wav", sound);
        EXPECT_THAT(planRefusal(plan), mentions("x.wav", limit));
    }
}

TEST_F(Limits, OfSignalsAndTrials) {
    EXPECT_THAT(planRefusal("items: {a: {reference: r.wav, conditions: {" +
                            repeated(24, "c{0}: r.wav, ") + "}}}"),
                mentions("27 graded", "26"));
    EXPECT_THAT(
        planRefusal("items:\n" +
                    repeated(10'001, "  i{0}: {{reference: r.wav, conditions: {{c: r.wav}}}}\n")),
        mentions("10000 trials"));
    EXPECT_THAT(planRefusal("method: paired\nitems: {a: {conditions: {" +
                            repeated(5000, "c{0}: r.wav, ") + "}}}"),
                mentions("1000000 trials"));
    EXPECT_THAT(planRefusal("method: paired\nitems: {a: {conditions: {" +
                            repeated(200, "c{0}: r.wav, ") + "}}}"),
                mentions("10000 trials", "trials_per_listener"));
}

TEST_F(Limits, OfAPlansSizeAndDepth) {
    for (const std::string head : {"", "pages: []\n"}) {
        EXPECT_THAT(planRefusal(head + std::string(limits::kMaxPlanBytes + 1, '\n')),
                    mentions("p.yaml", "16 MB"));
        EXPECT_THAT(planRefusal(head + "a: " + std::string(100'000, '[')),
                    mentions("p.yaml", "64 levels"));
        EXPECT_THAT(planRefusal(head + "a0: &a0 [x, x]\n" +
                                repeated(60, "a{1}: &a{1} [*a{0}, *a{0}, *a{0}]\n")),
                    mentions("p.yaml", "aliases"));
    }
}

TEST_F(Limits, OfATable) {
    std::string table = "listener,item,condition,score\n";
    for (std::size_t row = 0; row <= limits::kMaxRatings; ++row) {
        table += "a,b,c,1\n";
    }
    EXPECT_THAT(refusalOf({"analyze", folder.write("long.csv", table)}),
                mentions("long.csv", "5000000"));

    table = "listener" + repeated(1001, ",c{0}") + '\n' +
            repeated(5000, "L{0}" + repeated(1001, ",50") + '\n');
    EXPECT_THAT(refusalOf({"analyze", folder.write("wide.csv", table)}),
                mentions("wide.csv", "5000000"));
}

} // namespace auricle::test
