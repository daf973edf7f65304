#include "audio/sound_file.h"
#include "core/stats/summary.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"

#include <sndfile.h>

namespace auricle::test {

class SoundFile : public testing::Test {
protected:
    std::filesystem::path writeAs(int format, const Sound& sound) const {
        std::filesystem::path path = folder / "excerpt.sound";
        SF_INFO info{0, sound.rateHz(), sound.channels(), format, 0, 0};
        SNDFILE* const file = sf_open(path.c_str(), SFM_WRITE, &info);
        EXPECT_EQ(sf_writef_float(file, sound.samples().data(), sound.frames()), sound.frames());
        sf_close(file);
        return path;
    }

    static std::string refusal(const std::filesystem::path& path) {
        return errorOf([&] { readSoundFile(path); });
    }

    const TempFolder folder;
};

TEST_F(SoundFile, FloatsSurviveExactlyInAnyChannelCountAndUnderAKoreanName) {
    for (const int channels : {1, 2, 6, 32}) {
        const Sound sound = noise(96'000, channels, 9600, 1, 1.5);
        EXPECT_EQ(readSoundFile(folder.write("원음.wav", sound)), sound);
    }
}

TEST_F(SoundFile, SixteenBitsGiveTheFloatsThatLibsndfileGives) {
    for (const int container : {SF_FORMAT_WAV, SF_FORMAT_AIFF, SF_FORMAT_FLAC}) {
        const auto path = writeAs(container | SF_FORMAT_PCM_16, noise(48'000, 2, 20'003, 1, 1));
        Sound expected(48'000, 2, 20'003);
        SF_INFO info{};
        SNDFILE* const file = sf_open(path.c_str(), SFM_READ, &info);
        sf_readf_float(file, expected.samples().data(), expected.frames());
        sf_close(file);
        EXPECT_EQ(readSoundFile(path), expected) << std::hex << container;
    }
}

TEST_F(SoundFile, ReadsEachFormatWholeAndRefusesItTruncated) {
    const Sound sound = noise(48'000, 1, 96'000, 1);
    for (const int format :
         {SF_FORMAT_WAV | SF_FORMAT_PCM_16, SF_FORMAT_WAV | SF_FORMAT_FLOAT,
          SF_FORMAT_WAVEX | SF_FORMAT_PCM_24, SF_FORMAT_AIFF | SF_FORMAT_PCM_16,
          SF_FORMAT_AU | SF_FORMAT_PCM_16, SF_FORMAT_CAF | SF_FORMAT_PCM_16,
          SF_FORMAT_W64 | SF_FORMAT_PCM_16, SF_FORMAT_RF64 | SF_FORMAT_PCM_16,
          SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_OGG | SF_FORMAT_VORBIS,
          SF_FORMAT_OGG | SF_FORMAT_OPUS, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III}) {
        for (const int keptPercent : {40, 97}) {
            const std::filesystem::path path = writeAs(format, sound);
            EXPECT_EQ(readSoundFile(path).frames(), sound.frames()) << std::hex << format;
            resize_file(path, file_size(path) * keptPercent / 100);
            EXPECT_THAT(refusal(path), mentions("excerpt.sound", "truncated"))
                << std::hex << format;
        }
    }
}

TEST_F(SoundFile, SurroundFromRealOggEncodersComesInTheOrderOfWav) {
    for (const int channels : {3, 4, 5, 6, 7, 8}) {
        Sound tones(48'000, channels, 24'000);
        for (int channel = 0; channel < channels; ++channel) {
            // Low enough for whichever channel is the LFE.
            tones.setChannel(channel, sine(48'000, 24'000, 40 + 10 * channel).channel(0));
        }
        const std::string source = writeAs(SF_FORMAT_WAV | SF_FORMAT_PCM_16, tones);
        ASSERT_EQ(Process({"opusenc", source, folder / "a.opus"}, {}).wait(), 0);
        ASSERT_EQ(Process({"oggenc", source, "-o", folder / "a.ogg"}, {}).wait(), 0);
        for (const char* name : {"a.opus", "a.ogg"}) {
            const Stimulus coded = readStimulusFile(folder / name);
            EXPECT_EQ(coded.steps.size(), channels == 4 ? 0U : 1U);
            for (int channel = 0; channel < channels; ++channel) {
                EXPECT_GT(correlationOf(coded.sound.channel(channel), tones.channel(channel)), 0.9)
                    << name << ", channel " << channel << " of " << channels;
            }
        }
    }
}

TEST_F(SoundFile, TruncationShowsBehindLongMetadata) {
    std::string bytes =
        readBytes(writeAs(SF_FORMAT_WAV | SF_FORMAT_PCM_16, noise(8000, 1, 8000, 1)));
    for (int chunk = 0; chunk < 300; ++chunk) {
        bytes.insert(bytes.find("data"), std::string("JUNK\4\0\0\0abcd", 12));
    }
    const auto riffBytes = static_cast<std::uint32_t>(bytes.size() - 8);
    std::memcpy(&bytes[4], &riffBytes, sizeof riffBytes);
    EXPECT_EQ(readSoundFile(folder.write("whole.wav", bytes)).frames(), 8000);
    EXPECT_THAT(refusal(folder.write("cut.wav", bytes.substr(0, bytes.size() - 4000))),
                mentions("truncated"));
}

TEST_F(SoundFile, AWavWrittenToAPipeIsNotTakenForTruncated) {
    std::string bytes =
        readBytes(writeAs(SF_FORMAT_WAV | SF_FORMAT_PCM_16, noise(8000, 1, 8000, 1)));
    bytes.replace(4, 4, "\xFF\xFF\xFF\x7F");
    bytes.replace(bytes.find("data") + 4, 4, "\xFF\xFF\xFF\x7F");
    EXPECT_EQ(readSoundFile(folder.write("piped.wav", bytes)).frames(), 8000);
}

TEST_F(SoundFile, NamesWhatIsWrong) {
    EXPECT_THAT(refusal(folder / "gone.wav"), mentions("gone.wav", "no such file"));
    EXPECT_THAT(refusal(folder.write("zero.wav", "")), mentions("zero.wav", "empty"));
    EXPECT_THAT(refusal(folder.write("bare.wav", Sound(8000, 1, 0))),
                mentions("bare.wav", "empty"));
    EXPECT_THAT(refusal(folder.write("text.wav", "not a sound at all")),
                mentions("text.wav", "WAV or FLAC"));

    Sound broken(8000, 2, 8000);
    broken.at(4000, 1) = std::nanf("");
    EXPECT_THAT(refusal(folder.write("nan.wav", broken)),
                mentions("nan.wav", "0.500 s", "channel 2", "NaN"));
}

TEST_F(SoundFile, NamesTheLimitThatIsPassed) {
    EXPECT_THAT(refusal(folder.write("a.wav", Sound(8000, 33, 800))), mentions("limit is 32"));
    EXPECT_THAT(refusal(folder.write("b.wav", Sound(4000, 1, 800))), mentions("8000 to 384000 Hz"));
    EXPECT_THAT(refusal(folder.write("c.wav", Sound(8000, 1, 2'400'001))), mentions("5 minutes"));
    EXPECT_THAT(refusal(folder.write("d.wav", Sound(8000, 1, 80))), mentions("50 ms"));
}

} // namespace auricle::test
