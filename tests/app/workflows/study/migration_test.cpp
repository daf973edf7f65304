#include "app/workflows/panel/export_ratings.h"
#include "app/workflows/panel/manage_panel.h"
#include "app/workflows/panel/session.h"
#include "app/workflows/results/analyze.h"
#include "app/workflows/study/copy_study.h"
#include "app/workflows/study/inspect_study.h"
#include "app/workflows/study/score_study.h"
#include "db/formats/tables/exported_table.h"
#include "db/formats/tables/table_reader.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <csignal>
#include <thread>
#include <unistd.h>

namespace auricle::test {

/// tests/fixtures/README.md says what the study holds.
class Migration : public testing::Test {
protected:
    static std::int64_t formatOf(const std::filesystem::path& study) {
        return Database(study).integer("PRAGMA user_version");
    }

    static std::string tableOf(const std::filesystem::path& study) {
        Database file = readStudy(study);
        StudyRatings ratings = loadRatings(file);
        // The released table has no column for them.
        for (PartRatings& part : ratings.parts) {
            part.overrulings.clear();
        }
        return formatRatingTable(ratings);
    }

    const TempFolder folder;
    const std::string released = readBytes(fixture("format-1.auricle"));
    const std::filesystem::path path = folder.write("s.auricle", released);
};

TEST_F(Migration, GivesTheReleasedNumbersAndTheSchemaOfANewStudy) {
    const auto analysisOf = [&](const std::string& source) {
        return runAuricle(folder, {"analyze", source, "--json"}).output;
    };
    const std::string table = tableOf(path);
    const std::string analysis = analysisOf(path);
    Database migrated = openStudy(path);
    EXPECT_EQ(formatOf(path), 2);
    EXPECT_EQ(tableOf(path), table);
    EXPECT_EQ(analysisOf(path), analysis);
    EXPECT_EQ(migrated.text("PRAGMA foreign_key_check"), "");
    constexpr std::string_view kSchema = "SELECT group_concat(sql) FROM sqlite_schema";
    EXPECT_EQ(migrated.text(kSchema),
              initialiseStudy(folder.write("new.auricle", "")).text(kSchema));

    // Later versions may add columns, so both tables are first written as this one would.
    const std::string old = readBytes(fixture("format-1.csv"));
    EXPECT_EQ(formatRatingTable(parseRatingTable(table, "new", {})),
              formatRatingTable(parseRatingTable(old, "old", {})));
}

TEST_F(Migration, AHalfFinishedSessionGoesOnWhereItStopped) {
    const Study shown = preparePreview(path).study;
    std::vector<Trial> trials = beginSession(path, "simulated-2", &shown);
    EXPECT_EQ(formatOf(path), 2);
    const auto open = std::ranges::find(trials, false, &Trial::completed);
    EXPECT_EQ(open->answer.hidden[0].grade, 40);
    for (Trial& trial : std::span(open, trials.end())) {
        EXPECT_EQ(loadTrialAudio(path, trial, 48'000).material.size(), trial.hidden.size() + 1);
        for (SignalAnswer& signal : trial.answer.hidden) {
            signal.grade = signal.grade.value_or(1);
        }
        trial.completed = true;
        saveTrial(path, trial);
    }
    const std::vector<PanelMember> panel = loadOverview(path).listeners;
    EXPECT_EQ(panel.at(1).completedTrials, panel.at(0).completedTrials);
    EXPECT_EQ(beginSession(path, "simulated-2"), trials);
}

TEST_F(Migration, ABoothCopyOfFormatOneIsMergedWithoutBeingAltered) {
    copyStudy(path, folder / "main.auricle", CopyKind::WithoutListeners, Overwrite::Refuse);
    EXPECT_EQ(formatOf(folder / "main.auricle"), 2);
    EXPECT_EQ(mergeStudies({folder / "main.auricle", {path}}, {}).listeners, 3U);
    EXPECT_EQ(tableOf(folder / "main.auricle"), tableOf(path));
    EXPECT_TRUE(readBytes(path) == released);
}

TEST_F(Migration, AReadOnlyFileOfFormatOneIsAnalysed) {
    constexpr uid_t kNobody = 65'534;
    permissions(path, std::filesystem::perms{0444});
    permissions(folder.path(), std::filesystem::perms{0555});
    // Permissions do not bind root.
    const uid_t user = geteuid();
    ASSERT_EQ(seteuid(user == 0 ? kNobody : user), 0);
    Analysis analysis;
    EXPECT_EQ(errorOf([&] { analysis = analyze({path}, {}).analysis; }), "(no error)");
    EXPECT_THAT(errorOf([&] { openStudy(path); }), mentions("s.auricle", "read-only"));
    ASSERT_EQ(seteuid(user), 0);
    permissions(folder.path(), std::filesystem::perms::all);
    ASSERT_EQ(analysis.parts.size(), 5U);
    EXPECT_EQ(analysis.parts[1].predictions.size(), metrics().size());
    EXPECT_TRUE(readBytes(path) == released);
}

TEST_F(Migration, AScoreThatAStudyLacksIsAddedWithoutOne) {
    EXPECT_EQ(scoreStudy({path}, {}).scoredNow, 13U) << "format 1 had no 2f-model";
    EXPECT_EQ(scoreStudy({path}, {}).scoredNow, 0U);
    openStudy(path).run(
        "DELETE FROM objective_score WHERE key = 'loudness_sone' AND stimulus_id = 1");
    EXPECT_EQ(scoreStudy({path}, {}).scoredNow, 1U);
}

TEST_F(Migration, AKillLeavesOneWholeFormatOrTheOther) {
    // So many steps that the migration spills into the file long before it commits.
    Database(path).runScript(R"(
        WITH RECURSIVE counter(n) AS (SELECT 100 UNION ALL SELECT n + 1 FROM counter WHERE n < 20000)
        INSERT INTO processing_step SELECT 1, n, 'cut', n, printf('%.200c', 'x') FROM counter)");
    const std::string large = readBytes(path);
    const std::string table = tableOf(path);
    int withinMigration = 0;
    for (int tenths = 0; tenths < 10; ++tenths) {
        folder.write(path, large);
        Process process(auricleCommand({"overrule", path, "--listener", "simulated-1", "--keep",
                                        "--reason", "r"}),
                        {});
        const auto isDue = [&] {
            return exists(folder / "s.auricle-journal") &&
                   file_size(path) >= large.size() + tenths * 50'000UL;
        };
        while (!process.status() && !isDue()) {
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
        process.sendSignal(SIGKILL);
        ASSERT_THAT(process.wait(), testing::AnyOf(0, 128 + SIGKILL)) << process.errors();
        ASSERT_EQ(Database(path).text("PRAGMA integrity_check"), "ok");
        if (formatOf(path) == 1) {
            ++withinMigration;
            ASSERT_TRUE(readBytes(path) == large);
        }
        openStudy(path);
        ASSERT_EQ(tableOf(path), table);
    }
    EXPECT_GT(withinMigration, 0);
}

} // namespace auricle::test
