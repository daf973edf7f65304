#include "app/workflows/panel/manage_panel.h"
#include "app/workflows/results/analyze.h"
#include "core/demo/synthetic_rig.h"
#include "tests/end-to-end/booth_test.h"
#include "tests/end-to-end/experimenter.h"
#include "tests/support/meters.h"
#include "tests/support/panels.h"
#include "tests/support/signals.h"
#include "ui/plot/figure_view.h"
#include "ui/workbench/cover_page.h"
#include "ui/workbench/file_field.h"
#include "ui/workbench/meters_page.h"
#include "ui/workbench/start_page.h"

#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTabBar>
#include <QTest>

namespace auricle::test {

class WorkbenchOnScreen : public BoothTest {
protected:
    void createEmpty() {
        user.start();
        user.willChooseFile(folder / "study");
        user.click("New study…");
    }

    void waitForSession(const std::string& page) {
        Experimenter::waitFor("the session", [&] { return desktop.title().starts_with(page); });
        desktop.waitForWindow(page);
    }

    /// A careless listener gives the top grade to the wrong signal.
    void takeSession(bool carefully) {
        waitForSession("How this test works");
        for (const char* page : {"Trial 1 of 2", "Trial 2 of 2"}) {
            continueTo(page);
            for (const char* key : {"1", "2"}) {
                const bool isReference = play(key).mark % 10 == 1;
                desktop.press(isReference == carefully ? "Home" : "End Prior Prior");
            }
        }
        continueTo("Thank you");
        desktop.press("Return");
        Experimenter::waitFor("the cover", [this] { return desktop.title() == "Auricle"; });
        user.settle();
    }

    Experimenter user{*this};
};

TEST_F(WorkbenchOnScreen, AFolderWithoutAReferenceBecomesAMosTestWithAnAttributeAndACheck) {
    for (int line = 1; line <= 3; ++line) {
        for (const auto& [system, condition] : {std::pair("human", 1), {"tts", 2}}) {
            folder.write(fmt::format("audio/{}/line{}.wav", system, line),
                         markedSound(kJackRateHz, FrameIndex{condition} * kJackRateHz,
                                     markOf(line, condition)));
        }
    }
    createEmpty();
    user.drop(Experimenter::find<MaterialPage>({}), {folder / "audio"});
    user.click("Add");
    user.turnTo(Page::Design);
    user.choose("Method", "MOS (ACR)");
    EXPECT_THAT(Experimenter::visibleText(), mentions("Needs no reference"));
    user.turnTo(Page::Materials);
    user.click("Prepare the audio");
    user.turnTo(Page::Design);
    user.willAnswer([] {
        QTest::keyClicks(&Experimenter::find<QLineEdit>("Name"), "naturalness");
        QTest::keyClicks(&Experimenter::find<QLineEdit>("Question"), "How natural?");
        Experimenter::find<QAbstractButton>("OK").click();
    });
    user.click("Edit the attributes…");
    user.willAnswer([] {
        Experimenter::find<QComboBox>("line1").setCurrentText("Practice");
        Experimenter::find<QComboBox>("line3").setCurrentText("Trap: exactly this answer");
        Experimenter::find<QAbstractButton>("OK").click();
    });
    user.click("Set items aside…");
    const StudyPart part = loadOverview(study).study.parts.at(0);
    EXPECT_THAT(part.settings.attributes,
                testing::ElementsAre(Attribute{"naturalness", "How natural?"}));
    EXPECT_THAT(part.settings.practice, testing::ElementsAre("line1"));
    EXPECT_THAT(part.settings.checks, testing::ElementsAre(Check{"line3", "tts", 5, 0}));
    EXPECT_EQ(part.items.at(1).stimuli.at(1).length(), Seconds(2));
    EXPECT_EQ(part.trialCount(), 3);
}

TEST_F(WorkbenchOnScreen, ADroppedTableIsPreviewedAndCorrectedInPlace) {
    const auto table =
        folder.write("votes.csv", "rater,panel,clip,score\nP,one,tts_1.wav,2\nP,one,tts_2.wav,3\nQ,"
                                  "one,gt_1.wav,5\nQ,one,gt_2.wav,4\n");
    user.start();
    user.drop(Experimenter::find<StartPage>({}), {table});
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("Item: 1 · Condition: tts", "2 listeners, 2 items, 2 conditions",
                         "5.00 (1) | 2.00 (1)"));
    user.type("Take cells apart", "{item}_{condition}.wav\r");
    user.choose("Use of rater", "Not used");
    user.choose("Use of panel", "Listener");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("Item: tts · Condition: 1", "1 listener, 2 items"));
    user.willChooseFile(folder / "votes");
    user.click("Import");
    EXPECT_THAT(runAuricle(folder, {"analyze", "votes.auricle"}).output,
                testing::ContainsRegex("1 listener.*\n  1 +2 +3.50"));
}

