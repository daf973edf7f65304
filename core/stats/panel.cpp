#include "core/stats/panel.h"

#include "core/stats/summary.h"
#include "core/text.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace auricle {
namespace {

std::vector<std::string> distinctNames(const std::vector<Rating>& ratings,
                                       std::string Rating::* field) {
    std::unordered_set<std::string_view> distinct;
    for (const Rating& rating : ratings) {
        distinct.insert(rating.*field);
    }
    std::vector<std::string> names(distinct.begin(), distinct.end());
    std::ranges::sort(names, naturalLess);
    return names;
}

std::unordered_map<std::string_view, std::size_t> numbersOf(const std::vector<std::string>& names) {
    std::unordered_map<std::string_view, std::size_t> numbers;
    for (const std::string& name : names) {
        numbers.emplace(name, numbers.size());
    }
    return numbers;
}

auto placeOf(const Judgement& judgement) {
    return std::tie(judgement.listener, judgement.item, judgement.condition);
}

/// Scores for each of the conditions, in their order.
using ScoreLists = std::vector<std::vector<double>>;

bool coversAll(const ScoreLists& lists) {
    return std::ranges::none_of(lists, &std::vector<double>::empty);
}

} // namespace

Panel::Panel(const PartRatings& part)
    : m_listeners(distinctNames(part.ratings, &Rating::listener)),
      m_items(distinctNames(part.ratings, &Rating::item)),
      m_conditions(part.conditions) {
    const auto listeners = numbersOf(m_listeners);
    const auto items = numbersOf(m_items);
    const auto conditions = numbersOf(m_conditions);
    std::vector<Judgement> single;
    single.reserve(part.ratings.size());
    for (const Rating& rating : part.ratings) {
        single.push_back({listeners.at(rating.listener),
                          items.at(rating.item),
                          conditions.at(rating.condition),
                          {},
                          rating.score});
    }
    std::ranges::sort(single, {}, [](const Judgement& j) {
        return std::tuple_cat(placeOf(j), std::tie(j.score));
    });

    for (const Judgement& next : single) {
        if (m_judgements.empty() || placeOf(m_judgements.back()) != placeOf(next)) {
            m_judgements.push_back(next);
        }
        m_judgements.back().scores.push_back(next.score);
    }
    for (Judgement& judgement : m_judgements) {
        judgement.score = meanOf(judgement.scores);
    }
}

std::optional<std::size_t> Panel::findCondition(std::string_view name) const {
    const auto found = std::ranges::find(m_conditions, name);
    return found == m_conditions.end() ? std::nullopt
                                       : std::optional<std::size_t>(found - m_conditions.begin());
}

std::span<const Judgement> Panel::judgementsOf(std::size_t listener) const {
    return std::ranges::equal_range(m_judgements, listener, {}, &Judgement::listener);
}

void Panel::leaveOut(const std::vector<bool>& listeners) {
    std::erase_if(m_judgements,
                  [&](const Judgement& judgement) { return listeners[judgement.listener]; });
}

std::optional<std::vector<double>> matchedMeans(std::span<const Judgement> ofListener,
                                                std::span<const std::size_t> conditions) {
    ScoreLists matched(conditions.size());
    ScoreLists all(conditions.size());
    while (!ofListener.empty()) {
        const auto ofItem =
            std::ranges::equal_range(ofListener, ofListener.front().item, {}, &Judgement::item);
        std::size_t found = 0;
        for (std::size_t index = 0; index < conditions.size(); ++index) {
            for (const Judgement& judgement :
                 std::ranges::equal_range(ofItem, conditions[index], {}, &Judgement::condition)) {
                all[index].push_back(judgement.score);
                ++found;
            }
        }
        for (std::size_t index = 0; found == conditions.size() && index < found; ++index) {
            matched[index].push_back(all[index].back());
        }
        ofListener = ofListener.subspan(ofItem.size());
    }
    if (!coversAll(all)) {
        return std::nullopt;
    }
    std::vector<double> means(conditions.size());
    std::ranges::transform(coversAll(matched) ? matched : all, means.begin(), meanOf);
    return means;
}

} // namespace auricle
