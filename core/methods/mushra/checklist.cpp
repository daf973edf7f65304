#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "core/methods/mushra/rules.h"

#include <algorithm>

namespace auricle {
namespace {

void checkAnchors(const PartRatings& part, const StudyPart* material, std::vector<Finding>& found) {
    const ConditionRoles& roles = part.roles;
    if (roles.reference.empty()) {
        found.push_back({"hidden-reference", fact("There is no hidden reference."),
                         marked("If one of the conditions is, name it with --reference.")});
    }
    if (!part.method->material.anchors) {
        found.push_back(
            {"anchors",
             fact("There are no anchors, so this is not a MUSHRA test in the sense of BS.1534-3."),
             marked("Choose MUSHRA, or do not call it that in the paper.")});
    } else if (roles.lowAnchor.empty() || roles.midAnchor.empty() ||
               (material != nullptr && material->settings.madeAnchors().size() < 2)) {
        found.push_back({"anchors",
                         fact("BS.1534-3 asks for both a 3.5 kHz and a 7 kHz anchor, and at "
                              "least one is missing."),
                         marked("Use the standard anchors, or justify yours in the paper.")});
    }
}

void checkMushraSize(const PartRatings& part, std::span<const std::size_t> signalsByItem,
                     std::vector<Finding>& found) {
    constexpr std::size_t kMostSignals = 12;
    if (const std::size_t signals = std::ranges::max(signalsByItem); signals > kMostSignals) {
        found.push_back(
            {"signals",
             fact("A trial has {} graded signals; BS.1534-3 allows {}.", signals, kMostSignals),
             marked("Spread the conditions over several parts.")});
    }
    const auto systems = static_cast<std::size_t>(
        std::ranges::count_if(part.conditions, [&](const std::string& name) {
            return name != part.roles.reference && name != part.roles.lowAnchor &&
                   name != part.roles.midAnchor;
        }));
    if (const std::size_t wanted = std::max<std::size_t>(5, systems * 3 / 2);
        signalsByItem.size() < wanted) {
        found.push_back(
            {"items",
             fact("The test has {}; for {}, BS.1534-3 asks for about {}.",
                  howMany("{} item", signalsByItem.size()), howMany("{} system", systems), wanted),
             marked("Add items.")});
    }
}

} // namespace

void checkByBs1534(const PartRatings& part, const StudyPart* material,
                   std::span<const std::size_t> signalsByItem, std::vector<Finding>& found) {
    checkAnchors(part, material, found);
    checkMushraSize(part, signalsByItem, found);
}

} // namespace auricle
