#include "audio/devices/linux/alsa_chain.h"
#include "tests/audio/speaker_layout.h"

#include <gmock/gmock.h>

namespace auricle::test {

using testing::ElementsAre;

TEST(OutputMap, GoesByTheNamesOfAlsasOutputs) {
    const std::vector<std::optional<int>> none(6);
    const Endpoint alsa{.speakers = usualAlsaSpeakers(6)};
    EXPECT_THAT(mapChannels(layout(0x3F), alsa, none).outputs, ElementsAre(0, 1, 4, 5, 2, 3));
    EXPECT_THAT(mapChannels(layout(0x60F), alsa, none).outputs, ElementsAre(0, 1, 4, 5, 2, 3))
        << "the sides go to the rear";
    EXPECT_THAT(mapChannels(layout(0x60F), {.speakers = usualAlsaSpeakers(8)}, none).outputs,
                ElementsAre(0, 1, 4, 5, 6, 7));
    EXPECT_FALSE(mapChannels(layout(0x3F), alsa, none).isGuessed);
}

TEST(AlsaChain, TheLastLinkHasTheRateAndTheShortestTheWord) {
    const AlsaChain chain = readAlsaDump(
        "Plug PCM: Rate conversion PCM (48000, sformat=S32_LE)\nIts setup is:\n  format       : "
        "FLOAT_LE\n  rate         : 44100\n  exact rate   : 44100 (44100/1)\n  msbits       : 32\n"
        "Slave: Direct Stream Mixing PCM\nIts setup is:\n  format       : S32_LE\n  rate         : "
        "48000\n  msbits       : 32\n"
        "Hardware PCM card 0 'PCH' device 0 subdevice 0\nIts setup is:\n  format       : S32_LE\n  "
        "rate         : 48000\n  msbits       : 20\n");
    EXPECT_EQ(chain.end, AlsaChain::End::Card);
    EXPECT_EQ(chain.rateHz, 48'000);
    EXPECT_EQ(chain.bits, 20);
}

} // namespace auricle::test
