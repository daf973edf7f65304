#include "audio/devices/platform.h"
#include "audio/devices/windows/wasapi_device.h"
#include "core/error.h"

#include <mmsystem.h>
#include <pa_win_wasapi.h>

#include <algorithm>
#include <bit>
#include <map>

namespace auricle {
namespace {

/// One for each channel; Windows orders them as the bits of the mask.
std::vector<std::optional<Speaker>> speakersInMask(std::uint32_t mask, std::size_t channels) {
    std::vector<std::optional<Speaker>> speakers;
    for (mask &= 2 * static_cast<std::uint32_t>(Speaker::TopBackRight) - 1; mask != 0;
         mask &= mask - 1) {
        speakers.emplace_back(static_cast<Speaker>(1U << std::countr_zero(mask)));
    }
    speakers.resize(channels);
    return speakers;
}

/// Windows itself ends a stream whose device is unplugged, disabled or set to another format, and
/// never moves it to another device. So a path needs no watching.
class WindowsPlatform : public Platform {
public:
    // PortAudio sleeps between buffers, and Windows' usual tick of 15.6 ms is a whole one.
    WindowsPlatform() { timeBeginPeriod(1); }
    ~WindowsPlatform() override { timeEndPeriod(1); }
    WindowsPlatform(const WindowsPlatform&) = delete;
    WindowsPlatform& operator=(const WindowsPlatform&) = delete;

    void describe(std::vector<AudioDevice>& devices) override {
        for (AudioDevice& device : devices) {
            device.hostApi = "WASAPI";
        }
    }

    void inspect(const AudioDevice& device, Direction direction, int rateHz,
                 Endpoint& endpoint) override {
        const std::optional<WasapiDevice> found = WasapiDevice::find(device, direction);
        if (!found || found->mixerRateHz() == 0) {
            fail("The sound device was lost. Connect it, and try again.");
        }
        endpoint.speakers = speakersInMask(found->speakerMask(), endpoint.speakers.size());
        endpoint.needsAllChannels = true;
        endpoint.changesLevel = found->isTurnedDown();
        // Resampling of our own is better than the mixer, so the device's usual rate comes second.
        std::optional<WasapiDevice::Word> word = found->exclusiveWord(rateHz);
        endpoint.rateHz = word ? rateHz : found->mixerRateHz();
        if (endpoint.rateHz != rateHz) {
            word = found->exclusiveWord(endpoint.rateHz);
        }
        endpoint.name = word ? "exclusive" : "shared";
        endpoint.isShared = !word;
        if (word && !word->isFloat) {
            endpoint.bits = std::min(word->bits, 24);
        }

        Access& access = m_accesses[{device.index, endpoint.rateHz}] = {};
        access.settings.size = sizeof access.settings;
        access.settings.hostApiType = paWASAPI;
        access.settings.version = 1;
        // The recipe for PortAudio adds paWinWasapiPacked.
        access.settings.flags = paWinWasapiUseChannelMask | paWinWasapiPolling |
                                (word ? paWinWasapiExclusive : 0) |
                                (word && word->containerBits == 24 ? paWinWasapiPacked : 0);
        access.settings.channelMask = found->speakerMask();
        // The mixer takes one period, and fills a buffer of the device's that lasts another.
        access.mixerDelay = word ? Seconds() : 2 * found->mixerPeriod();
    }

    void tune(PaStreamParameters& parameters, int rateHz) override {
        const auto found = m_accesses.find({parameters.device, rateHz});
        if (found == m_accesses.end()) {
            return;
        }
        parameters.hostApiSpecificStreamInfo = &found->second.settings;
        if ((found->second.settings.flags & paWinWasapiExclusive) != 0) {
            // PortAudio adds a block to the buffer that it is asked for.
            const double blockSeconds = toSeconds(kBlockFrames, rateHz).count();
            parameters.suggestedLatency =
                std::max(parameters.suggestedLatency - blockSeconds, blockSeconds);
        }
    }

    void prepare(void* /*stream*/, const StreamSpec& /*spec*/) override {}

    Path attach(const StreamSpec& spec) override {
        const auto found = m_accesses.find({spec.main().device.index, spec.rateHz});
        return {.unreportedDelay =
                    found == m_accesses.end() ? Seconds() : found->second.mixerDelay};
    }

private:
    struct Access {
        PaWasapiStreamInfo settings{};
        Seconds mixerDelay{};
    };

    /// By a device's index and rate. A device of WASAPI's has one direction.
    std::map<std::pair<int, int>, Access> m_accesses;
};

} // namespace

std::unique_ptr<Platform> makePlatform() {
    return std::make_unique<WindowsPlatform>();
}

void prepareForAudioCalls() {
    // Each call has a thread of its own. PortAudio would tie its objects to the first; in COM's
    // multithreaded apartment, which is never left, they belong to all.
    CoInitializeEx(nullptr, COINIT_MULTITHREADED);
    static CO_MTA_USAGE_COOKIE keepsApartment = nullptr;
    [[maybe_unused]] static const HRESULT kept = CoIncrementMTAUsage(&keepsApartment);
}

std::optional<std::filesystem::path> fasterAudioLibraries() {
    return std::nullopt;
}

} // namespace auricle
