#pragma once

#include "core/experiment/panel_member.h"
#include "core/experiment/ratings.h"
#include "core/experiment/study.h"

namespace auricle {

/// A part without ratings yet, once for each of its attributes. `reference` is the condition that
/// serves as its hidden reference.
std::vector<PartRatings> unratedParts(const StudyPart& material, int number,
                                      const std::string& reference);

/// Scores a submitted trial by the part's method or, if it is a check, judges it. False if it
/// cannot be a trial of that part.
bool addTrial(std::span<PartRatings> attributes, const PartSettings& settings,
              std::string_view attribute, GradedTrial trial);

/// Once the ratings are in: lists the conditions, and drops the roles that none of them has.
void listConditions(PartRatings& part, const StudyPart& material);

Attrition attritionOf(const Study& study, std::span<const PanelMember> panel);

} // namespace auricle
