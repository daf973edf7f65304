#include "core/experiment/departures.h"

#include "core/experiment/audio_departures.h"
#include "core/experiment/hurry.h"
#include "core/experiment/trial_order.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace auricle {
namespace {

/// How many signals each item has, as it was rated or else as it will be.
std::vector<std::size_t> signalCounts(const PartRatings& part, const StudyPart* material) {
    std::map<std::string_view, std::set<std::string_view>> conditionsByItem;
    for (const Rating& rating : part.ratings) {
        conditionsByItem[rating.item].insert(rating.condition);
    }
    for (const StudyItem* item :
         material ? material->testItems() : std::vector<const StudyItem*>()) {
        for (const StudyStimulus& stimulus : item->stimuli) {
            conditionsByItem[item->name].insert(stimulus.condition);
        }
    }
    std::vector<std::size_t> counts(conditionsByItem.size());
    std::ranges::transform(conditionsByItem, counts.begin(),
                           [](const auto& entry) { return entry.second.size(); });
    return counts;
}

/// The method's further presets are published scales too, such as the widening paper's.
bool hasPublishedScale(const PartRatings& part) {
    const ScaleChoice preset{.preset = part.ownScale.preset};
    return part.hasStandardScale() ||
           (preset.hasLabels() && part.scale.hasEndsOf(part.method->scale.scaleFor(preset)));
}

void checkShares(const PartRatings& part, const StudyPart& material, Findings& found) {
    const PartSettings& settings = material.settings;
    const std::size_t items = material.testItems().size();
    const std::size_t share = settings.shareOf(material.distinctTrials(), items);
    if (settings.eachItemOnce && settings.training && settings.practice.empty() && share == items) {
        found.push_back(
            {"practice",
             fact("The training uses the test's items, so listeners hear some of them twice."),
             marked("Set some items aside for practice.")});
    }
    std::map<std::size_t, std::set<std::string>> listenersByPlace;
    for (const Rating& rating : part.ratings) {
        if (rating.context) {
            listenersByPlace[placeInPanel(rating.listener, SIZE_MAX)].insert(rating.listener);
        }
    }
    listenersByPlace.erase(SIZE_MAX);
    std::vector<Fact> twins;
    for (const auto& [place, listeners] : listenersByPlace) {
        if (listeners.size() > 1) {
            twins.insert(twins.end(), listeners.begin(), listeners.end());
        }
    }
    if (share < material.distinctTrials() && !twins.empty()) {
        found.push_back({"shares",
                         fact("The votes are uneven, as listeners whose pseudonyms end in the same "
                              "number got the same trials: {}.",
                              twins),
                         marked("Number the listeners through, across all booths.")});
    }
}

void checkProcedure(const StudyPart& material, Findings& found) {
    const PartSettings& settings = material.settings;
    if (!settings.training && !settings.passPercent && settings.method->checklist.standard) {
        found.push_back(
            {"training",
             fact("There is no training in Auricle, and the standard requires training."),
             marked("Turn it on, or train the listeners beforehand.")});
    }
    if (settings.order == TrialOrder::Fixed && material.distinctTrials() > 1) {
        found.push_back(
            {"order",
             fact("All listeners get the trials in one order, so order and item are confounded."),
             marked("Choose a random or a balanced order.")});
    }
}

/// The most that any listener gets of each condition, or has had.
std::map<std::string, std::size_t> trialsByCondition(const PartRatings& part,
                                                     const StudyPart* material) {
    std::map<std::string, std::size_t> most;
    if (material) {
        const std::size_t distinct = material->distinctTrials();
        const std::size_t share =
            material->settings.shareOf(distinct, material->testItems().size());
        for (const StudyItem* item : material->testItems()) {
            for (const StudyStimulus& stimulus : item->stimuli) {
                ++most[stimulus.condition];
            }
        }
        most.erase(std::string(kReference));
        for (auto& [condition, items] : most) {
            items = (items * share + distinct - 1) / distinct * material->settings.repeats;
        }
        return most;
    }
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> given;
    for (const Rating& rating : part.ratings) {
        most[rating.condition] =
            std::max(most[rating.condition], ++given[{rating.listener, rating.condition}]);
    }
    return most;
}

void checkTrialCounts(const PartRatings& part, const StudyPart* material, Findings& found) {
    const std::size_t needed = part.method->checklist.fewestTrials;
    std::vector<Fact> few;
    std::size_t most = 0;
    for (const auto& [condition, trials] : trialsByCondition(part, material)) {
        if (trials < needed) {
            few.emplace_back(condition);
            most = std::max(most, trials);
        }
    }
    // A qualification round is passed or failed as a whole.
    const bool sufficesAsWhole =
        material != nullptr && material->settings.passPercent && material->trialCount() >= needed;
    if (!few.empty() && !sufficesAsWhole) {
        found.push_back(
            {"trials",
             fact("With {} of {}, even a faultless listener cannot be told from one who guesses; "
                  "that takes {}.",
                  howMany("{} trial", most), few, needed),
             marked("Repeat the trials.")});
    }
}

void checkPlayback(const PartRatings& part, Findings& found) {
    std::size_t disturbed = 0;
    std::size_t interrupted = 0;
    std::vector<Seconds> slow;
    for (const PlaybackRecord* playback : playbackOfTrials(part)) {
        disturbed += playback->dropouts > 0 ? 1 : 0;
        interrupted += playback->losses > 0 ? 1 : 0;
        if (playback->switchTime >= kMaxSwitchTime) {
            slow.push_back(playback->switchTime);
        }
    }
    if (disturbed > 0) {
        found.push_back({"dropouts",
                         fact("The sound dropped out in {}.", howMany("{} trial", disturbed)),
                         marked("Give the device a larger buffer.")});
    }
    if (interrupted > 0) {
        found.push_back({"device-lost",
                         fact("The sound device was lost in {}, which went on once it was back.",
                              howMany("{} trial", interrupted)),
                         marked("Check its cable and its plug.")});
    }
    if (!slow.empty()) {
        found.push_back(
            {"switching",
             fact("In {} a switch could take up to {} ms, and it should take under {} ms.",
                  howMany("{} trial", slow.size()), wholeMilliseconds(std::ranges::max(slow)),
                  wholeMilliseconds(kMaxSwitchTime)),
             marked("Choose a faster device or a smaller buffer, and run a booth check.")});
    }
}

} // namespace

