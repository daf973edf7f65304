#include "db/formats/tables/exported_table.h"
#include "tests/db/formats/tables/table_rig.h"

#include "core/text.h"
#include "tests/support/panels.h"

#include <rapidcheck/gtest.h>

namespace auricle::test {
namespace {

/// Made of what a spreadsheet or a parser might trip over. The number keeps it unique.
std::string awkwardText(int number) {
    const auto pieces = *rc::gen::container<std::vector<std::string>>(
        3, rc::gen::element<std::string>("", "a", "=", "-", "'", "\"", ",", ";", " ", "#", "@",
                                         "재즈", "1,5", "mean"));
    return normalName(fmt::format("{}{}{}{}", pieces[0], pieces[1], number, pieces[2]));
}

std::multiset<std::string> essenceOf(const StudyRatings& study) {
    std::multiset<std::string> all;
    for (const Rating& rating : study.parts.at(0).ratings) {
        all.insert(fmt::format("{}|{}|{}|{}|{}|{}|{}", rating.listener, rating.item,
                               rating.condition, rating.versus, rating.score + 0.0, rating.repeat,
                               rating.comment));
    }
    return all;
}

} // namespace

RC_GTEST_PROP(TableRoundTrip, WhatIsExportedReadsBackWhole, (std::uint32_t seed)) {
    Random random(seed);
    const auto method = allMethods().at(random.below(allMethods().size())).second;
    const Scale scale = method->scale.standard;
    PartRatings part{.number = 1, .method = method, .scale = scale};
    const std::array listeners{awkwardText(100), awkwardText(200)};
    const std::array conditions{awkwardText(300), awkwardText(400), awkwardText(500)};
    const std::string item = awkwardText(600);
    for (std::size_t index = 0; index < 12; ++index) {
        Rating rating{listeners.at(index % 2), item, conditions.at(index / 2 % 3),
                      scale.snap(random.uniform(scale.bottom, scale.top))};
        rating.repeat = static_cast<int>(index / 6) + 1;
        rating.comment = awkwardText(0) + "\n" + awkwardText(1);
        if (method == methods::bs1116()) {
            rating.score = rating.grades.emplace(GradePair{5, rating.score}).difference();
        } else if (method->key == "ranking") {
            rating.score = static_cast<double>(index / 2 % 3 + 1);
        } else if (method->material.rivals) {
            rating.versus = conditions.at((index / 2 + 1) % 3);
            rating.orient({}, part.scale);
        }
        part.ratings.push_back(rating);
    }
    const StudyRatings written{.parts = {part}};
    const StudyRatings read = tableFrom(formatRatingTable(written));
    RC_ASSERT(essenceOf(read) == essenceOf(written));
    RC_ASSERT(read.parts[0].method == method);
}

} // namespace auricle::test
