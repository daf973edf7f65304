#include "db/formats/plans/webmushra_likert.h"

#include "core/language.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "db/formats/plans/html_text.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <ranges>

namespace auricle {
namespace {

ScaleChoice readLikertScale(const YamlField& list, ImportNotes& notes) {
    struct Response {
        std::optional<double> value;
        std::string label;
    };
    std::vector<Response> responses;
    for (const YamlField& element : list.elements()) {
        WebMushraMap keys(element);
        const std::string value = keys.require("value").text();
        const std::string label = normalName(readHtml(keys.text("label")).words);
        responses.push_back({parseNumber(value), label.empty() ? normalName(value) : label});
        if (!keys.takeRest().empty()) {
            notes.add(phrase("an answer is shown by its label, and not by a picture."),
                      list.line());
        }
    }
    const bool areNumbers =
        std::ranges::all_of(responses, [](const Response& each) { return each.value.has_value(); });
    if (areNumbers) {
        std::ranges::stable_sort(responses, {}, &Response::value);
    }
    const auto steps = static_cast<double>(responses.size() - 1);
    const double lowest = responses.front().value.value_or(1);
    const bool keepsValues =
        areNumbers && lowest == std::round(lowest) &&
        std::ranges::adjacent_find(responses, [](const Response& lower, const Response& higher) {
            return *higher.value != *lower.value + 1;
        }) == responses.end();
    if (!keepsValues) {
        notes.add(phrase("the answers are counted from 1 ('{}') to {} ('{}').",
                         responses.front().label, responses.size(), responses.back().label),
                  list.line());
    }
    const double bottom = keepsValues ? lowest : 1;
    ScaleChoice choice{Scale{bottom, bottom + steps, 0}};
    if (responses.size() > limits::kMaxScaleLabels) {
        notes.add(
            phrase("a scale of more than {} answers is shown as a slider, without its labels.",
                   limits::kMaxScaleLabels),
            list.line());
        return choice;
    }
    std::ranges::transform(responses | std::views::reverse, std::back_inserter(choice.labels),
                           &Response::label);
    return choice;
}

} // namespace

void readLikertScales(const YamlField& response, PartSettings& settings, ImportNotes& notes) {
    const std::vector<YamlField> lists = response.elements();
    if (!lists.front().isList() || lists.size() == 1) {
        settings.ownScale =
            readLikertScale(lists.front().isList() ? lists.front() : response, notes);
        return;
    }
    for (const YamlField& list : lists) {
        settings.attributes.push_back(
            {likertScaleName(settings.attributes.size() + 1), {}, readLikertScale(list, notes)});
    }
    notes.add(phrase("each scale is asked on a page of its own. Give them names and questions "
                     "under Design."),
              response.line());
}

std::string likertScaleName(std::size_t number) {
    return fmt::format("scale {}", number);
}

} // namespace auricle
