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

inline Sound rendered(Player& player, Frames frames) {
    // Not silence, so that a frame left unwritten shows.
    Sound output(player.rateHz(), player.channels(), std::vector(frames * player.channels(), 9.0F));
    player.render(output.samples());
    return output;
}

/// One of everything that a listener can do, chosen and filled in by `number`.
inline void doSomething(Player& player, std::size_t number, const Material& material) {
    const auto frame = static_cast<Frames>(number / 16 % (material.front()->frames() + 20)) - 10;
    switch (number % 16) {
    case 0:
        return player.togglePause();
    case 1:
        return player.pause();
    case 2:
    case 3:
        return player.seek(frame);
    case 4:
    case 5:
        return player.setLoop(FrameRange{frame, frame + static_cast<Frames>(number / 7 % 400)});
    case 6:
        return player.setLoop(std::nullopt);
    case 7:
        return player.load(material);
    default:
        return player.play(number / 16 % material.size());
    }
}

} // namespace auricle::test
