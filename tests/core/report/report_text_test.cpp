#include "core/experiment/departures.h"
#include "core/report/method_text.h"
#include "core/report/phrases.h"
#include "core/report/setup_tables.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

StudyPart materialLasting(Method method, int seconds) {
    return {
        {.method = method},
        {{"i1", {{.condition = "reference", .rateHz = 1000, .frames = Frames(1000) * seconds}}}}};
}

std::vector<std::string> departuresOf(const PartRatings& part, const StudyPart* material,
                                      std::size_t listeners) {
    std::vector<std::string> messages;
    std::ranges::transform(findDepartures(part, material, listeners), std::back_inserter(messages),
                           [](const Finding& finding) { return finding.fact.text(); });
    return messages;
}

} // namespace

TEST(ReportText, ASoundTestHasNoDepartures) {
    const StudyPart material = materialLasting(methods::mushra(), 12);
    EXPECT_THAT(departuresOf(noisyPanel(1, 6, mushraConditions(7)).parts[0], &material, 20),
                testing::IsEmpty());
}

TEST(ReportText, EachDepartureIsNamed) {
    StudyPart material = materialLasting(methods::mushra(), 13);
    material.settings.training = false;
    std::vector<std::string> conditions = mushraConditions(14);
    conditions.pop_back();
    EXPECT_THAT(departuresOf(noisyPanel(1, 6, conditions).parts[0], &material, 19),
                testing::ElementsAre(mentions("7 kHz anchor"), mentions("13 graded signals"),
                                     mentions("6 items", "about 16"), mentions("i1 (13 s)"),
                                     mentions("no training"), mentions("19 listeners")));
}

TEST(ReportText, TheMethodsParagraphClaimsOnlyWhatIsOnRecord) {
    StudyRatings study = noisyPanel(4, 2, mushraConditions(5));
    const StudyPart material = materialLasting(methods::mushra(), 10);
    const auto paragraph = [&] {
        const Analysis analysis = analyzeRatings(
            study, {.confidence = 0.99, .correction = Correction::Holm, .resampling = {100}}, {});
        return joinLines(describeMethod(analysis, analysis.parts[0], &material));
    };
    EXPECT_THAT(paragraph(), mentions("2 systems", "7 kHz", "2 items of 10.0 s", "4 listeners",
                                      "99 %", "Holm", "ratings were analysed"));
    EXPECT_THAT(paragraph(), testing::Not(mentions("randomised")));

    for (Rating& rating : study.parts[0].ratings) {
        rating.context = std::make_shared<RatingContext>(RatingContext{
            .trial = rating.item == "i1" ? 1 : 2,
            .playback = {"JACK: system", 48'000, false, Decibels(0), Decibels(-1), 1}});
    }
    EXPECT_THAT(paragraph(), mentions("randomised", "test was run"));
    EXPECT_THAT(playbackTable(study.parts[0]).rows.at(1),
                testing::ElementsAre("JACK: system", "48000", "no", "-1", "–", "8", "8"));
}

TEST(ReportText, NumbersAreNeverMinusZeroOrAZeroP) {
    EXPECT_EQ(formatFixed(-0.004, 2), "0.00");
    EXPECT_EQ(formatFixed(std::nullopt, 2), "-");
    EXPECT_EQ(formatP(0.0004), "< 0.001");
}

} // namespace auricle::test
