#include "audio/recorder.h"

#include <portaudio.h>

#include <algorithm>
#include <thread>

namespace auricle {
namespace {

/// Everything that the callback touches.
struct DuplexState {
    DuplexRoute route;
    Sound played;
    Sound recorded;
    int outputCount = std::ranges::max(route.outputs) + 1;
    int inputCount = std::ranges::max(route.inputs) + 1;
    std::atomic<FrameIndex> position = 0;
    std::atomic<float> peak = 0;
    std::atomic<bool> isMuted = false;
    std::atomic<int> dropouts = 0;
    PaStream* stream = nullptr;
    /// Set while PortAudio may call back, so that an abandoned stream never meets freed memory.
    std::shared_ptr<DuplexState> keepAlive{};

    void exchange(const float* input, float* output, FrameIndex frames) {
        std::fill_n(output, frames * outputCount, 0.0F);
        const FrameIndex start = position;
        const FrameIndex end = std::min(start + frames, played.frames());
        float highest = 0;
        for (FrameIndex frame = start; frame < end;
             ++frame, input += inputCount, output += outputCount) {
            for (int index = 0; !isMuted && index < std::ssize(route.outputs); ++index) {
                output[route.outputs[index]] = played.at(frame, index % played.channels());
            }
            for (int index = 0; index < recorded.channels(); ++index) {
                highest = std::max(
                    highest, std::abs(recorded.at(frame, index) = input[route.inputs[index]]));
            }
        }
        peak = std::max(peak.load(), highest);
        position = end;
    }

    static int callback(const void* input, void* output, unsigned long frames,
                        const PaStreamCallbackTimeInfo* /*time*/, PaStreamCallbackFlags flags,
                        void* userData) {
        DuplexState& state = *static_cast<DuplexState*>(userData);
        // Streams often stumble as they start, which the silence in front makes harmless.
        if (flags != 0 && state.position > state.played.rateHz() / 4 &&
            state.position < state.played.frames()) {
            ++state.dropouts;
        }
        state.exchange(static_cast<const float*>(input), static_cast<float*>(output),
                       static_cast<FrameIndex>(frames));
        return paContinue;
    }

    PaError start() {
        // Nobody waits for this sound, so long buffers cost nothing.
        constexpr double kLatencySeconds = 0.1;
        const PaStreamParameters in{route.inputDevice.index, inputCount, paFloat32, kLatencySeconds,
                                    nullptr};
        const PaStreamParameters out{route.outputDevice.index, outputCount, paFloat32,
                                     kLatencySeconds, nullptr};
        PaError error = Pa_OpenStream(&stream, &in, &out, played.rateHz(),
                                      paFramesPerBufferUnspecified, paDitherOff, &callback, this);
        const bool isOpen = error == paNoError;
        error = isOpen ? Pa_StartStream(stream) : error;
        if (isOpen && error != paNoError) {
            Pa_CloseStream(stream);
        }
        return error;
    }
};

void checkChannels(const AudioDevice& device, int available, int needed, std::string_view kind) {
    if (needed > available) {
        fail("'{}' has {} {}, so it has no number {}. Choose other channels, or another device.",
             device.fullName(), available, kind, needed);
    }
}

} // namespace

Recording playAndRecord(AudioSystem& system, const DuplexRoute& route, const Sound& sound,
                        const LevelMeter& meter, const Job& job) {
    const auto state = std::make_shared<DuplexState>(
        route, sound, Sound(sound.rateHz(), static_cast<int>(route.inputs.size()), sound.frames()));
    checkChannels(route.outputDevice, route.outputDevice.outputChannels, state->outputCount,
                  phrase("outputs"));
    checkChannels(route.inputDevice, route.inputDevice.inputChannels, state->inputCount,
                  phrase("inputs"));
    system.call([state] {
        state->keepAlive = state;
        if (const PaError error = state->start(); error != paNoError) {
            state->keepAlive.reset();
            fail("'{}' cannot play while '{}' records at {} Hz ({}). Close other programs that use "
                 "them, or choose another rate or device.",
                 state->route.outputDevice.fullName(), state->route.inputDevice.fullName(),
                 state->played.rateHz(), Pa_GetErrorText(error));
        }
    });

    constexpr int kMostIdleRounds = 60;
    bool hasClipped = false;
    for (int idleRounds = 0;
         state->position < sound.frames() && !hasClipped && !job.stopToken.stop_requested();) {
        const FrameIndex before = state->position;
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        idleRounds = state->position == before ? idleRounds + 1 : 0;
        if (idleRounds == kMostIdleRounds) {
            // Closing a stream whose device has gone can hang.
            state->isMuted = true;
            system.markStuck();
            fail("'{}' stopped during the measurement. Connect it again and repeat it.",
                 route.outputDevice.fullName());
        }
        const float peak = state->peak.exchange(0);
        hasClipped = peak >= 0.999F;
        meter(Decibels(dbFromGain(std::max(peak, 1e-6F))),
              static_cast<double>(state->position) / static_cast<double>(sound.frames()));
    }
    state->isMuted = true;
    system.call([state] {
        Pa_CloseStream(state->stream);
        state->keepAlive.reset();
    });
    job.throwIfCancelled();
    if (hasClipped) {
        fail("The input clipped, so the measurement was stopped. Lower the level or the "
             "microphone's gain.");
    }
    return {std::move(state->recorded), state->dropouts};
}

} // namespace auricle
