#include "core/text.h"
#include "db/formats/plans/html_text.h"
#include "db/formats/plans/lenient_yaml.h"
#include "db/formats/plans/webmushra_reader.h"
#include "db/formats/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/reference_table.h"
#include "tests/support/signals.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace auricle::test {
namespace {

/// Trials and, under "signals", what MUSHRA's trials hold, as the program itself counts them.
std::map<std::string, double> countsOfImport(const TempFolder& folder, const std::string& config,
                                             const Plan& plan) {
    const Sound standIn = noise(48'000, 1, 4800, 1);
    for (const PlannedPart& part : plan.parts) {
        for (const PlannedItem& item : part.items) {
            std::ranges::for_each(item.versions(), [&](const PlannedFile* file) {
                folder.write(file->path, standIn);
            });
        }
    }
    const Outcome outcome = runAuricle(folder, {"new", "s.auricle", "--json", "--from", config});
    EXPECT_EQ(outcome.status, plan.parts.empty() ? 1 : 0) << outcome.errors;
    EXPECT_THAT(outcome.errors, mentions("remoteService", "never contacted"));
    std::map<std::string, double> counts;
    const nlohmann::json created =
        outcome.status == 0 ? nlohmann::json::parse(outcome.output) : nlohmann::json::object();
    for (const auto& part : created.value("parts", nlohmann::json::array())) {
        const std::string method =
            part["method"] == "mushr" ? "mushra" : part["method"].get<std::string>();
        counts[method] += part["trials"].get<double>();
        for (const auto& item : part["items"]) {
            counts["signals"] +=
                method == "mushra" ? static_cast<double>(item["stimuli"].size()) : 0;
        }
    }
    return counts;
}

} // namespace

TEST(WebMushraConfig, EveryKnownOneGivesItsCounts) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> rows = readTable("methods/webmushra/expected_configs.csv");
    ASSERT_EQ(rows.size(), 29U);
    for (const TableRow& row : rows) {
        SCOPED_TRACE(row.text("file"));
        const TempFolder folder;
        const auto path = folder.write(
            row.text("file"), readBytes(referenceData() / "methods/webmushra" / row.text("file")));
        WebMushraImport imported = parseWebMushraConfig(readTextFile(path, 1'000'000).text, path);
        EXPECT_EQ(imported.testId, row.text("test_id"));
        EXPECT_EQ(imported.pages, row["pages"]);
        EXPECT_EQ(imported.randomGroups, row["random_groups"]);
        if (!imported.plan.forms.consent.empty()) {
            imported.skippedTypes.insert("consent");
        }
        for (const PlannedPart& part : imported.plan.parts) {
            if (!part.settings.needsReference()) {
                imported.skippedTypes.insert(part.settings.playsInTurn() ? "likert_single_stimulus"
                                                                         : "likert_multi_stimulus");
            }
        }
        // Its one multi-stimulus page has a single stimulus, and becomes a MOS test.
        if (row.text("file") == "configs/complete.yaml") {
            imported.skippedTypes.insert("likert_multi_stimulus");
        }
        EXPECT_EQ(fmt::format("{}", fmt::join(imported.skippedTypes, " ")),
                  row.text("other_page_types"));
        std::map<std::string, double> counts =
            countsOfImport(folder, row.text("file"), imported.plan);
        EXPECT_EQ(counts["mushra"], row["mushra_trials"]);
        EXPECT_EQ(counts["signals"], row["mushra_rated_signals"]);
        EXPECT_EQ(counts["bs1116"], row["bs1116_trials"]);
        EXPECT_EQ(counts["abx"], row["paired_trials"]);
    }
}

TEST(WebMushraConfig, WhatIsNotHonouredIsListedWithItsLine) {
    const WebMushraImport imported = parseWebMushraConfig(R"(testname: Mine
pages:
  - type: generic
    content: Note: it's <b>blind</b><img src="http://example.org/a.png">
  - type: spatial
    id: room
  - type: mushra
    id: one
    switchBack: true
    showConditionNames: true
    includeReference: false
    reference: a\r.wav
    stimuli: {anchor: a.wav, reference: b.wav}
  - type: finish
    questionnaire:
      - {type: number, name: age, label: Age, min: 18, max: 99, optional: true}
)",
                                                          "c.yaml");
    EXPECT_THAT(imported.notes,
                testing::UnorderedElementsAre(mentions("c.yaml:4:", "never loaded"),
                                              mentions("c.yaml:5:", "'room'", "'spatial'"),
                                              mentions("c.yaml:10:", "showConditionNames"),
                                              mentions("c.yaml:11:", "includeReference"),
                                              mentions("c.yaml:13:", "'reference_'")));
    const PartSettings& settings = imported.plan.parts.at(0).settings;
    EXPECT_EQ(settings, (PartSettings{.training = false,
                                      .instructions = "Note: it's blind",
                                      .anchors = {"anchor", ""},
                                      .order = TrialOrder::Fixed,
                                      .looping = false,
                                      .restartOnSwitch = true}));
    EXPECT_EQ(imported.plan.parts[0].items.at(0).reference.path, "a/r.wav");
    EXPECT_THAT(
        imported.plan.forms.questions,
        testing::ElementsAre(Question{"age", "Age", Question::Kind::Number, false, 18, 99}));
}

TEST(WebMushraConfig, OnlyLooseValuesAreQuoted) {
    const std::string sound = "a: b # c: d\nlist:\n  - x: 'y: z'\n  - text: |\n      a: b: c\n";
    EXPECT_EQ(quoteLooseValues(sound), sound);
    EXPECT_EQ(quoteLooseValues("- content: one\n    two: three\n  id: it's: here"),
              "- content: 'one\n    two: three'\n  id: 'it''s: here'\n");
}

TEST(WebMushraConfig, PageTextLosesItsMarkup) {
    EXPECT_EQ(
        readHtml("<h1>A &amp; B</h1>\n<p>1 < "
                 "2&#33;<br/>so</p><script>x('<p>')</script><ul><li>a</li><li>&#xD55C;</li></ul>")
            .words,
        "A & B\n\n1 < 2!\nso\n\n• a\n• 한");
}

TEST(WebMushraConfig, PageTextSurvivesWhatBrowsersTolerate) {
    EXPECT_EQ(
        readHtml(
            "caf&eacute; &mdash; 5&nbsp;&euro; & <B>재즈</b> <style>p {}</style><!-- <p> -->on")
            .words,
        "café — 5 € & 재즈 on");
    EXPECT_EQ(readHtml("one</body></html></div> two").words, "one\n\ntwo");
    EXPECT_EQ(readHtml("<meta charset=\"latin1\">재즈").words, "재즈");
    std::string deep;
    for (int depth = 0; depth < 100'000; ++depth) {
        deep += "<b>";
    }
    EXPECT_EQ(readHtml(deep + "deep").words, "deep");
    EXPECT_TRUE(readHtml("<IMG\nsrc=a.png>").hasMore);
    EXPECT_FALSE(readHtml("<p>a <abbr>link</abbr>").hasMore);
}

} // namespace auricle::test