std::vector<Finding> findDepartures(const PartRatings& part, const StudyPart* material,
                                    std::size_t keptListeners) {
    const std::vector<std::size_t> signalsByItem = signalCounts(part, material);
    if (signalsByItem.empty()) {
        return {{"material", fact("The part has no material."), marked("Add audio to it.")}};
    }
    Findings found;
    if (part.method->checklist.standard && !hasPublishedScale(part)) {
        found.push_back({"scale",
                         fact("The scale runs from {} to {} instead of {} to {}.",
                              part.scale.bottom, part.scale.top, part.method->scale.standard.bottom,
                              part.method->scale.standard.top),
                         marked("Use the standard scale, or describe yours in the paper.")});
    }
    // A qualification round is short on purpose, and nothing rests on its panel.
    const bool isTest = material == nullptr || !material->settings.passPercent;
    const Checklist& rules = part.method->checklist;
    if (isTest && rules.check) {
        rules.check(part, material, signalsByItem, found);
    }
    if (material) {
        std::ranges::move(findAudioDepartures(*material), std::back_inserter(found));
        checkProcedure(*material, found);
        checkShares(part, *material, found);
    }
    if (const std::size_t usual = rules.standard ? rules.standard->listeners : 0;
        isTest && keptListeners < usual) {
        found.push_back(
            part.ratings.empty()
                ? Finding{"panel",
                          fact("Nobody has listened yet; the standard names {} listeners as "
                               "often enough.",
                               usual),
                          marked("Plan for that many sessions.")}
                : Finding{"panel",
                          fact("The results rest on {}; the standard names {} as often enough.",
                               howMany("{} listener", keptListeners), usual),
                          marked("Run more sessions.")});
    }
    checkTrialCounts(part, material, found);
    checkPlayback(part, found);
    for (const auto& [listener, signs] : findHurriedListeners(part, material)) {
        found.push_back(
            {.kind = "hurried",
             .fact = fact("{} barely listened: {}.", listener, signs),
             .remedy = marked(
                 "Look at their trials, and overrule the screening if they should not count."),
             .listener = listener});
    }
    return found;
}

Seconds estimateDuration(const StudyPart& part) {
    constexpr Seconds kTimeToGrade{5};
    constexpr Seconds kTimeToVote{3};
    const PartSettings& settings = part.settings;
    const TrialScreen screen = settings.screen();
    Seconds allTrials{};
    for (const StudyItem* item : part.testItems()) {
        const auto graded = static_cast<double>(settings.method->trials.hiddenCount.value_or(
            item->stimuli.size() - (settings.openReference ? 1 : 0)));
        const Seconds hearing = (graded + 1 - screen.firstSignal()) * item->reference().length();
        allTrials +=
            static_cast<double>(settings.distinctTrials(item->stimuli.size())) *
            (screen.playsInTurn()
                 ? hearing + kTimeToVote
                 : 2 * hearing + (screen.answer == AnswerKind::Grades ? graded : 1) * kTimeToGrade);
    }
    const Seconds oneTrial = allTrials / std::max<std::size_t>(part.distinctTrials(), 1);
    // Any listener's pages show what the training holds.
    Seconds total{};
    for (const Trial& trial : drawTrials({.parts = {part}}, 1)) {
        total += trial.stage != Stage::Familiarisation
                     ? oneTrial
                     : part.itemOf(trial.reference).reference().length() *
                           (trial.hidden.size() + 1 - screen.firstSignal());
    }
    return total;
}

} // namespace auricle
