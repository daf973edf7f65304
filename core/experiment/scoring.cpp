#include "core/experiment/scoring.h"

#include <algorithm>
#include <set>

namespace auricle {

PartRatings unratedPart(const StudyPart& material, int number, std::string reference) {
    const PartSettings& settings = material.settings;
    return {.number = number,
            .title = settings.title,
            .method = settings.method,
            .scale = settings.scale(),
            .roles = {std::move(reference), settings.anchors.low, settings.anchors.mid},
            .ownScale = settings.ownScale,
            .baseline = settings.baseline};
}

bool addTrial(PartRatings& part, GradedTrial trial) {
    std::vector<Rating> ratings = part.method->scoring.score(std::move(trial), part);
    std::ranges::move(ratings, std::back_inserter(part.ratings));
    return !ratings.empty();
}

void listConditions(PartRatings& part, const StudyPart& material) {
    std::set<std::string_view> seen;
    if (part.method->material.reference == ReferenceUse::Partner &&
        std::ranges::count(part.ratings, kReference, &Rating::condition) == 0) {
        seen.insert(kReference);
    }
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (seen.insert(stimulus.condition).second) {
                part.conditions.push_back(stimulus.condition);
            }
        }
    }
    for (std::string* role :
         {&part.roles.reference, &part.roles.lowAnchor, &part.roles.midAnchor}) {
        if (std::ranges::find(part.conditions, *role) == part.conditions.end()) {
            role->clear();
        }
    }
    part.conditions = orderedByRole(std::move(part.conditions), part.roles);
}

Attrition attritionOf(const Study& study, std::span<const PanelMember> panel) {
    Attrition attrition;
    for (const StudyPart& part : study.parts) {
        attrition.passPercent =
            attrition.passPercent ? attrition.passPercent : part.settings.passPercent;
    }
    for (const PanelMember& member : panel) {
        const Admission admission =
            member.withdrawn ? Admission::NotNeeded : member.qualification.admission;
        attrition.withdrawn += member.withdrawn ? 1 : 0;
        attrition.admitted += admission == Admission::Passed ? 1 : 0;
        attrition.notAdmitted += admission == Admission::Failed ? 1 : 0;
    }
    return attrition;
}

} // namespace auricle
