#pragma once

#include "core/experiment/amendment.h"
#include "core/experiment/booth_check.h"
#include "core/experiment/design.h"
#include "core/experiment/report_details.h"
#include "core/random.h"
#include "core/stimuli/stimulus.h"

#include <cstdint>
#include <string>
#include <vector>

namespace auricle {

enum class StimulusId : std::int64_t {};

struct StudyStimulus {
    StimulusId id{};
    std::string condition{};
    std::string source{};
    int rateHz = 0;
    int channels = 0;
    Frames frames{};
    double peak = 0;
    std::vector<ProcessingStep> steps{};
    /// Equal for equal audio; empty without any.
    std::string audioHash{};
    /// By BS.1770 as it is heard, with mono in both ears. Nothing if it is too short or too quiet.
    std::optional<double> lufs{};
    bool clipped = false;
    /// The number of the amendment that brought its cell into the study, or else 0.
    int addedIn = 0;

    Seconds length() const { return toSeconds(frames, std::max(rateHz, 1)); }
    /// Whether something audible was cut from it.
    bool hasLostSound() const;
    const ProcessingStep* findStep(StepKind kind) const;
};

struct StudyItem {
    std::string name{};
    /// The reference, then the conditions, then any anchors.
    std::vector<StudyStimulus> stimuli{};

    /// Where the method can do without one, the first version then sets the timing.
    const StudyStimulus& reference() const { return stimuli.front(); }
    bool hasReference() const { return reference().condition == kReference; }
    const StudyStimulus* find(std::string_view condition) const;
    std::vector<StimulusId> ids() const;
};

struct StudyPart {
    PartSettings settings{};
    std::vector<StudyItem> items{};

    /// The one whose reference this is. Throws if there is none.
    const StudyItem& itemOf(StimulusId reference) const;
    const StudyItem* findItem(std::string_view name) const;
    /// Without those for practice and checks.
    std::vector<const StudyItem*> testItems() const;
    std::size_t distinctTrials() const;
    /// Per listener, without training.
    std::size_t trialCount() const {
        return settings.presentedTrials(distinctTrials(), testItems().size());
    }
    /// Whether the versions of every item run in step, so that a switch can keep the position.
    bool isSynchronous() const;
    TrialScreen screenOf(const Trial& trial) const;
};

/// Where a stimulus belongs, even if it has been replaced or excluded since.
struct StimulusPlace {
    std::size_t part = 0;
    std::string item{};
    std::string condition{};
    std::string audioHash{};
};

/// What a study holds, apart from its audio and its listeners.
struct Study {
    std::string title{};
    Seed seed = 0;
    Seconds restAfter = kDefaultRestAfter;
    /// Its panel was made up by the program.
    bool simulated = false;
    std::vector<StudyPart> parts{};
    /// The level at which a full-scale sine is played, if the lab has stated it.
    std::optional<Decibels> fullScaleSplDb{};
    ListenerForms forms{};
    ReportDetails details{};
    std::vector<BoothCheck> boothChecks{};
    /// In the order in which they apply.
    std::vector<Amendment> amendments{};
    std::map<StimulusId, StimulusPlace> places{};

    std::vector<const StudyStimulus*> stimuli() const;
    /// A new study has none yet, and one made from a table of ratings never has.
    bool hasAudio() const;
    bool hasQualification() const;
};

/// Without what is excluded, and without the items that can then form no trial.
Study withoutExcluded(Study whole);

/// Whether a grade given in one means the same in the other: they may differ only in their texts,
/// their seed and their calibration.
bool haveSameTrials(const Study& left, const Study& right);

} // namespace auricle
