#include "core/report/setup_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>

namespace auricle {

std::string nameWithTask(const std::string& item, const PartSettings& settings) {
    if (settings.isTestItem(item)) {
        return item;
    }
    return settings.findCheck(item) ? phrase("{} (check)", item) : phrase("{} (practice)", item);
}

TextTable itemTable(const StudyPart& material) {
    TextTable table{"lrrrl",
                    {{phrase("Item"), phrase("Length (s)"), phrase("Rate (Hz)"), phrase("Channels"),
                      phrase("Reference file")}}};
    for (const StudyItem& item : material.items) {
        const StudyStimulus& reference = item.reference();
        // Only the name: the folders of the lab's computer do not belong in a paper.
        table.rows.push_back(
            {nameWithTask(item.name, material.settings),
             fmt::format("{:.2f}", reference.length().count()), std::to_string(reference.rateHz),
             std::to_string(reference.channels),
             normalName(std::filesystem::path(reference.source).filename().string())});
    }
    return table;
}

TextTable processingTable(const StudyPart& material) {
    std::map<std::pair<std::string, std::string>, std::vector<std::string>> itemsByHistory;
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            std::string history;
            for (const ProcessingStep& step : stimulus.steps) {
                history +=
                    (history.empty() ? "" : "; ") + (step.kind == StepKind::OwnTiming
                                                         ? phrase("keeps its own timing and length")
                                                         : step.fact.text());
            }
            itemsByHistory[{stimulus.condition, history.empty() ? phrase("none") : history}]
                .push_back(item.name);
        }
    }
    TextTable table{"lll", {{phrase("Condition"), phrase("Processing"), phrase("Items")}}};
    for (const auto& [history, items] : itemsByHistory) {
        table.rows.push_back(
            {history.first, history.second,
             items.size() == material.items.size() ? phrase("all") : listed(items)});
    }
    return table;
}

TextTable playbackTable(const PartRatings& part) {
    using TrialKey = std::pair<std::string_view, int>;
    std::map<std::tuple<std::string_view, int, bool>, std::map<TrialKey, const PlaybackRecord*>>
        routes;
    for (const Rating& rating : part.ratings) {
        if (rating.context && rating.context->playback.rateHz > 0) {
            const PlaybackRecord& playback = rating.context->playback;
            routes[{playback.device, playback.rateHz, playback.resampled}]
                  [{rating.listener, rating.context->trial}] = &playback;
        }
    }
    TextTable table{"lrlrrr",
                    {{phrase("Device"), phrase("Rate (Hz)"), phrase("Resampled"),
                      phrase("Gain (dB)"), phrase("Trials"), phrase("Dropouts")}}};
    for (const auto& [route, trials] : routes) {
        std::vector<double> gainsDb;
        int dropouts = 0;
        for (const auto& [key, playback] : trials) {
            gainsDb.push_back(playback->gainDb.value() + 0.0);
            dropouts += playback->dropouts;
        }
        const auto [lowest, highest] = std::ranges::minmax(gainsDb);
        const auto& [device, rateHz, resampled] = route;
        table.rows.push_back(
            {std::string(device), std::to_string(rateHz), yesOrNo(resampled),
             lowest == highest ? fmt::format("{}", lowest) : phrase("{} to {}", lowest, highest),
             std::to_string(trials.size()), std::to_string(dropouts)});
    }
    return table;
}

} // namespace auricle
