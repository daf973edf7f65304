#pragma once

#include "audio/player.h"

namespace auricle::test {

inline Material materialOf(const std::vector<Sound>& sounds) {
    Material material;
    for (const Sound& sound : sounds) {
        material.push_back(std::make_shared<const Sound>(sound));
    }
    return material;
}

inline Sound rendered(Player& player, FrameIndex frames) {
    // Not silence, so that a frame left unwritten shows.
    Sound output(player.rateHz(), player.channels(), std::vector(frames * player.channels(), 9.0F));
    player.render(output.samples());
    return output;
}

/// One of everything that a listener can do, chosen and filled in by `number`.
inline void doSomething(Player& player, std::size_t number, const Material& material) {
    const auto frame =
        static_cast<FrameIndex>(number / 16 % (material.front()->frames() + 20)) - 10;
    switch (number % 16) {
    case 0:
        player.togglePause();
        break;
    case 1:
        player.pause();
        break;
    case 2:
    case 3:
        player.seek(Frames(frame));
        break;
    case 4:
    case 5:
        player.setLoop(
            FrameRange{Frames(frame), Frames(frame + static_cast<FrameIndex>(number / 7 % 400))});
        break;
    case 6:
        player.setLoop(std::nullopt);
        break;
    case 7:
        player.load(material);
        break;
    default:
        player.play(number / 16 % material.size());
        break;
    }
}

} // namespace auricle::test