TEST_F(WorkbenchOnScreen, ADroppedFolderIsPreviewedAndASecondJoinsItsNames) {
    for (const char* path : {"audio/dry/a.wav", "audio/dry/b.wav", "audio/wet/a.wav",
                             "audio/wet/b.wav", "hall/a.wav", "hall/b.wav"}) {
        folder.write(path, markedSound(kJackRateHz, kJackRateHz, markOf(1, 0)));
    }
    createEmpty();
    user.drop(Experimenter::find<MaterialPage>({}), {folder / "audio"});
    EXPECT_THAT(Experimenter::visibleText(), mentions("There is no reference"));
    user.type("Pattern", "{condition}/{item}.wav\r");
    user.choose("Reference", "dry");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("dry/a.wav | a | Reference", "wet/b.wav | b | wet"));
    user.click("Add");
    user.drop(Experimenter::find<MaterialPage>({}), {folder / "hall"});
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("versions of the study's items", "a.wav | a | hall"));
}

TEST_F(WorkbenchOnScreen, FromAnEmptyStudyToTheReport) {
    for (int item = 1; item <= 2; ++item) {
        for (const auto& [name, condition] : {std::pair("ref", 0), {"secretcodec", 1}}) {
            folder.write(
                fmt::format("audio/item{}/{}.wav", item, name),
                markedSound(kJackRateHz, FrameIndex{6} * kJackRateHz, markOf(item, condition)));
        }
    }
    createEmpty();
    EXPECT_THAT(Experimenter::visibleText(), mentions("Drop your audio here"));
    user.drop(Experimenter::find<MaterialPage>({}), {folder / "audio"});
    user.click("Add");
    EXPECT_THAT(Experimenter::visibleText(), mentions("ref.wav | secretcodec.wav"));
    user.click("Prepare the audio");

    user.turnTo(Page::Design);
    user.choose("Method", "MUSHR");
    user.click("Training comes first");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("no anchors", "requires training", "2 trials"));

    user.turnTo(Page::Panel);
    user.click("Start the session");
    takeSession(true);
    desktop.waitForWindow("Auricle");
    desktop.press("Return space Escape");
    user.settle();
    EXPECT_THAT(Experimenter::visibleText(), testing::AllOf(mentions("The session is finished"),
                                                            testing::Not(mentions("secretcodec")),
                                                            testing::Not(mentions("Results"))));
    user.click("Start the next session");
    takeSession(false);
    user.willPress("Show the workbench");
    user.click("Back to the workbench…");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("L01 | 2 of 2 | finished | - | ⚠ barely listened; kept",
                         "⚠ barely listened; excluded: Put the hidden reference"));

    user.turnTo(Page::Results);
    user.click("Listeners and options");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("1 of 2 listeners kept", "secretcodec | 2 | 20.0"));
    const Drawing& figure = Experimenter::find<FigureView>({}).drawing();
    EXPECT_THAT(
        figure.hintAt({figure.size.width() / 2, figure.size.height() - 30})->text.toStdString(),
        mentions("secretcodec", "20.0"));
    user.willAnswer([] {
        QTest::keyClicks(&Experimenter::find<QLineEdit>({}), "curiosity");
        Experimenter::find<QAbstractButton>("OK").click();
    });
    Experimenter::find<QListWidget>("Listeners who count").item(1)->setCheckState(Qt::Checked);
    user.settle();
    EXPECT_THAT(Experimenter::visibleText(), mentions("secretcodec | 4 | 60.0"));

    user.willChooseFile(folder / "report");
    user.click("Write the report…");
    EXPECT_THAT(pdfText(folder / "report.pdf"),
                mentions("secretcodec", "60.0", "L02: Put the hidden reference", "curiosity"));
}

