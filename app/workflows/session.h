#pragma once

#include "audio/material.h"
#include "core/dsp/waveform.h"
#include "core/experiment/trial.h"

#include <filesystem>

/// The steps of a listener's session. Each opens the study anew, so any thread may call it, and a
/// step that failed can be tried again once the disk or the permissions are mended.
namespace auricle {

struct StudyOverview {
    Study study;
    std::vector<ListenerProgress> listeners;
};

StudyOverview loadOverview(const std::filesystem::path& study);

/// Loads the study and proves that this listener's grades could be written to it. Changes nothing.
Study prepareSession(const std::filesystem::path& study, std::string_view listener);

/// The listener's trials as stored, drawing and storing them on the first visit.
std::vector<Trial> beginSession(const std::filesystem::path& study, std::string_view listener);

/// Returns once the answer is safely on the disk.
void saveTrial(const std::filesystem::path& study, const Trial& trial);

void logEvent(const std::filesystem::path& study, std::string_view listener, std::string_view kind,
              std::string_view detail);

struct TrialAudio {
    Material material{};
    Waveform referenceWaveform{};
    double peak = 0;
    bool resampled = false;
};

TrialAudio loadTrialAudio(const std::filesystem::path& study, const Trial& trial, int rateHz);

} // namespace auricle
