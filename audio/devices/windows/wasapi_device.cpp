#include "audio/devices/windows/wasapi_device.h"

#include "core/text.h"

#include <endpointvolume.h>
#include <mmreg.h>

#include <array>
#include <filesystem>

namespace auricle {
namespace {

using Microsoft::WRL::ComPtr;
using WasapiTime = std::chrono::duration<REFERENCE_TIME, std::ratio<1, 10'000'000>>;

std::string friendlyNameOf(IMMDevice& device) {
    // PKEY_Device_FriendlyName, which MinGW's libraries do not define.
    constexpr PROPERTYKEY kFriendlyName{
        {0xA45C254E, 0xDF1C, 0x4EFD, {0x80, 0x20, 0x67, 0xD1, 0x46, 0xA8, 0x50, 0xE0}}, 14};
    ComPtr<IPropertyStore> properties;
    PROPVARIANT value{};
    if (FAILED(device.OpenPropertyStore(STGM_READ, &properties)) ||
        FAILED(properties->GetValue(kFriendlyName, &value))) {
        return {};
    }
    const std::filesystem::path name = value.vt == VT_LPWSTR ? value.pwszVal : L"";
    PropVariantClear(&value);
    return normalName(name.string());
}

/// The kind of samples is one of the old format tags, widened to a GUID.
GUID subFormatOf(WORD tag) {
    return {tag, 0, 0x10, {0x80, 0, 0, 0xAA, 0, 0x38, 0x9B, 0x71}};
}

} // namespace

template <typename Interface>
ComPtr<Interface> WasapiDevice::activate() const {
    ComPtr<Interface> made;
    m_device->Activate(__uuidof(Interface), CLSCTX_ALL, nullptr,
                       reinterpret_cast<void**>(made.GetAddressOf()));
    return made;
}

std::optional<WasapiDevice> WasapiDevice::find(const AudioDevice& device, Direction direction) {
    ComPtr<IMMDeviceEnumerator> system;
    ComPtr<IMMDeviceCollection> all;
    if (FAILED(CoCreateInstance(__uuidof(MMDeviceEnumerator), nullptr, CLSCTX_ALL,
                                __uuidof(IMMDeviceEnumerator),
                                reinterpret_cast<void**>(system.GetAddressOf()))) ||
        FAILED(system->EnumAudioEndpoints(direction == Direction::Output ? eRender : eCapture,
                                          DEVICE_STATE_ACTIVE, &all))) {
        return std::nullopt;
    }
    ComPtr<IMMDevice> each;
    for (UINT index = 0; SUCCEEDED(all->Item(index, each.ReleaseAndGetAddressOf())); ++index) {
        if (friendlyNameOf(*each.Get()) == device.name) {
            return WasapiDevice(each, direction, device.channels(direction));
        }
    }
    return std::nullopt;
}

WasapiDevice::WasapiDevice(ComPtr<IMMDevice> device, Direction direction, int channels)
    : m_device(std::move(device)), m_direction(direction), m_channels(channels) {
    const ComPtr<IAudioClient> client = activate<IAudioClient>();
    if (WAVEFORMATEX* mixed = nullptr; client && SUCCEEDED(client->GetMixFormat(&mixed))) {
        m_mixerRateHz = static_cast<int>(mixed->nSamplesPerSec);
        if (mixed->wFormatTag == WAVE_FORMAT_EXTENSIBLE && mixed->nChannels == channels) {
            m_speakerMask = reinterpret_cast<WAVEFORMATEXTENSIBLE*>(mixed)->dwChannelMask;
        }
        CoTaskMemFree(mixed);
    }
    if (REFERENCE_TIME period = 0; client && SUCCEEDED(client->GetDevicePeriod(&period, nullptr))) {
        m_mixerPeriod = WasapiTime(period);
    }
}

bool WasapiDevice::isTurnedDown() const {
    BOOL isMuted = FALSE;
    float level = 1;
    if (const ComPtr<IAudioEndpointVolume> volume = activate<IAudioEndpointVolume>()) {
        volume->GetMute(&isMuted);
        volume->GetMasterVolumeLevelScalar(&level);
    }
    return isMuted != FALSE || level < 1;
}

WAVEFORMATEXTENSIBLE WasapiDevice::formatOf(Word word, int rateHz) const {
    // As PortAudio will write it, since a driver may accept only one of the two spellings.
    const bool isPlain = m_channels <= 2 && word.bits == 16;
    const int frameBytes = m_channels * word.containerBits / 8;
    WAVEFORMATEXTENSIBLE format{};
    format.Format = {static_cast<WORD>(isPlain ? WAVE_FORMAT_PCM : WAVE_FORMAT_EXTENSIBLE),
                     static_cast<WORD>(m_channels),
                     static_cast<DWORD>(rateHz),
                     static_cast<DWORD>(rateHz * frameBytes),
                     static_cast<WORD>(frameBytes),
                     static_cast<WORD>(word.containerBits),
                     static_cast<WORD>(isPlain ? 0 : sizeof format - sizeof format.Format)};
    format.Samples.wValidBitsPerSample = static_cast<WORD>(word.bits);
    format.dwChannelMask = m_speakerMask;
    format.SubFormat = subFormatOf(word.isFloat ? WAVE_FORMAT_IEEE_FLOAT : WAVE_FORMAT_PCM);
    return format;
}

std::optional<WasapiDevice::Word> WasapiDevice::exclusiveWord(int rateHz) const {
    // In the order in which PortAudio tries them. It never records 32-bit integers.
    constexpr std::array<Word, 5> kWords{{{32, 32}, {32, 32, true}, {24, 32}, {24, 24}, {16, 16}}};
    const ComPtr<IAudioClient> client = activate<IAudioClient>();
    for (std::size_t index = m_direction == Direction::Output ? 0 : 1;
         client && index < kWords.size(); ++index) {
        const WAVEFORMATEXTENSIBLE format = formatOf(kWords[index], rateHz);
        if (client->IsFormatSupported(AUDCLNT_SHAREMODE_EXCLUSIVE, &format.Format, nullptr) ==
            S_OK) {
            // Only opening it shows whether another program or the user's setting forbids it.
            const REFERENCE_TIME period = round<WasapiTime>(m_mixerPeriod).count();
            const HRESULT opened = client->Initialize(AUDCLNT_SHAREMODE_EXCLUSIVE, 0, 2 * period,
                                                      period, &format.Format, nullptr);
            const bool isAllowed = SUCCEEDED(opened) || opened == AUDCLNT_E_BUFFER_SIZE_NOT_ALIGNED;
            return isAllowed ? std::optional(kWords[index]) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace auricle