TEST_F(WorkbenchOnScreen, FromTheRigToAnEarphoneTest) {
    createEmpty();
    user.turnTo(Page::Earphones);
    // The dummy device's inputs 3 and 4 are the monitors of its outputs, so the headphone is flat.
    user.type("Left input", "3");
    user.type("Right input", "4");
    user.type("Length of the sweep", "0.6");
    user.click("Measure a seating");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("monitor-1.wav", "signal to noise", "-30 dBFS"));
    user.click("Next step");
    EXPECT_THAT(Experimenter::visibleText(), mentions("flat within 0.0"));
    user.click("Next step");
    user.drop(Experimenter::find<SourceList>("Excerpts"),
              {folder.write("noise.wav", noise(kJackRateHz, 2, kJackRateHz, 1))});
    user.drop(Experimenter::find<SourceList>("Earphones"),
              {folder.write("bright.wav", demo::syntheticEarphones().at(1).impulse)});
    user.willAnswer([] {
        QTest::keyClicks(&Experimenter::find<QLineEdit>({}), "wire");
        Experimenter::find<QAbstractButton>("OK").click();
    });
    user.trigger("Record the excerpts through it…");
    user.click("Next step");
    user.click("Next step");
    user.click("Prepare the study");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("The earphone test is ready", "The control is within 0.0"));

    const StudyPart part = loadOverview(study).study.parts.at(0);
    EXPECT_EQ(part.settings.method, methods::mushr());
    const StudyItem& item = part.items.at(0);
    ASSERT_EQ(item.stimuli.size(), 4U);
    EXPECT_NEAR(*item.find("wire")->lufs, *item.reference().lufs, 0.1) << "a wire changes nothing";
    EXPECT_THAT(item.find("bright")->findStep(StepKind::Loudness)->fact, mentions("80.0 phon"));
}

TEST_F(WorkbenchOnScreen, EarphonesAreComparedAndTheirListsAreKept) {
    createEmpty();
    const auto turnToStep = [this](int step) {
        user.turnTo(Page::Earphones);
        Experimenter::find<QTabBar>({}).setCurrentIndex(step - 1);
        user.settle();
    };
    turnToStep(3);
    user.drop(Experimenter::find<SourceList>("Earphones"),
              {folder.write("Chu_l.txt", "20 2\n20000 2\n")});
    user.drop(Experimenter::find<SourceList>("Earphones"),
              {folder.write("Chu_r.txt", "20 0\n20000 0\n")});
    turnToStep(4);
    user.drop(Experimenter::find<FileField>("Target"),
              {folder.write("flat.txt", "20 0\n20000 0\n")});
    turnToStep(1);
    user.choose("Clock drift", "As stated");
    Experimenter::find<QDoubleSpinBox>("Clock drift").setValue(80);
    user.settle();
    Experimenter::window().close();
    user.start(study);
    turnToStep(1);
    EXPECT_TRUE(Experimenter::find<QDoubleSpinBox>("Clock drift").isEnabled());
    EXPECT_EQ(Experimenter::find<QDoubleSpinBox>("Clock drift").value(), 80);
    turnToStep(4);
    EXPECT_THAT(Experimenter::visibleText(), mentions("Chu", "2.00", "100.1", "Harman"));
}

