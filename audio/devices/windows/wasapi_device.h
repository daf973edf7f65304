#pragma once

#include "audio/devices/audio_device.h"

#include <audioclient.h>
#include <mmdeviceapi.h>
#include <wrl/client.h>

namespace auricle {

/// Asks Windows what PortAudio does not tell of a device. The thread must have joined COM.
class WasapiDevice {
public:
    struct Word {
        int bits = 0;
        /// What it takes up in a buffer.
        int containerBits = 0;
        bool isFloat = false;
    };

    /// Nothing if it has gone.
    static std::optional<WasapiDevice> find(const AudioDevice& device, Direction direction);

    /// Of Windows' mixer, which a shared stream has to match.
    int mixerRateHz() const { return m_mixerRateHz; }
    Seconds mixerPeriod() const { return m_mixerPeriod; }
    std::uint32_t speakerMask() const { return m_speakerMask; }
    /// Muted or below 100 %.
    bool isTurnedDown() const;
    /// The best word in which it can be had exclusively now. Opens it for a moment.
    std::optional<Word> exclusiveWord(int rateHz) const;

private:
    WasapiDevice(Microsoft::WRL::ComPtr<IMMDevice> device, Direction direction, int channels);

    template <typename Interface>
    Microsoft::WRL::ComPtr<Interface> activate() const;
    WAVEFORMATEXTENSIBLE formatOf(Word word, int rateHz) const;

    Microsoft::WRL::ComPtr<IMMDevice> m_device;
    Direction m_direction;
    int m_channels;
    int m_mixerRateHz = 0;
    Seconds m_mixerPeriod{};
    std::uint32_t m_speakerMask = 0;
};

} // namespace auricle
