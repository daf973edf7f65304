#include "tests/support/analysis_runs.h"
#include "tests/support/signals.h"

namespace auricle::test {

/// What goes into a paper: the report, the table and the figures of a study made from a plan.
class Paper : public AnalysisRuns {
protected:
    void makeStudy(const std::string& keys) {
        std::string plan =
            keys + "\nconditions: {dull: {lowpass: 5000}, bright: {lowpass: 12000}}\nitems:\n";
        std::string ratings = "listener,item,condition,score\n";
        for (int item = 1; item <= 3; ++item) {
            folder.write(fmt::format("i{}.wav", item), noise(48'000, 1, 24'000, item));
            plan += fmt::format("  i{0}: i{0}.wav\n", item);
            for (int listener = 1; listener <= 6; ++listener) {
                ratings += fmt::format(
                    "L{0},i{1},reference,100\nL{0},i{1},dull,{2}\nL{0},i{1},bright,{3}\n"
                    "L{0},i{1},anchor35,{4}\nL{0},i{1},anchor70,{5}\n",
                    listener, item, 38 + listener * item % 5, 78 + (listener + item) % 4,
                    9 + listener, 50 + item);
            }
        }
        folder.write("plan.yaml", plan);
        folder.write("ratings.csv", ratings);
        jsonOf({"new", "s.auricle", "--from", "plan.yaml", "--force"});
        jsonOf({"import", "s.auricle", "ratings.csv"});
    }

    std::string written(const std::string& command, const std::string& name,
                        std::vector<std::string> flags = {}) {
        flags.insert(flags.begin(), {command, "s.auricle", "--out", name, "--force", "--language",
                                     "en", "--resamples", "100"});
        jsonOf(flags);
        return readBytes(folder / name);
    }

    static void expectInOrder(const std::string& text, std::initializer_list<const char*> parts) {
        std::size_t place = 0;
        for (const char* part : parts) {
            place = text.find(part, place);
            ASSERT_NE(place, std::string::npos) << part;
        }
    }
};

TEST_F(Paper, TheReportOpensWithFindingsAndEndsWithDetails) {
    makeStudy(
        "authors: [First <b>, Second]\nheadphones: Open ones\nroom: Booth 2\nexpertise: Trained\n"
        "display_names: {bright: 12 kHz & more}");
    const std::string html = written("report", "r.html", {"--room", "Booth 3"});
    expectInOrder(html, {"First &lt;b&gt;, Second", "Findings",
                         "the best mean was that of 12 kHz &amp; more (79.", "significantly better",
                         "Figure 1.", "Table 1.", "3.5 kHz anchor", "Method", "Table 2.",
                         "Dates of testing", "Open ones", "Booth 3", "Trained", "Appendix",
                         "Listeners", "Items"});
    EXPECT_EQ(html.find("fitted by REML"), html.rfind("fitted by REML"));
    EXPECT_THAT(html, testing::Not(mentions("anchor35")));
}

TEST_F(Paper, AnAssumedLevelIsCalledAssumed) {
    makeStudy("loudness: {phon: 70}");
    EXPECT_THAT(written("report", "r.html"),
                mentions("assumed to be 100.0 dB SPL", "an assumed 70.0 phon"));
    makeStudy("loudness: {phon: 70, full_scale_spl: 100}");
    EXPECT_THAT(written("report", "r.html"),
                testing::AllOf(mentions("is 100.0 dB SPL"), testing::Not(mentions("assumed"))));
}

TEST_F(Paper, TheTableKeepsNamesAsTextAndFollowsTheOrder) {
    makeStudy(
        "condition_order: [dull, anchor35]\ndisplay_names: {bright: 'a_b & 50% | $x$ \\input'}");
    expectInOrder(written("table", "t.tex"),
                  {"\\begin{tabular}", "\ndull &", "\n3.5 kHz anchor & 18 & 12.5 &",
                   "\nHidden reference", R"(a\_b \& 50\% \textbar{} \$x\$ \textbackslash{}input &)",
                   "\\bottomrule"});
    ASSERT_EQ(runAuricle(folder, {"rename", "s.auricle", "--condition", "bright", "--to", "clear"})
                  .status,
              0);
    expectInOrder(written("table", "t.md", {"--order", "mean", "--name", "dull=Dull"}),
                  {"|:--|--:", "| Hidden reference", R"(| a\_b \& 50% \| \$x\$ \\input |)",
                   "| 7 kHz anchor", "| Dull", "| 3.5 kHz anchor"});
    EXPECT_THAT(
        runAuricle(folder, {"table", "s.auricle", "--out", "u.md", "--order", "dul"}).errors,
        mentions("dul,", "no condition"));
}

TEST_F(Paper, TheUprightFigureHasItemsThenAllAndGreyAnchors) {
    makeStudy("");
    expectInOrder(written("plot", "u.svg", {"--kind", "upright"}),
                  {"#0072b2", "#d55e00", "#85909b", "3.5 kHz anchor", ">i1<", ">i3<", ">All<"});
}

} // namespace auricle::test
