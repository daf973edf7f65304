#include "core/experiment/departures.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace auricle {
namespace {

using Sentences = std::vector<std::string>;

void checkMushraDesign(const PartRatings& part, Sentences& found) {
    constexpr std::size_t kMostSignals = 12;
    const ConditionRoles& roles = part.roles;
    if (roles.reference.empty()) {
        found.emplace_back("There is no hidden reference.");
    }
    if (part.method == Method::Mushr) {
        found.emplace_back(
            "There are no anchors, so this is not a MUSHRA test in the sense of BS.1534-3.");
    } else if (roles.lowAnchor.empty() || roles.midAnchor.empty()) {
        found.emplace_back(
            "BS.1534-3 asks for both a 3.5 kHz and a 7 kHz anchor, and at least one is missing.");
    }

    std::map<std::string_view, std::set<std::string_view>> conditionsByItem;
    for (const Rating& rating : part.ratings) {
        conditionsByItem[rating.item].insert(rating.condition);
    }
    std::size_t signals = 0;
    for (const auto& [item, conditions] : conditionsByItem) {
        signals = std::max(signals, conditions.size());
    }
    if (signals > kMostSignals) {
        found.push_back(fmt::format("A trial has {} graded signals; BS.1534-3 allows {}.", signals,
                                    kMostSignals));
    }
    const auto systems = static_cast<std::size_t>(
        std::ranges::count_if(part.conditions, [&](const std::string& name) {
            return name != roles.reference && name != roles.lowAnchor && name != roles.midAnchor;
        }));
    if (const std::size_t wanted = std::max<std::size_t>(5, systems * 3 / 2);
        conditionsByItem.size() < wanted) {
        found.push_back(fmt::format("The test has {}; for {}, BS.1534-3 asks for about {}.",
                                    counted(conditionsByItem.size(), "item"),
                                    counted(systems, "system"), wanted));
    }
}

void checkMaterial(const StudyPart& material, Sentences& found) {
    const bool isBs1116 = material.settings.method == Method::Bs1116;
    Sentences odd;
    for (const StudyItem& item : material.items) {
        // To a tenth, so that a codec's delay cut from a 10 s excerpt is no departure.
        const double seconds =
            std::round(10 * toSeconds(item.reference().frames, item.reference().rateHz).count()) /
            10;
        if (isBs1116 ? seconds < 10 || seconds > 25 : seconds > 12) {
            odd.push_back(fmt::format("{} ({} s)", item.name, seconds));
        }
    }
    if (!odd.empty()) {
        found.push_back(fmt::format("Excerpts should last {}, unlike {}.",
                                    isBs1116 ? "10 to 25 s" : "12 s at most", listed(odd)));
    }
    if (!material.settings.training) {
        found.emplace_back(
            "Listeners had no training in Auricle, and the standard requires training.");
    }
}

void checkPlayback(const PartRatings& part, Sentences& found) {
    std::set<std::pair<std::string_view, int>> disturbed;
    for (const Rating& rating : part.ratings) {
        if (rating.context && rating.context->playback.dropouts > 0) {
            disturbed.emplace(rating.listener, rating.context->trial);
        }
    }
    if (!disturbed.empty()) {
        found.push_back(fmt::format("The sound device reported dropouts in {}.",
                                    counted(disturbed.size(), "trial")));
    }
}

} // namespace

std::vector<std::string> findDepartures(const PartRatings& part, const StudyPart* material,
                                        std::size_t keptListeners) {
    constexpr std::size_t kUsualPanel = 20;
    Sentences found;
    if (part.method == Method::Abx) {
        return found;
    }
    if (!part.hasStandardScale()) {
        found.push_back(fmt::format("The scale runs from {} to {} instead of {} to {}.",
                                    part.scale.bottom, part.scale.top, scaleOf(part.method).bottom,
                                    scaleOf(part.method).top));
    }
    if (part.method != Method::Bs1116) {
        checkMushraDesign(part, found);
    }
    if (material) {
        checkMaterial(*material, found);
    }
    if (keptListeners < kUsualPanel) {
        found.push_back(
            fmt::format("The results rest on {}; the standard names {} as often enough.",
                        counted(keptListeners, "listener"), kUsualPanel));
    }
    checkPlayback(part, found);
    return found;
}

} // namespace auricle
