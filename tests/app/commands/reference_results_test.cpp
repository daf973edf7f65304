#include "app/workflows/results/analyze.h"
#include "db/formats/tables/csv.h"
#include "db/formats/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <fmt/ranges.h>
#include <set>

namespace auricle::test {

/// Compares the program's JSON with R's results, column by column, leaving no file or column out.
class ResultsFromR : public testing::TestWithParam<std::string> {
protected:
    using Json = nlohmann::json;
    /// Auricle's value under each of R's headings.
    using Row = std::map<std::string, Json>;
    using Rows = std::vector<Row>;

    static std::filesystem::path folder() {
        return referenceData() / "methods/ratings" / GetParam();
    }

    static Json analyzed(std::vector<std::string> flags = {}) {
        flags.insert(flags.begin(),
                     {"analyze", folder() / "ratings.csv", "--json", "--resamples", "100"});
        return Json::parse(runAuricle(TempFolder(), flags).output)["parts"][0];
    }

    static PartAnalysis analyzedDirectly() {
        return analyze({.source = folder() / "ratings.csv", .options = {.resampling = {100}}}, {})
            .analysis.parts.at(0);
    }

    /// `renamed` maps R's headings to Auricle's fields where the two differ.
    static Rows rowsOf(const Json& objects,
                       const std::map<std::string, std::string>& renamed = {}) {
        Rows rows;
        for (const Json& object : objects) {
            rows.push_back(object.get<Row>());
            for (const auto& [theirs, ours] : renamed) {
                rows.back()[theirs] = object.at(ours);
            }
        }
        return rows;
    }

    static Rows conditions() {
        Rows rows = rowsOf(analyzed()["conditions"]);
        const PartAnalysis part = analyzedDirectly();
        for (std::size_t index = 0; index < rows.size(); ++index) {
            rows[index]["q1_type7"] = quantileOf(part.conditions[index].description.scores, 0.25);
            rows[index]["q3_type7"] = quantileOf(part.conditions[index].description.scores, 0.75);
        }
        return rows;
    }

    static Rows cells() {
        Rows rows = rowsOf(analyzed()["cells"]);
        for (Row& row : rows) {
            std::vector<std::string> names;
            for (const Json& outlier : row["outliers"]) {
                names.push_back(outlier["listener"]);
            }
            row["outliers"] = fmt::format("{}", fmt::join(names, " "));
        }
        return rows;
    }

    static Rows screening() {
        Rows rows = rowsOf(analyzed()["screening"], {{"ref_below_90", "reference_misses"},
                                                     {"mid_above_90", "mid_anchor_misses"},
                                                     {"mean_sdg", "mean"},
                                                     {"p_one_sided", "p"}});
        const Json withEasy = analyzed({"--easy", "8:9"})["screening"];
        for (std::size_t index = 0; index < rows.size(); ++index) {
            rows[index]["p_with_easy_cells"] = withEasy[index]["p"];
            if (Json& reason = rows[index]["reason"]; reason.is_string()) {
                reason = reason.get<std::string>().find("mid anchor") != std::string::npos
                             ? "mid_anchor"
                             : "reference";
            }
        }
        return rows;
    }

    static Rows screenedMaterial() {
        Rows rows;
        const Screening result = analyzedDirectly().screening;
        for (const ItemScreening& item : result.items) {
            rows.push_back({{"item", item.item},
                            {"listeners", item.midAnchor.trials},
                            {"mid_above_90", item.midAnchor.missed},
                            {"exempt", item.exempt}});
        }
        for (const StimulusScreening& cell : result.stimuli) {
            rows.push_back({{"item", cell.item},
                            {"condition", cell.condition},
                            {"mean_sdg_all_listeners", cell.meanDifference},
                            {"easy", cell.easy}});
        }
        return rows;
    }

    /// R's order within a pair is not Auricle's, so both orders are offered.
    static Rows pairs() {
        Rows rows = rowsOf(analyzed()["contrasts"], {{"n_nonzero", "wilcoxon_n"}});
        for (const char* test : {"t", "wilcoxon"}) {
            for (const char* correction : {"holm", "hochberg"}) {
                const Json adjusted =
                    analyzed({"--contrast", test, "--correction", correction})["contrasts"];
                for (std::size_t index = 0; index < rows.size(); ++index) {
                    rows[index][fmt::format("{}_p_{}", test, correction)] =
                        adjusted[index]["p_adjusted"];
                    rows[index]["df"] = rows[index]["n"].get<int>() - 1;
                }
            }
        }
        for (Row row : Rows(rows)) {
            const double ranks = row["n_nonzero"];
            std::swap(row["a"], row["b"]);
            row["mean_diff"] = -row["mean_diff"].get<double>();
            row["t"] = -row["t"].get<double>();
            row["wilcoxon_v"] = ranks * (ranks + 1) / 2 - row["wilcoxon_v"].get<double>();
            rows.push_back(row);
        }
        return rows;
    }

