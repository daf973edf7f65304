#include "core/experiment/left_out.h"
#include "db/formats/tables/table_reader.h"
#include "tests/support/checks.h"

#include "core/text.h"
#include <fmt/format.h>

namespace auricle::test {

using testing::Contains;
using testing::UnorderedElementsAre;

class TableGuess : public testing::Test {
protected:
    /// As "listener item condition score".
    std::vector<std::string> read(const std::string& text, const TableOptions& options = {}) {
        table = parseRatingTable(text, "t.csv", options);
        return ratings();
    }

    std::vector<std::string> ratings() const {
        std::vector<std::string> all;
        for (const Rating& each : table.parts.at(0).ratings) {
            all.push_back(
                fmt::format("{} {} {} {}", each.listener, each.item, each.condition, each.score));
        }
        return all;
    }

    StudyRatings table;
};

TEST_F(TableGuess, APatternMatchesWholeNamesGreedily) {
    const NamePattern pattern("{condition}/*({item:(a|b)[0-9]{2}}).{repeat}");
    EXPECT_EQ(pattern.match("x/y/take(b07).2"), (NameFields{{NameField::Condition, "x/y"},
                                                            {NameField::Item, "b07"},
                                                            {NameField::Repeat, "2"}}));
    EXPECT_EQ(pattern.match("x/(b071).2"), std::nullopt);
    for (const char* wrong : {"plain", "{item", "{system}", "{item:[}"}) {
        EXPECT_THAT(errorOf([&] { return NamePattern(wrong); }), mentions(wrong, "not a pattern"));
    }
}

TEST_F(TableGuess, SystemsAreFoundInFileNamesAndTheOptionIsPrinted) {
    const std::string text =
        "rater,wav_path,score\nP,out/big_net_en_01.wav,4\nP,out/big_net_en_02.wav,5\nP,out/"
        "tiny_en_01.wav,1\nP,out/tiny_en_02.wav,2\n";
    EXPECT_THAT(read(text), UnorderedElementsAre("P en_01 big_net 4", "P en_02 big_net 5",
                                                 "P en_01 tiny 1", "P en_02 tiny 2"));
    EXPECT_THAT(table.warnings,
                Contains(mentions("--split " +
                                  shellWord("wav_path=out/{condition}_{item:en_[0-9]+}.wav"))));
    EXPECT_THAT(read(text, {.splits = {{"wav_path", NamePattern("*/{item}_en_{condition}.wav")}}}),
                Contains("P tiny 02 2"));
    EXPECT_THAT(
        errorOf([&] { read(text, {.splits = {{"wav_path", NamePattern("out/big{condition}")}}}); }),
        mentions("t.csv:4", "does not match"));
}

TEST_F(TableGuess, AbxPagesThatAllSayC1AreNotPooled) {
    std::string text = "session_test_id,name,trial_id,choice_non_reference,choice_answer\n";
    for (const char* row : {"bell_0_00,C1,correct", "bell_1_01,C1,correct",
                            "harp_0_00,C1,incorrect", "harp_1_01,C1,correct"}) {
        text += fmt::format("t,P,{}\n", row);
    }
    EXPECT_THAT(read(text), UnorderedElementsAre("P 0_00 bell 1", "P 1_01 bell 1", "P 0_00 harp 0",
                                                 "P 1_01 harp 1"));
}

TEST_F(TableGuess, HeadingsCanHoldItemsConditionsOrListeners) {
    EXPECT_THAT(read("WorkerId,Seconds,q1_s1_grade,q1_s2_grade,q2_s1_grade,q2_s2_grade\nW,3600,90,"
                     "20,80,30\n"),
                UnorderedElementsAre("W q1 s1 90", "W q1 s2 20", "W q2 s1 80", "W q2 s2 30"));
    EXPECT_THAT(read("system,sample,rater1,rater2\na,x,1,nan\nb,x,3,4\n"),
                UnorderedElementsAre("rater1 x a 1", "rater1 x b 3", "rater2 x b 4"));
}

TEST_F(TableGuess, DoubledRatingsPointToWhatTellsThemApart) {
    const std::string text =
        "subject,item,condition,rating,task\nP,x,a,20,quality\nP,x,a,80,leakage\n";
    read(text);
    EXPECT_THAT(table.warnings, Contains(mentions("--attribute-column task")));
    EXPECT_THAT(read(text, {.filters = {{"task", "Leakage"}}}), UnorderedElementsAre("P x a 80"));
    EXPECT_THAT(read(text, {.averageRepeats = true}), UnorderedElementsAre("P x a 20", "P x a 80"));
}

TEST_F(TableGuess, ARefusalShowsTheHeadings) {
    EXPECT_THAT(errorOf([&] { read("wer;was;note\n1;a;3\n"); }),
                mentions("t.csv:1", "'wer', 'was' and 'note'", "--listener-column"));
    EXPECT_THAT(errorOf([&] { read("listener,file,score\n1,a,3\n"); }),
                mentions("'file'", "--split"));
}

TEST_F(TableGuess, TrainingIsLeftOutUnlessItIsKept) {
    const auto without = [&](const LeftOut& leftOut) {
        read("listener,item,a,b\nP,Training_1,50,51\nP,train,20,80\n");
        leaveOut(table, leftOut, "t.csv");
        return ratings();
    };
    EXPECT_THAT(without({}), UnorderedElementsAre("P train a 20", "P train b 80"));
    EXPECT_THAT(table.warnings, Contains(mentions("Training_1", "--keep-item")));
    EXPECT_THAT(without({{"train"}, {"B"}, {"training_1"}}),
                UnorderedElementsAre("P Training_1 a 50"));
    EXPECT_THAT(without({.keepsAllTraining = true}), testing::SizeIs(4));
    EXPECT_THAT(errorOf([&] { without({{"trian"}}); }), mentions("t.csv", "'trian'"));
}

TEST_F(TableGuess, CompoundHeadingsAreConfirmedByTheValues) {
    EXPECT_THAT(
        read("IDListener,ageListener,clipFile,orderPlayed,codecType,Rating_Overall\n1,30,u1_N.wav,"
             "1,Narrow,49\n1,30,u1_W.wav,2,Wide,59\n1,30,u2_N.wav,3,Narrow,48\n1,30,u2_W.wav,4,"
             "Wide,57\n"),
        UnorderedElementsAre("1 u1 Narrow 49", "1 u1 Wide 59", "1 u2 Narrow 48", "1 u2 Wide 57"));
}

TEST_F(TableGuess, TheScoresShowWhichPieceOfANameIsTheSystem) {
    std::string text = "WAV_PATH,MEAN,MOS,JUDGE\n";
    for (const char* name : {"A_501", "A_502", "B_501", "B_502"}) {
        text += fmt::format("K1_{0}.wav,2,2,P\nK2_{0}.wav,5,5,P\nK3_{0}.wav,3,3,P\n", name);
    }
    EXPECT_THAT(read(text), Contains("P A_501 K2 5"));
    EXPECT_THAT(table.warnings, Contains(mentions("also fit --split")));
}

TEST_F(TableGuess, SystemsAreFoundInFoldersEvenIfNoItemRecurs) {
    EXPECT_THAT(read("judge,path,mos\nP,w/a/1.wav,1\nP,w/a/2.wav,2\nP,w/b/3.wav,3\nP,w/b/"
                     "4.wav,4\nMean,,2.5\n"),
                UnorderedElementsAre("P 1 a 1", "P 2 a 2", "P 3 b 3", "P 4 b 4"));
}

TEST_F(TableGuess, SeveralQuestionsInRowsOrColumnsAreNeverPooled) {
    for (const char* text :
         {"subject,item,condition,rating,task\nP,x,a,20,quality\nP,x,a,80,leakage\n",
          "subject,item,system,quality,leakage\nP,x,a,20,80\n"}) {
        read(text);
        std::map<std::string, double> scores;
        for (const PartRatings& part : table.parts) {
            scores[part.attribute] = part.ratings.at(0).score;
        }
        EXPECT_EQ(scores, (std::map<std::string, double>{{"quality", 20}, {"leakage", 80}}))
            << text;
    }
}

TEST_F(TableGuess, ListenersMayBeColumnsOrUnnamedRows) {
    EXPECT_THAT(read("file,system,Ann,Bob\nx.wav,a,1,2\ny.wav,b,3,4\n"), Contains("Bob y.wav b 4"));
    EXPECT_THAT(read("Timestamp,x_ref.wav,x_mp3.wav,y_ref.wav,y_mp3.wav\n1/2/30,99,20,98,30\n2/2/"
                     "30,97,25,96,35\n"),
                Contains("L02 y mp3 35"));
    EXPECT_THAT(read("item,condition,score\nx,a,20\nx,b,30\nx,b,40\nx,a,50\n"),
                UnorderedElementsAre("L01 x a 20", "L01 x b 30", "L02 x b 40", "L02 x a 50"));
}

TEST_F(TableGuess, ACrowdBatchPairsEachAnswerWithItsClip) {
    EXPECT_THAT(
        read("HITId,WorkerId,WorkTimeInSeconds,Input.TP,Answer.Q1_URL,Answer.Q2_URL,Answer.Q3_URL,"
             "Answer.plays1,Answer.plays2,Answer.plays3,Answer.q1,Answer.q2,Answer.q3\n"
             "h,V,300,trap.wav,tts/u1.wav,trap.wav,gt/u2.wav,1,2,1,2,1,5\nh,W,310,trap.wav,gt/"
             "u1.wav,tts/u2.wav,trap.wav,1,1,1,4,3,1\n"),
        UnorderedElementsAre("V u1 tts 2", "V u2 gt 5", "W u1 gt 4", "W u2 tts 3"));
}

TEST_F(TableGuess, AnswersMayBeWordsOfAKnownScaleOrCarryTheirNumber) {
    EXPECT_THAT(
        read("rater,item,model,answer\nP,x,a,Fair - a little noisy\nP,x,b,Excellent\nQ,x,a,Bad\n"),
        UnorderedElementsAre("P x a 3", "P x b 5", "Q x a 1"));
    EXPECT_THAT(read("rater,item,system,score\nP,x,a,4 - Good\nP,x,b,Poor (2)\n"),
                UnorderedElementsAre("P x a 4", "P x b 2"));
}

TEST_F(TableGuess, AFewDoubledRowsOfACrowdAreRepeatsButADoubledListenerIsRefused) {
    std::string text = "rater,item,system,score\n";
    for (int row = 0; row < 200; ++row) {
        text += fmt::format("P{},x{},s{},50\n", row / 10, row % 5, row % 2);
    }
    read(text + "P0,x0,s0,60\n");
    EXPECT_THAT(table.warnings, Contains(mentions("t.csv:202", "repeats")));
    for (int row = 0; row < 10; ++row) {
        text += fmt::format("P0,x{},s{},60\n", row % 5, row % 2);
    }
    EXPECT_THAT(errorOf([&] { read(text); }), mentions("has already rated"));
}

TEST_F(TableGuess, GuessedSessionsOfUnequalLengthAreSaidAndCanBeCountedOff) {
    const std::string text = "session_test_id,trial_id,rating_stimulus,rating_score\nt,a,x,20\nt,b,"
                             "y,30\nt,c,x,40\nt,a,x,50\n";
    read(text);
    EXPECT_THAT(table.warnings, Contains(mentions("from 1 to 3 rows", "--rows-per-listener")));
    EXPECT_THAT(read(text, {.rowsPerListener = 2}), Contains("L02 c x 40"));
}

TEST_F(TableGuess, ACellMayListAllScoresOfAStimulus) {
    EXPECT_THAT(read("item,system,ratings,participant_ids\nx,a,\"[41.0, 32]\",\"['p', "
                     "'q']\"\nx,b,[50],['q']\n"),
                UnorderedElementsAre("p x a 41", "q x a 32", "q x b 50"));
    EXPECT_THAT(
        errorOf([&] {
            read("item,system,ratings,raters\nx,a,\"[1, 2]\",\"[7, 8]\"\nx,b,\"[1, 2]\",[7]\n");
        }),
        mentions("t.csv:3", "not equally long"));
}

} // namespace auricle::test
