#include "app/controllers/session/turn_playback.h"

#include <algorithm>

namespace auricle {

void TurnPlayback::restart(Player& player) {
    follow(player);
    m_runStart = player.listened(0);
    player.seek(Frames());
    player.play(0);
}

void TurnPlayback::follow(const Player& player) {
    // The player's fades, which fall into the silence before and after, are not counted.
    constexpr Seconds kFades{0.1};
    if (m_runStart && !player.isPlaying() &&
        player.listened(0) - *m_runStart >
            toSeconds(m_turns.rbegin()->second.end, player.rateHz()) - kFades) {
        m_runStart.reset();
        ++m_wholeRuns;
    }
}

std::optional<int> TurnPlayback::presentSignal(const Player& player) const {
    const auto turn = std::ranges::find_if(
        m_turns, [&](const auto& entry) { return player.position() < entry.second.end; });
    return player.isPlaying() && turn != m_turns.end() ? std::optional(turn->first) : std::nullopt;
}

Seconds TurnPlayback::listened(int signal, int rateHz) const {
    const auto turn = m_turns.find(signal);
    return turn == m_turns.end()
               ? Seconds()
               : m_wholeRuns * toSeconds(turn->second.end - turn->second.begin, rateHz);
}

} // namespace auricle