TEST_F(WorkbenchOnScreen, AuditionSwitchesCellsAtTheSamePosition) {
    createStudy({});
    user.start(study);
    user.turnTo(Page::Materials);
    const auto heard = [this](int mark) {
        std::optional<Marking> marking;
        Experimenter::waitFor("the sound", [&] {
            const FrameIndex now = jack.recordedFrames();
            marking = markingAt(jack.recording({now, now + 2}), 0);
            return marking && marking->mark == mark;
        });
        return marking->position - jack.recordedFrames();
    };
    user.click("Audition");
    const FrameIndex offset = heard(markOf(1, 0));
    QTest::keyClick(&Experimenter::find<MaterialGrid>({}), Qt::Key_Right);
    EXPECT_LT(std::abs(heard(markOf(1, 1)) - offset), kJackRateHz / 4);
    QTest::keyClick(&Experimenter::find<MaterialGrid>({}), Qt::Key_Down);
    heard(markOf(2, 1));
    EXPECT_THAT(Experimenter::visibleText(), mentions("item2 / codec1", "6.00"));
}

TEST_F(WorkbenchOnScreen, AGapIsMarkedAndMendedByHand) {
    const Sound sound = noise(kJackRateHz, 1, 4800, 1);
    for (const char* name : {"jazz_ref.wav", "jazz_mp3.wav", "pop_mp3.wav"}) {
        folder.write(std::string("audio/") + name, sound);
    }
    createEmpty();
    user.drop(Experimenter::find<MaterialPage>({}), {folder / "audio"});
    user.click("Add");
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("missing | pop_mp3.wav", "'pop' has no reference"));
    Experimenter::find<MaterialGrid>({}).setCurrentCell(1, 0);
    user.willChooseFile(folder.write("elsewhere.wav", sound));
    user.trigger("Choose this cell's file…");
    user.willPress("Cancel");
    EXPECT_FALSE(Experimenter::window().close()) << "the draft is not lost unasked";
    user.click("Prepare the audio");
    EXPECT_THAT(loadOverview(study).study.parts.at(0).items.at(1).reference().source,
                mentions("elsewhere.wav"));
}

TEST_F(WorkbenchOnScreen, ANumberThatIsBeingTypedIsSavedOnClosing) {
    createStudy({});
    user.start(study);
    user.turnTo(Page::Design);
    QApplication::setActiveWindow(&Experimenter::window());
    auto& repeats = Experimenter::find<QAbstractSpinBox>("Times each is given");
    repeats.setFocus();
    repeats.selectAll();
    QTest::keyClicks(&repeats, "3");
    ASSERT_TRUE(Experimenter::window().close());
    EXPECT_EQ(loadOverview(study).study.parts.at(0).settings.repeats, 3);
}

TEST_F(WorkbenchOnScreen, ExcerptsWithOneFileNameStayApart) {
    createEmpty();
    user.turnTo(Page::Earphones);
    user.click("Next step");
    user.click("Next step");
    user.drop(Experimenter::find<SourceList>("Excerpts"),
              {folder.write("drums/reference.wav", ""), folder.write("voice/reference.wav", "")});
    EXPECT_THAT(Experimenter::visibleText(), mentions("drums\nvoice"));
}

TEST_F(WorkbenchOnScreen, ADroppedCopyIsMergedAndAListenerErased) {
    createStudy({});
    copy_file(study, folder / "booth.auricle");
    beginSession(study, "L01");
    beginSession(folder / "booth.auricle", "L01");
    user.start(study);
    user.willAnswer([] {
        QTest::keyClicks(&Experimenter::find<QLineEdit>({}), "L21");
        Experimenter::find<QAbstractButton>("OK").click();
    });
    user.drop(Experimenter::find<PanelPage>({}), {folder / "booth.auricle"});
    EXPECT_THAT(Experimenter::visibleText(),
                mentions("Added 1 listener", "L01 | 0 of 2", "L21 | 0 of 2", "L22"));
    Experimenter::find<QTableView>("Listeners").selectRow(0);
    user.willPress("Erase for good");
    user.trigger("Erase…");
    EXPECT_THAT(loadOverview(study).listeners,
                testing::ElementsAre(testing::Field(&PanelMember::name, "L21")));
}

