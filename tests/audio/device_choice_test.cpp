#include "audio/device_stream.h"
#include "tests/support/checks.h"

namespace auricle::test {

TEST(DeviceChoice, GoesByFullNameThenNameThenPart) {
    const std::vector<AudioDevice> devices{
        {.index = 0, .hostApi = "ALSA", .name = "Microphone"},
        {.index = 1, .hostApi = "ALSA", .name = "sysdefault", .outputChannels = 2},
        {.index = 2, .hostApi = "ALSA", .name = "default", .outputChannels = 2},
        {.index = 3, .hostApi = "JACK", .name = "system", .outputChannels = 2, .isDefault = true}};
    EXPECT_EQ(findOutput(devices, "").index, 3);
    EXPECT_EQ(findOutput(devices, "alsa: SYSDEFAULT").index, 1);
    EXPECT_EQ(findOutput(devices, "default").index, 2);
    EXPECT_EQ(findOutput(devices, "jack").index, 3);
    EXPECT_THAT(errorOf([&] { findOutput(devices, "sys"); }),
                mentions("More than one", "'JACK: system'"));
    EXPECT_THAT(errorOf([&] { findOutput(devices, "Microphone"); }),
                mentions("No sound device is called"));
    EXPECT_THAT(errorOf([] { findOutput({}, ""); }), mentions("No sound device was found"));
}

} // namespace auricle::test
