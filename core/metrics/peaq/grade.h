#pragma once

#include "core/dsp/sound_source.h"
#include "core/job.h"
#include "core/metrics/peaq/network.h"

#include <optional>

/// Perceptual evaluation of audio quality, based on ITU-R BS.1387.
namespace auricle::peaq {

struct Grade {
    /// Nothing if the warnings or the error say why.
    std::optional<double> odg{};
    std::optional<double> di{};
    /// In the order of variablesOf, if there is a grade.
    std::vector<double> variables{};
    /// These two come only with a grade of the Basic version.
    std::optional<double> twoFactorScore{};
    std::optional<double> noiseToMaskDb{};
    /// Of the aligned signals. Infinite if one is a scaled copy of the other.
    std::optional<double> siSdrDb{};

    /// How late the test signal is, at the files' rate or, if they differ in it, at 48 kHz.
    /// Nothing if the two do not resemble each other; zero if it was not looked for.
    std::optional<FrameIndex> delay{};
    bool delayRemoved = false;
    std::optional<double> levelOffsetDb{};
    bool inverted = false;
    std::vector<std::string> warnings{};
    /// Those of the warnings that concern the grade itself, and not how the files differ.
    std::vector<Fact> doubts{};
    /// Why the pair was refused, naming the file.
    std::optional<Fact> error{};
};

/// Grades each test signal, working the reference out once. Any rate and length will do.
std::vector<Grade> grade(const NamedSound& reference, std::span<const NamedSound> tests,
                         const Settings& settings, const Job& job);

} // namespace auricle::peaq
