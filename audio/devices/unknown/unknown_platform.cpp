#include "audio/devices/platform.h"

namespace auricle {
namespace {

/// For a system of which only PortAudio's account is known, such as macOS.
class UnknownPlatform : public Platform {
public:
    void describe(std::vector<AudioDevice>& /*devices*/) override {}

    void inspect(const AudioDevice& device, Direction /*direction*/, int /*rateHz*/,
                 Endpoint& endpoint) override {
        // Core Audio accepts any rate and resamples unseen, so Auricle converts to the device's.
        endpoint.rateHz = device.defaultRateHz;
        endpoint.isOpaque = true;
    }

    void prepare(void* /*stream*/, const StreamSpec& /*spec*/) override {}
    Path attach(const StreamSpec& /*spec*/) override { return {}; }
};

} // namespace

std::unique_ptr<Platform> makePlatform() {
    return std::make_unique<UnknownPlatform>();
}

void prepareForAudioCalls() {}

std::optional<std::filesystem::path> fasterAudioLibraries() {
    return std::nullopt;
}

} // namespace auricle
