#include "app/workflows/devices/playback_route.h"

#include "app/workflows/devices/sound_settings.h"
#include "core/error.h"
#include "core/experiment/booth_check.h"
#include <ranges>

namespace auricle {

StreamSpec PlaybackRoute::streamFor(int rateHz, std::optional<Seconds> latency) const {
    auto found = endpoints.find(rateHz);
    if (found == endpoints.end()) {
        found = std::ranges::find(endpoints, rateHz,
                                  [](const auto& entry) { return entry.second.rateHz; });
    }
    const Endpoint& end = found == endpoints.end() ? endpoint() : found->second;
    return {
        .output = StreamEnd{device, end, map.outputs}, .rateHz = end.rateHz, .latency = latency};
}

PlaybackRoute planRoute(AudioSystem& system, const AudioDevice& device,
                        const PlaybackNeeds& needs) {
    PlaybackRoute route{device};
    for (const int rateHz : needs.ratesHz) {
        route.endpoints[rateHz] = system.endpointOf(device, Direction::Output, rateHz);
    }
    const std::size_t outputs = route.endpoint().speakers.size();
    if (outputs < needs.channels.size()) {
        fail("'{}' has {} outputs, and the study needs {}. Choose another device.",
             route.description(), outputs, needs.channels.size());
    }
    const std::map<std::string, int> remembered =
        loadSoundSettings().outputs[lastingName(device.fullName())];
    std::vector<std::optional<int>> chosen(needs.channels.size());
    for (std::size_t channel = 0; channel < chosen.size(); ++channel) {
        if (const auto found = remembered.find(needs.keyOf(channel)); found != remembered.end()) {
            chosen[channel] = std::max(found->second, 0) - 1;
        }
    }
    route.map = mapChannels(needs.channels, route.endpoint(), chosen);
    return route;
}

std::string describeOutputs(const PlaybackRoute& route, const PlaybackNeeds& needs) {
    std::string text;
    for (std::size_t channel = 0;
         route.map.outputs != std::vector{0, 1} && channel < needs.channels.size(); ++channel) {
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", needs.keyOf(channel),
                            route.map.outputs[channel] + 1);
    }
    return text;
}

std::string chooseOutput(const PlaybackRoute& route, const PlaybackNeeds& needs,
                         std::size_t channel, int output) {
    std::vector<int> outputs = route.map.outputs;
    std::ranges::replace(outputs, output, int(outputs.at(channel)));
    outputs[channel] = output;
    return changeSoundSettings([&](SoundSettings& settings) {
        std::map<std::string, int>& remembered =
            settings.outputs[lastingName(route.device.fullName())];
        std::erase_if(remembered, [&](const auto& entry) { return entry.second == output + 1; });
        for (std::size_t each = 0; each < outputs.size(); ++each) {
            remembered[needs.keyOf(each)] = outputs[each] + 1;
        }
    });
}

std::vector<std::string> routeWarnings(const PlaybackRoute& route, Seconds switchTime) {
    std::vector<std::string> warnings;
    if (switchTime >= kMaxSwitchTime) {
        warnings.push_back(phrase("With this sound device a switch can take {} ms, and it should "
                                  "take under {} ms. Choose another device or a smaller buffer.",
                                  wholeMilliseconds(switchTime),
                                  wholeMilliseconds(kMaxSwitchTime)));
    }
    if (route.endpoint().isOpaque) {
        warnings.push_back(
            phrase("This sound device is not the sound card itself. A sound server behind it may "
                   "slow the switching, resample, mix channels or change the level unseen."));
    }
    if (route.endpoint().isShared) {
        warnings.push_back(
            phrase("Windows shares this sound device, so other programs and its enhancements can "
                   "change the sound. Allow exclusive control in the device's properties, and "
                   "close programs that use it."));
    }
    if (route.endpoint().changesLevel) {
        warnings.push_back(phrase(
            "The desktop's volume for this device is muted or not at 100 %, which may change the "
            "samples. Leave it alone during the test, or set the level on the amplifier."));
    }
    if (route.map.isGuessed) {
        warnings.push_back(
            phrase("This sound device does not name all the loudspeakers of the study, so their "
                   "outputs are guessed. Test each under Sound set-up."));
    }
    if (route.map.hasLostChoice) {
        warnings.push_back(phrase("An output that was chosen for this sound device is missing or "
                                  "taken twice, so another serves. Test each under Sound set-up."));
    }
    return warnings;
}

} // namespace auricle
