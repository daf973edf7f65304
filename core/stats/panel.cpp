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
    leaveOutIf([&](const Judgement& judgement) { return listeners[judgement.listener]; });
}

void Panel::leaveOutIf(const std::function<bool(const Judgement&)>& isLeftOut) {
    std::erase_if(m_judgements, isLeftOut);
}

std::vector<double> MatchedMeans::differences() const {
    std::vector<double> all(rows.size());
    std::ranges::transform(rows, all.begin(), [](const std::vector<double>& row) {
        return row.size() > 1 ? row[0] - row[1] : row[0];
    });
    return all;
}

MatchedMeans matchedMeans(std::span<const Judgement> judgements,
                          std::span<const std::size_t> conditions) {
    MatchedMeans matched{.scores = std::vector<std::vector<double>>(conditions.size())};
    std::vector<double> found;
    std::size_t ownItems = 0;
    while (!judgements.empty()) {
        const Judgement& first = judgements.front();
        const auto ofItem =
            judgements.first(std::ranges::find_if(judgements,
                                                  [&](const Judgement& each) {
                                                      return each.listener != first.listener ||
                                                             each.item != first.item;
                                                  }) -
                             judgements.begin());
        judgements = judgements.subspan(ofItem.size());
        found.clear();
        for (const std::size_t condition : conditions) {
            for (const Judgement& judgement :
                 std::ranges::equal_range(ofItem, condition, {}, &Judgement::condition)) {
                found.push_back(judgement.score);
            }
        }
        if (found.size() == conditions.size()) {
            for (std::size_t index = 0; index < found.size(); ++index) {
                matched.scores[index].push_back(found[index]);
            }
            matched.votes += found.size();
            ++ownItems;
        }
        if (ownItems > 0 && (judgements.empty() || judgements.front().listener != first.listener)) {
            std::ranges::transform(
                matched.scores, std::back_inserter(matched.rows.emplace_back()),
                [&](std::span<const double> scores) { return meanOf(scores.last(ownItems)); });
            ownItems = 0;
        }
    }
    return matched;
}

} // namespace auricle