    static Rows ourVersionOf(const std::string& name) {
        const auto anova = [] {
            return rowsOf(analyzed()["anova"], {{"F", "f"},
                                                {"p", "p_uncorrected"},
                                                {"eps_gg", "epsilon_gg"},
                                                {"eps_hf", "epsilon_hf"},
                                                {"mv_F", "multivariate_f"},
                                                {"mv_df2", "multivariate_df2"},
                                                {"mv_p", "multivariate_p"}});
        };
        const std::map<std::string, std::function<Rows()>> makers{
            {"expected_anova", anova},
            {"expected_anova_oneway", anova},
            {"expected_cells", cells},
            {"expected_conditions", conditions},
            {"expected_conditions_by_listener_mean",
             [] { return rowsOf(analyzed({"--per-listener"})["conditions"]); }},
            {"expected_friedman", [] { return rowsOf(Json::array({analyzed()["friedman"]})); }},
            {"expected_pairs", pairs},
            {"expected_screening", screening},
            {"expected_screening_cells", screenedMaterial},
            {"expected_screening_items", screenedMaterial}};
        return makers.at(name)();
    }

    static void expectSame(const Json& ours, const std::string& theirs) {
        if (ours.is_null() || ours.is_string()) {
            EXPECT_EQ(ours.is_null() ? "" : ours.get<std::string>(), theirs);
        } else if (ours.is_boolean()) {
            EXPECT_EQ(ours.get<bool>() ? "1" : "0", theirs);
        } else {
            // Relative, so that tiny p-values are held to it too, but never looser than 1e-6 where
            // R's ten digits allow that.
            const double expected = theirs.empty() ? std::nan("") : std::stod(theirs);
            const double size = std::abs(expected);
            EXPECT_NEAR(ours.get<double>(), expected,
                        expected == 0 ? 1e-12 : std::max(1e-6 * std::min(size, 1.0), 1e-9 * size));
        }
    }

    static void compare(const std::filesystem::path& path) {
        const Rows ours = ourVersionOf(path.stem());
        const std::string text = readTextFile(path, std::size_t{1} << 20U).text;
        CsvReader reader(text, ',');
        CsvRecord header;
        reader.next(header);
        const std::set<std::string> keys{"listener", "item", "condition", "effect", "a", "b"};
        std::size_t count = 0;
        for (CsvRecord theirs; reader.next(theirs); ++count) {
            const auto row = std::ranges::find_if(ours, [&](const Row& candidate) {
                return std::ranges::equal(header.cells, theirs.cells,
                                          [&](const std::string& heading, const std::string& cell) {
                                              return !keys.contains(heading) ||
                                                     candidate.at(heading) == cell;
                                          });
            });
            ASSERT_NE(row, ours.end()) << path << ":" << theirs.line;
            for (std::size_t column = 0; column < header.cells.size(); ++column) {
                SCOPED_TRACE(
                    fmt::format("{}:{}, {}", path.string(), theirs.line, header.cells[column]));
                expectSame(row->at(header.cells[column]), theirs.cells[column]);
            }
        }
        EXPECT_EQ(ours.size(), path.stem() == "expected_pairs" ? 2 * count : count) << path;
    }
};

TEST_P(ResultsFromR, AreMatchedInEveryFile) {
    REQUIRE_REFERENCE_DATA();
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder())) {
        if (entry.path().filename().string().starts_with("expected_")) {
            compare(entry.path());
            ++files;
        }
    }
    EXPECT_GE(files, 6);
}

INSTANTIATE_TEST_SUITE_P(Panels, ResultsFromR,
                         testing::Values("speech_codecs", "speech_codecs_block", "synthetic_bs1116",
                                         "synthetic_mushra", "timbre"),
                         [](const auto& panel) { return panel.param; });

} // namespace auricle::test
