#pragma once

#include "audio/player.h"

#include <map>
#include <optional>

namespace auricle {

/// Follows the one sound of a trial whose signals play in turn. A signal counts as heard only when
/// the whole has played through.
class TurnPlayback {
public:
    /// By signal, where it lies in the player's material.
    explicit TurnPlayback(std::map<int, FrameRange> turns = {}) : m_turns(std::move(turns)) {}

    void restart(Player& player);
    void follow(const Player& player);
    /// The signal that sounds or is about to.
    std::optional<int> presentSignal(const Player& player) const;
    Seconds listened(int signal, int rateHz) const;

private:
    std::map<int, FrameRange> m_turns;
    /// The player's count at the start of a run that has not ended yet.
    std::optional<Seconds> m_runStart;
    int m_wholeRuns = 0;
};

} // namespace auricle
