#include "core/experiment/audio_departures.h"

#include "core/facts.h"
#include "core/language.h"
#include "core/stimuli/ear_match.h"
#include "core/text.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace auricle {
namespace {

void checkLengths(const StudyPart& material, Interval allowedSeconds, Findings& found) {
    std::vector<Fact> odd;
    for (const StudyItem& item : material.items) {
        // To a tenth, so that a codec's delay cut from a 10 s excerpt is no departure.
        const double seconds = std::round(10 * item.reference().length().count()) / 10;
        if (!allowedSeconds.contains(seconds)) {
            odd.push_back(fact("{} ({} s)", item.name, seconds));
        }
    }
    if (const auto [shortest, longest] = allowedSeconds; !odd.empty()) {
        found.push_back(
            {"length",
             shortest > 0
                 ? fact("Excerpts should last {} to {} s, unlike {}.", shortest, longest, odd)
                 : fact("Excerpts should last {} s at most, unlike {}.", longest, odd),
             marked("Choose other passages, or justify the length in the paper.")});
    }
}

/// The versions that share one fault.
struct Suspects {
    std::vector<Fact> names;
    std::string item;
    std::string condition;

    void add(const StudyItem& owner, const StudyStimulus& stimulus) {
        if (names.empty()) {
            item = owner.name;
            condition = stimulus.condition;
        }
        names.push_back(facts().cell(owner.name, stimulus.condition));
    }
};

/// Another song is mended by another file, and not by another level.
bool seemsTheWrongFile(const StudyStimulus& stimulus) {
    return std::ranges::any_of(stimulus.steps, [](const ProcessingStep& step) {
        return facts().unrelated.describes(step.fact) || facts().deadChannel.describes(step.fact);
    });
}

/// Anchors are meant to differ, and a matched item is equally loud by the model that was chosen.
std::optional<double> loudnessSpreadLu(const StudyItem& item, const PartSettings& settings) {
    std::vector<double> levels;
    bool isMatched = true;
    for (const StudyStimulus& stimulus : item.stimuli) {
        if (stimulus.lufs && !seemsTheWrongFile(stimulus) &&
            stimulus.condition != settings.anchors.low &&
            stimulus.condition != settings.anchors.mid) {
            levels.push_back(*stimulus.lufs);
            isMatched = isMatched && stimulus.findStep(StepKind::Loudness) != nullptr;
        }
    }
    return isMatched ? std::nullopt
                     : std::optional(std::ranges::max(levels) - std::ranges::min(levels));
}

void checkAudio(const StudyPart& material, Findings& found) {
    constexpr double kAudibleLu = 1;
    std::vector<Fact> uneven;
    Suspects clipped;
    Suspects identical;
    for (const StudyItem& item : material.items) {
        if (const auto spread = loudnessSpreadLu(item, material.settings); spread > kAudibleLu) {
            uneven.push_back(fact("{} ({:.1f} LU)", item.name, *spread));
        }
        for (const StudyStimulus& stimulus : item.stimuli) {

            if (stimulus.clipped) {
                clipped.add(item, stimulus);
            }
            if (item.hasReference() && &stimulus != &item.reference() &&
                stimulus.audioHash == item.reference().audioHash) {
                identical.add(item, stimulus);
            }
        }
    }
    if (!uneven.empty()) {
        found.push_back({"loudness", fact("The versions differ in loudness in {}.", uneven),
                         marked("Match their loudness, unless it is what you test.")});
    }
    if (!clipped.names.empty()) {
        found.push_back(
            {"clipping", fact("These are clipped or exceed full scale: {}.", clipped.names),
             marked("Make them again from a quieter source."), clipped.item, clipped.condition});
    }
    if (!identical.names.empty()) {
        found.push_back(
            {"identical", fact("These are identical to their reference: {}.", identical.names),
             marked("Check that they are the right files."), identical.item, identical.condition});
    }
}

/// Equal levels in the loudspeakers' signals say nothing of widened sound.
void checkWidening(const StudyPart& material, Findings& found) {
    std::vector<Fact> unmatched;
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (stimulus.findStep(StepKind::Widen) != nullptr &&
                !wasMatchedAtEars(stimulus.steps)) {
                unmatched.push_back(facts().cell(item.name, stimulus.condition));
            }
        }
    }
    if (!unmatched.empty()) {
        found.push_back(
            {"loudness",
             fact(
                 "Widening changes the loudness at the ears, and these were not matched there: {}.",
                 unmatched),
             marked("Match their loudness, unless it is what you test.")});
    }
}

/// What was noticed of the files as they were read, each fault once with all that have it.
void checkFiles(const StudyPart& material, Findings& found) {
    std::map<std::string, std::pair<Fact, Suspects>> byFault;
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            for (const auto& [kind, amount, fault] : stimulus.steps) {
                if (kind == StepKind::Warning && !facts().matchWarning.describes(fault) &&
                    !facts().noAnchor.describes(fault)) {
                    auto& [shared, suspects] = byFault[fault.text()];
                    shared = fault;
                    suspects.add(item, stimulus);
                }
            }
        }
    }
    for (const auto& [fault, suspects] : byFault | std::views::values) {
        const auto& [names, item, condition] = suspects;
        found.push_back({"file",
                         names.size() == 1 ? fact("{} {}.", names, fault)
                                           : fact("Each of {} {}.", names, fault),
                         marked("Listen to it, and replace the file if it is wrong."), item,
                         condition});
    }
}

void checkCuts(const StudyPart& material, Findings& found) {
    Suspects shortened;
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (stimulus.hasLostSound()) {
                shortened.add(item, stimulus);
            }
        }
    }
    if (!shortened.names.empty()) {
        found.push_back({"cut", fact("Audible sound was cut from {}.", shortened.names),
                         marked("Export the versions at one length, or set 'lengths' to keep and "
                                "add them again."),
                         shortened.item, shortened.condition});
    }
}

/// Samples that are heard one by one are compared across items too.
void checkLevelsAcrossItems(const StudyPart& material, Findings& found) {
    constexpr double kAudibleLu = 3;
    std::vector<double> levels;
    for (const StudyItem& item : material.items) {
        if (item.reference().lufs && !item.reference().findStep(StepKind::Loudness)) {
            levels.push_back(*item.reference().lufs);
        }
    }
    if (const double spread =
            levels.empty() ? 0 : std::ranges::max(levels) - std::ranges::min(levels);
        material.settings.method->trials.hiddenCount == 1 && spread > kAudibleLu) {
        found.push_back({"loudness",
                         fact("The items differ in loudness by up to {:.1f} LU.", spread),
                         marked("Match their loudness, unless it is what you test.")});
    }
}

} // namespace

Findings findAudioDepartures(const StudyPart& material) {
    Findings found;
    if (const auto& standard = material.settings.method->checklist.standard) {
        checkLengths(material, standard->excerptSeconds, found);
    }
    checkFiles(material, found);
    checkAudio(material, found);
    checkWidening(material, found);
    checkLevelsAcrossItems(material, found);
    checkCuts(material, found);
    return found;
}

} // namespace auricle