TEST_F(WorkbenchOnScreen, TheMetersShowWhatTheModelsDefine) {
    user.start();
    user.turnTo(Page::Meters);
    user.drop(
        Experimenter::find<MetersPage>({}),
        {folder.write("sone.wav", synthesise({.levelDb = 40, .seconds = 2})),
         folder.write("asper.wav",
                      atLevel(synthesise({.seconds = 2, .modulationHz = 70, .depth = 1}), 60))});
    Experimenter::find<QTableView>("Measured files").selectRow(1);
    user.click("Use as PEAQ's reference");
    EXPECT_THAT(Experimenter::visibleText(),
                testing::AllOf(
                    testing::ContainsRegex("sone.wav \\| 40\\.0 \\| 1\\.00 [^\n]* -3\\."),
                    testing::ContainsRegex("asper.wav .* (1\\.00|0\\.99). \\| reference.* 8\\.5")));
}

TEST_F(WorkbenchOnScreen, TheMetersTakeARangeAndExportBandsAndKoreanFigures) {
    user.start();
    user.turnTo(Page::Meters);
    user.drop(Experimenter::find<MetersPage>({}),
              {folder.write("two.wav", mixed(withSilence(synthesise({.levelDb = 80}), 0, 2),
                                             withSilence(synthesise({.levelDb = 40}), 2, 0)))});
    user.type("Start of the range", "2\r");
    EXPECT_THAT(Experimenter::visibleText(), testing::HasSubstr("two.wav | 40.0 | 1.0"));

    user.choose("Model", "47-band transient model");
    user.click("Band levels over time");
    user.willChooseFile(folder / "bands.csv");
    user.trigger("The band levels…");
    runAuricle(folder, {"loudness", "two.wav", "--model", "transient47", "--range", "2:", "--bands",
                        "command.csv"});
    EXPECT_EQ(readBytes(folder / "bands.csv"), readBytes(folder / "command.csv"));
    user.willChooseFile(folder / "figure.pdf");
    user.trigger("The figures in 한국어…");
    EXPECT_THAT(pdfText(folder / "figure.pdf"), mentions("시간", "1000 Hz"));
}

TEST_F(WorkbenchOnScreen, EveryPageFitsAndNamesItsFieldsInBothLanguages) {
    createStudy({});
    runAuricle(
        folder,
        {"import", study,
         folder.write("r.csv",
                      "listener,item,condition,score\nA,item1,codec1,40\nB,item1,codec1,60")});
    user.start(study);
    for (const char* language : {"en", "ko"}) {
        user.workbench().changeLanguage(language);
        user.settle();
        for (const Page page : {Page::Materials, Page::Design, Page::Panel, Page::Results,
                                Page::Earphones, Page::Problems, Page::Meters}) {
            user.turnTo(page);
            const QSize needed = Experimenter::window().minimumSizeHint();
            EXPECT_TRUE(needed.width() <= 1280 && needed.height() <= 700)
                << needed.width() << " x " << needed.height();
            for (const QWidget* widget : Experimenter::window().findChildren<QWidget*>()) {
                const auto* button = qobject_cast<const QAbstractButton*>(widget);
                const bool isControl =
                    widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
                    widget->inherits("QPlainTextEdit") || widget->inherits("QAbstractSlider") ||
                    widget->inherits("QAbstractItemView") || widget->inherits("QLineEdit") ||
                    (button != nullptr && button->text().isEmpty());
                // Qt's own parts of a control, such as its scroll bars, take no focus.
                const bool takesFocus =
                    (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
                EXPECT_FALSE(isControl && takesFocus && widget->isVisible() &&
                             widget->accessibleName().isEmpty())
                    << widget->metaObject()->className();
            }
        }
        user.workbench().changePalette(Palette::Dark);
    }
    EXPECT_TRUE(theme().isDark);
    EXPECT_THAT(Experimenter::visibleText(), mentions("라우드니스", "러프니스"));
}

} // namespace auricle::test
