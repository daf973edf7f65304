#include "tests/support/panels.h"

#include "core/random.h"

#include <fmt/format.h>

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

StudyRatings simulatedPanel(int listeners, int items, const std::vector<double>& means,
                            const PanelSpreads& spreads, double missingShare, Seed seed) {
    Random random(seed);

    std::map<std::array<int, 3>, double> effects;
    const auto effect = [&](int term, int first, int second) {
        const auto [entry, isNew] = effects.try_emplace({term, first, second});
        return entry->second = isNew ? random.normal(0, spreads.at(term)) : entry->second;
    };
    std::vector<std::string> names(means.size());
    std::ranges::generate(names, [number = 0]() mutable { return "c" + std::to_string(number++); });
    return makePanel(
        methods::mushr(), listeners, items, names, [&](int listener, int item, int condition) {
            double score = random.normal(means[condition], spreads[5]);
            for (const auto& [term, first, second] :
                 std::to_array<std::array<int, 3>>({{0, listener, 0},
                                                    {1, item, 0},
                                                    {2, listener, condition},
                                                    {3, item, condition},
                                                    {4, listener, item}})) {
                score += effect(term, first, second);
            }
            return random.uniform(0, 1) < missingShare ? std::nullopt : std::optional(score);
        });
}

} // namespace auricle::test
