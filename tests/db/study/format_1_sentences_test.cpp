#include "core/facts.h"
#include "db/study/format_1_sentences.h"
#include "tests/support/meters.h"

#include <gmock/gmock.h>

namespace auricle::test {

/// Each is as the release of format 1 wrote it. If a kind is reworded, the migration has to keep
/// its old words.
TEST(Format1Sentences, EachBecomesAFactThatSaysTheSame) {
    for (
        const char* sentence :
        {"+3.18 dB, to -14.7 LUFS",
         "1 sample (0.12 ms) cut from the end to match lengths",
         "480 samples (10.00 ms) cut from the start to match lengths",
         "channels put from Ogg's order into WAV's",
         "covers only 2.50 s of the reference's 3.00 s, so the whole item is cut short",
         "delay of 1104 samples (23.00 ms) removed",
         "lead of 480 samples (10.00 ms) removed",
         "does not resemble the reference at any delay up to 2 s, so its timing is unchanged; "
         "check that it is the right file",
         "has 1 channel where the reference has 2",
         "has a rate of 8000 Hz, too low for the 7000 Hz anchor, which is left out",
         "has in channel 1 what the reference has in another; check the order of its channels",
         "has inverted polarity, which is left as it is",
         "is silent; check that it is the right file",
         "level changed by -3 dB",
         "resampled from 44100 to 48000 Hz",
         "the reference, low-passed at 1234.5 Hz",
         "the reference, widened by phase shifting by the paper's table",
         "the reference, widened by phase shifting with k = 0.7 and precedence with the front 10.8 "
         "ms late and the sides at +0 dB, with a crossover at 500 Hz",
         "was matched with a warning: At -5.0 LUFS my ref.wav would clip, so the whole set was "
         "lowered to -14.7 LUFS.",
         "was matched with a warning: The matched sound averages up to 86 dB SPL, if a full-scale "
         "sine is 113 dB. Long listening at 85 dB or more endangers hearing; choose a lower level.",
         "aligned with the reference, which begins at 0.0000 s",
         "filtered by the inverse of the monitor headphone (3 seatings; 100 to 10000 Hz, 4096 "
         "taps, minimum phase, boost up to 20 dB)",
         "the reference, convolved with the impulse response",
         "within 0.20 dB of the reference in the corrected band",
         "The Advanced grade may mislead, as its network was not trained on values like "
         "RmsNoiseLoudAsymA (22.1), SegmentalNMRB (-77.9) and AvgLinDistA (68.8).",
         "Channel 2 is silent in both files, so the other is graded alone.",
         "It is shorter than the model's block of 93 ms.",
         "There is no grade: the test signal is silent or inaudible wherever the reference sounds.",
         "The stimulus: it has 4 channels, and the reference The reference has 2. Give both the "
         "same channels."}) {
        const Fact fact = factOfSentence(sentence);
        EXPECT_NE(fact.kind().key, Fact::kVerbatim.key) << sentence;
        EXPECT_EQ(fact.text(), sentence);
    }
}

TEST(Format1Sentences, ArgumentsGetTheirTypesAndNamesStayNames) {
    EXPECT_EQ(factOfSentence("delay of 1104 samples (23.00 ms) removed"),
              facts().delayRemoved(facts().stretch(facts().samples(1104), 23)));
    EXPECT_EQ(factOfSentence("the reference, filtered by the end"), facts().filtered("the end"));
    EXPECT_EQ(factOfSentence("resampled from here to there Hz"),
              Fact("resampled from here to there Hz"));
}

TEST(Format1Sentences, TheModelOfAMatchComesBackWithItsExactCalibration) {
    const MeterSettings meter =
        meterIn(factOfStep("loudness by ISO 532-1, time-varying, where a full-scale sine is 113.4 "
                           "dB SPL (9.32 Pa RMS, 13.2 Pa peak) in a diffuse field",
                           113.37));
    EXPECT_EQ(meter.model, models::iso532());
    EXPECT_THAT(meter.calibration,
                testing::FieldsAre(Decibels(113.37), SoundField::Diffuse, false));
    EXPECT_EQ(meterIn(factOfStep("loudness by ITU-R BS.1770", 100)).model, models::bs1770());
}

} // namespace auricle::test
