#pragma once

#include "core/experiment/trial.h"

#include <span>

namespace auricle {

/// The trials for practice where each is one short vote. Elsewhere there is one, or one for each
/// item that is set aside for practice.
constexpr std::size_t kPracticeVotes = 5;

/// A whole session: for each part its training, if any, then its trials. What is random follows
/// from the seeds alone, and what is balanced across listeners from `place`, which counts from 0.
std::vector<Trial> drawTrials(const Study& study, Seed listenerSeed, std::size_t place = 0);

/// A pseudonym's own number if it ends in one, as booths do not know whom the others have enrolled.
std::size_t placeInPanel(std::string_view listener, std::size_t enrolledBefore);

/// An order of `count` things. Over `count` rows, or twice as many if that is odd, each thing comes
/// at each place, and right after each other thing, equally often.
std::vector<std::size_t> williamsRow(std::size_t count, std::size_t row);

TrialNumber numberOf(std::span<const Trial> trials, std::size_t index);

} // namespace auricle
