#include "tests/support/panels.h"

#include "core/random.h"

#include <fmt/core.h>

namespace auricle::test {

StudyRatings makePanel(Method method, int listeners, int items,
                       const std::vector<std::string>& conditions, const ScoreSource& score) {
    PartRatings part{.number = 1,
                     .method = method,
                     .scale = method->scale.standard,
                     .roles = guessRoles(conditions),
                     .conditions = conditions};
    for (int listener = 0; listener < listeners; ++listener) {
        for (int item = 0; item < items; ++item) {
            for (int condition = 0; condition < std::ssize(conditions); ++condition) {
                if (const std::optional<double> value = score(listener, item, condition)) {
                    part.ratings.push_back({fmt::format("L{}", listener + 1),
                                            fmt::format("i{}", item + 1), conditions[condition],
                                            *value});
                }
            }
        }
    }
    return {.title = "Panel", .parts = {part}};
}

StudyRatings noisyPanel(int listeners, int items, const std::vector<std::string>& conditions) {
    Random random(1);
    return makePanel(methods::mushra(), listeners, items, conditions, [&](int, int, int condition) {
        const double quality = 100 - 80.0 * condition / static_cast<double>(conditions.size());
        return methods::mushra()->scale.standard.snap(
            random.normal(quality, condition == 0 ? 2 : 12));
    });
}

Study numberedStudy(const PartSettings& settings, int items, int stimuli) {
    StudyPart part{settings};
    for (int item = 0; item < items; ++item) {
        part.items.emplace_back();
        for (int stimulus = 0; stimulus < stimuli; ++stimulus) {
            part.items.back().stimuli.push_back(
                {StimulusId{100 * item + stimulus},
                 stimulus == 0 ? "reference" : "c" + std::to_string(stimulus),
                 {},
                 1000,
                 1,
                 Frames(10'000)});
        }
    }
    return {.parts = {part}};
}

std::vector<std::string> mushraConditions(int count) {
    std::vector<std::string> conditions{"reference"};
    while (std::ssize(conditions) < count - 2) {
        conditions.push_back(fmt::format("system {}", conditions.size()));
    }
    conditions.insert(conditions.end(), {"anchor35", "anchor70"});
    return conditions;
}

} // namespace auricle::test
