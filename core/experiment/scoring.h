#pragma once

#include "core/experiment/panel_member.h"
#include "core/experiment/ratings.h"
#include "core/experiment/study.h"

namespace auricle {

/// A part without ratings yet. `reference` is the condition that serves as its hidden reference.
PartRatings unratedPart(const StudyPart& material, int number, std::string reference);

/// Scores a submitted trial by the part's method. False if it cannot be a trial of that method.
bool addTrial(PartRatings& part, GradedTrial trial);

/// Once the ratings are in: lists the conditions, and drops the roles that none of them has.
void listConditions(PartRatings& part, const StudyPart& material);

Attrition attritionOf(const Study& study, std::span<const PanelMember> panel);

} // namespace auricle
