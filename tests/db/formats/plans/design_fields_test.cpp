#include "db/formats/plans/plan_reader.h"
#include "tests/support/checks.h"

namespace auricle::test {
namespace {

Plan checkedPlan(const std::string& keys) {
    Plan plan = parsePlan(
        keys + "\nitems: {a: {reference: r.wav, conditions: {x: x.wav, y: y.wav}}}", "p.yaml");
    checkPlan(plan, "p.yaml");
    return plan;
}

std::string designError(const std::string& keys) {
    return errorOf([&] { checkedPlan(keys); });
}

} // namespace

TEST(DesignFields, TrialsPerListenerAreAllOrAWholeNumber) {
    EXPECT_EQ(checkedPlan("trials_per_listener: All").parts[0].settings.trialsPerListener, 0);
    EXPECT_THAT(designError("trials_per_listener: 1.5"), mentions("p.yaml:1", "whole number"));
}

TEST(DesignFields, EveryOptionIsRead) {
    const Plan plan = checkedPlan(R"(scale: {bottom: 1, top: 5, step: 1, labels: [high, low]}
anchors: {low: y, mid: none}
order: Balanced
repeats: 2
trials_per_listener: 3
looping: off
restart_on_switch: yes
pass_percent: 75
consent: I agree.
questionnaire:
  job: What do you do?
  age: {label: Your age, min: 18, required: no}
  training: {choices: [none, some]})");
    EXPECT_EQ(plan.parts[0].settings, (PartSettings{.ownScale = {Scale{1, 5, 0}, {"high", "low"}},
                                                    .anchors = {"y", ""},
                                                    .order = TrialOrder::Balanced,
                                                    .repeats = 2,
                                                    .trialsPerListener = 3,
                                                    .looping = false,
                                                    .restartOnSwitch = true,
                                                    .passPercent = 75}));
    EXPECT_EQ(
        plan.forms,
        (ListenerForms{
            "I agree.",
            {{"job", "What do you do?"},
             {"age", "Your age", Question::Kind::Number, false, 18},
             {"training", "training", Question::Kind::Choice, true, {}, {}, {"none", "some"}}}}));
}

TEST(DesignFields, APairedComparisonNeedsNoReference) {
    const Plan plan = parsePlan(
        "method: paired\nscale: width\nitems: {a: {conditions: {x: x.wav, y: y.wav}}}", "p.yaml");
    EXPECT_THAT(checkPlan(plan, "p.yaml"), testing::IsEmpty());
    EXPECT_EQ(plan.parts[0].settings.scale(), (Scale{-2, 2, 0}));
}

TEST(DesignFields, ContradictionsAreNamed) {
    EXPECT_THAT(designError("baseline: x"), mentions("p.yaml:1", "paired"));
    EXPECT_THAT(designError("method: paired\nbaseline: z"), mentions("lacks the baseline 'z'"));
    EXPECT_THAT(designError("method: paired\npass_percent: 80"), mentions("no right answers"));
    EXPECT_THAT(designError("anchors: {low: z}"), mentions("no condition 'z'"));
    EXPECT_THAT(designError("method: bs1116\nscale: {bottom: 0, top: 9}"),
                mentions("p.yaml:2", "only MUSHRA"));
    EXPECT_THAT(designError("scale: [one]"), mentions("2 to 11 labels"));
    EXPECT_THAT(designError("questionnaire: {q: {type: choice}}"), mentions("'q'", "two choices"));
}

} // namespace auricle::test
