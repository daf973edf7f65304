#include "core/experiment/departures.h"

#include "core/language.h"
#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace auricle {
namespace {

using Findings = std::vector<Finding>;

/// How many signals each item has, as it was rated or else as it will be.
std::vector<std::size_t> signalCounts(const PartRatings& part, const StudyPart* material) {
    std::map<std::string_view, std::set<std::string_view>> conditionsByItem;
    for (const Rating& rating : part.ratings) {
        conditionsByItem[rating.item].insert(rating.condition);
    }
    for (std::size_t index = 0; material && index < material->items.size(); ++index) {
        for (const StudyStimulus& stimulus : material->items[index].stimuli) {
            conditionsByItem[material->items[index].name].insert(stimulus.condition);
        }
    }
    std::vector<std::size_t> counts(conditionsByItem.size());
    std::ranges::transform(conditionsByItem, counts.begin(),
                           [](const auto& entry) { return entry.second.size(); });
    return counts;
}

void checkAnchors(const PartRatings& part, const StudyPart* material, Findings& found) {
    const ConditionRoles& roles = part.roles;
    if (roles.reference.empty()) {
        found.push_back({"hidden-reference", phrase("There is no hidden reference."),
                         phrase("If one of the conditions is, name it with --reference.")});
    }
    if (part.method == Method::Mushr) {
        found.push_back(
            {"anchors",
             phrase(
                 "There are no anchors, so this is not a MUSHRA test in the sense of BS.1534-3."),
             phrase("Choose MUSHRA, or do not call it that in the paper.")});
    } else if (roles.lowAnchor.empty() || roles.midAnchor.empty() ||
               (material != nullptr && material->settings.madeAnchors().size() < 2)) {
        found.push_back({"anchors",
                         phrase("BS.1534-3 asks for both a 3.5 kHz and a 7 kHz anchor, and at "
                                "least one is missing."),
                         phrase("Use the standard anchors, or justify yours in the paper.")});
    }
}

void checkMushraSize(const PartRatings& part, std::span<const std::size_t> signalsByItem,
                     Findings& found) {
    constexpr std::size_t kMostSignals = 12;
    if (const std::size_t signals = std::ranges::max(signalsByItem); signals > kMostSignals) {
        found.push_back(
            {"signals",
             phrase("A trial has {} graded signals; BS.1534-3 allows {}.", signals, kMostSignals),
             phrase("Spread the conditions over several parts.")});
    }
    const auto systems = static_cast<std::size_t>(
        std::ranges::count_if(part.conditions, [&](const std::string& name) {
            return name != part.roles.reference && name != part.roles.lowAnchor &&
                   name != part.roles.midAnchor;
        }));
    if (const std::size_t wanted = std::max<std::size_t>(5, systems * 3 / 2);
        signalsByItem.size() < wanted) {
        found.push_back({"items",
                         phrase("The test has {}; for {}, BS.1534-3 asks for about {}.",
                                counted("{} item", signalsByItem.size()),
                                counted("{} system", systems), wanted),
                         phrase("Add items.")});
    }
}

void checkLengths(const StudyPart& material, Findings& found) {
    const Method method = material.settings.method;
    const double shortest = method == Method::Bs1116 ? 10 : 0;
    const double longest = isMultiStimulus(method) ? 12 : 20 + shortest / 2;
    std::vector<std::string> odd;
    for (const StudyItem& item : material.items) {
        // To a tenth, so that a codec's delay cut from a 10 s excerpt is no departure.
        const double seconds = std::round(10 * item.reference().length().count()) / 10;
        if (seconds < shortest || seconds > longest) {
            odd.push_back(fmt::format("{} ({} s)", item.name, seconds));
        }
    }
    if (!odd.empty() && method != Method::Abx) {
        found.push_back({"length",
                         shortest > 0 ? phrase("Excerpts should last {} to {} s, unlike {}.",
                                               shortest, longest, listed(odd))
                                      : phrase("Excerpts should last {} s at most, unlike {}.",
                                               longest, listed(odd)),
                         phrase("Choose other passages, or justify the length in the paper.")});
    }
}

/// Anchors are meant to differ, and a matched item is equally loud by the model that was chosen.
std::optional<double> loudnessSpreadLu(const StudyItem& item, const PartSettings& settings) {
    std::vector<double> levels;
    bool isMatched = true;
    for (const StudyStimulus& stimulus : item.stimuli) {
        if (stimulus.lufs && stimulus.condition != settings.lowAnchor &&
            stimulus.condition != settings.midAnchor) {
            levels.push_back(*stimulus.lufs);
            isMatched = isMatched && stimulus.findStep("loudness") != nullptr;
        }
    }
    return isMatched ? std::nullopt
                     : std::optional(std::ranges::max(levels) - std::ranges::min(levels));
}

void checkAudio(const StudyPart& material, Findings& found) {
    constexpr double kAudibleLu = 1;
    std::vector<std::string> uneven;
    std::vector<std::string> clipped;
    std::vector<std::string> identical;
    for (const StudyItem& item : material.items) {
        if (const auto spread = loudnessSpreadLu(item, material.settings); spread > kAudibleLu) {
            uneven.push_back(fmt::format("{} ({:.1f} LU)", item.name, *spread));
        }
        for (const StudyStimulus& stimulus : item.stimuli) {
            const std::string name = item.name + " / " + stimulus.condition;
            if (stimulus.clipped) {
                clipped.push_back(name);
            }
            if (item.hasReference() && &stimulus != &item.reference() &&
                stimulus.audioHash == item.reference().audioHash) {
                identical.push_back(name);
            }
        }
    }
    if (!uneven.empty()) {
        found.push_back({"loudness",
                         phrase("The versions differ in loudness in {}.", listed(uneven)),
                         phrase("Match their loudness, unless it is what you test.")});
    }
    if (!clipped.empty()) {
        found.push_back({"clipping",
                         phrase("These are clipped or exceed full scale: {}.", listed(clipped)),
                         phrase("Make them again from a quieter source.")});
    }
    if (!identical.empty()) {
        found.push_back({"identical",
                         phrase("These are identical to their reference: {}.", listed(identical)),
                         phrase("Check that they are the right files.")});
    }
}

void checkProcedure(const StudyPart& material, Findings& found) {
    const PartSettings& settings = material.settings;
    if (!settings.training && !settings.passPercent && settings.method != Method::Abx) {
        found.push_back(
            {"training",
             phrase("There is no training in Auricle, and the standard requires training."),
             phrase("Turn it on, or train the listeners beforehand.")});
    }
    if (settings.order == TrialOrder::Fixed && material.distinctTrials() > 1) {
        found.push_back(
            {"order",
             phrase("All listeners get the trials in one order, so order and item are confounded."),
             phrase("Choose a random or a balanced order.")});
    }
    // Guessing gets four right once in 16 times.
    if (settings.method == Method::Abx && material.trialCount() < 5) {
        found.push_back(
            {"trials",
             phrase("With {}, even a faultless listener cannot be told from one who guesses.",
                    counted("{} trial", material.trialCount())),
             phrase("Repeat the trials.")});
    }
}

void checkPlayback(const PartRatings& part, Findings& found) {
    std::set<std::pair<std::string_view, int>> disturbed;
    for (const Rating& rating : part.ratings) {
        if (rating.context && rating.context->playback.dropouts > 0) {
            disturbed.emplace(rating.listener, rating.context->trial);
        }
    }
    if (!disturbed.empty()) {
        found.push_back({"dropouts",
                         phrase("The sound device reported dropouts in {}.",
                                counted("{} trial", disturbed.size())),
                         phrase("Give the device a larger buffer.")});
    }
}

} // namespace

