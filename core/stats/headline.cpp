#include "core/stats/headline.h"

namespace auricle {

std::vector<LeadingMean> leadingMeans(const PartAnalysis& part) {
    std::vector<LeadingMean> means;
    means.reserve(part.conditions.size());
    const MixedModel* const model = part.leadingModel();
    for (const ConditionResult& result : part.conditions) {
        LeadingMean& mean = means.emplace_back(
            LeadingMean{means.size(), result.description.summary, model ? "" : result.letters});
        if (const MarginalMean* const fitted = model ? model->find(mean.condition) : nullptr) {
            mean = {mean.condition,
                    {fitted->votes, fitted->estimate.value, std::nullopt,
                     fitted->estimate.interval(part.confidence)},
                    fitted->letters,
                    true};
        }
    }
    return means;
}

std::vector<LeadingDifference> leadingDifferences(const PartAnalysis& part) {
    std::vector<LeadingDifference> all;
    if (const MixedModel* const model = part.leadingModel()) {
        for (const auto& [a, b, estimate, p] : model->pairs) {
            all.push_back({a, b, estimate.value, p});
        }
    } else {
        for (const Contrast& contrast : part.contrasts) {
            all.push_back(
                {contrast.a, contrast.b, contrast.difference.mean.value_or(0), contrast.adjustedP});
        }
    }
    return all;
}

std::vector<LeadingMean> bestFirst(std::vector<LeadingMean> means, const PartAnalysis& part) {
    const double sign = part.source.method->analysis.lowerIsBetter ? 1 : -1;
    std::erase_if(means, [](const LeadingMean& mean) { return !mean.summary.mean; });
    std::ranges::stable_sort(means, {}, [sign](const LeadingMean& mean) {
        return sign * mean.summary.mean.value_or(0);
    });
    return means;
}

std::vector<std::size_t> shownOrder(const PartAnalysis& part) {
    const ConditionOrder& wanted = part.source.shown.order;
    std::vector<std::size_t> order;
    const auto add = [&](std::size_t place) {
        if (place < part.conditions.size() && std::ranges::count(order, place) == 0) {
            order.push_back(place);
        }
    };
    if (wanted.isByMean) {
        std::ranges::for_each(bestFirst(leadingMeans(part), part), add, &LeadingMean::condition);
    }
    for (const std::string& name : wanted.first) {
        add(std::ranges::find(part.conditions, name, &ConditionResult::condition) -
            part.conditions.begin());
    }
    for (std::size_t place = 0; place < part.conditions.size(); ++place) {
        add(place);
    }
    return order;
}

} // namespace auricle