std::vector<Finding> findDepartures(const PartRatings& part, const StudyPart* material,
                                    std::size_t keptListeners) {
    const std::vector<std::size_t> signalsByItem = signalCounts(part, material);
    if (signalsByItem.empty()) {
        return {{"material", phrase("The part has no material."), phrase("Add audio to it.")}};
    }
    Findings found;
    if (!part.hasStandardScale()) {
        found.push_back(
            {"scale",
             phrase("The scale runs from {} to {} instead of {} to {}.", part.scale.bottom,
                    part.scale.top, scaleOf(part.method).bottom, scaleOf(part.method).top),
             phrase("Use the standard scale, or describe yours in the paper.")});
    }
    // A qualification round is short on purpose, and nothing rests on its panel.
    const bool isTest = material == nullptr || !material->settings.passPercent;
    if (isTest && isMultiStimulus(part.method)) {
        checkAnchors(part, material, found);
        checkMushraSize(part, signalsByItem, found);
    }
    if (material) {
        checkLengths(*material, found);
        checkAudio(*material, found);
        checkProcedure(*material, found);
    }
    if (const std::size_t usual = part.method == Method::Paired ? 10 : 20;
        isTest && part.method != Method::Abx && keptListeners < usual) {
        found.push_back(
            part.ratings.empty()
                ? Finding{"panel",
                          phrase("Nobody has listened yet; the standard names {} listeners as "
                                 "often enough.",
                                 usual),
                          phrase("Plan for that many sessions.")}
                : Finding{"panel",
                          phrase("The results rest on {}; the standard names {} as often enough.",
                                 counted("{} listener", keptListeners), usual),
                          phrase("Run more sessions.")});
    }
    checkPlayback(part, found);
    return found;
}

Seconds estimateDuration(const StudyPart& part) {
    constexpr Seconds kTimeToGrade{5};
    const Method method = part.settings.method;
    Seconds allTrials{};
    Seconds familiarisation{};
    for (const StudyItem& item : part.items) {
        const auto versions = static_cast<double>(item.stimuli.size());
        const double graded = isMultiStimulus(method) ? versions : 2;
        const double heard = graded + (method == Method::Paired ? 0 : 1);
        allTrials += static_cast<double>(part.settings.distinctTrials(item.stimuli.size())) *
                     (2 * heard * item.reference().length() +
                      (hasOneJudgement(method) ? 1 : graded) * kTimeToGrade);
        familiarisation += versions * item.reference().length();
    }
    const Seconds oneTrial = allTrials / std::max<std::size_t>(part.distinctTrials(), 1);
    return oneTrial * part.trialCount() +
           (part.settings.training ? familiarisation + oneTrial : Seconds());
}

} // namespace auricle
