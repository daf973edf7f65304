#include "core/report/setup_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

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

TextTable processingTable(const StudyPart& material, const ConditionDisplay& display) {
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
            {display.nameOf(history.first), history.second,
             items.size() == material.items.size() ? phrase("all") : listed(items)});
    }
    return table;
}

std::string datesOfTesting(const PartRatings& part) {
    std::set<std::string> days;
    for (const Rating& rating : part.ratings) {
        if (rating.context && !rating.context->completedAt.empty()) {
            days.insert(
                rating.context->completedAt.substr(0, rating.context->completedAt.find('T')));
        }
    }
    if (days.size() < 2) {
        return days.empty() ? "" : *days.begin();
    }
    return phrase("{} to {}", *days.begin(), *days.rbegin());
}

TextTable circumstanceTable(const PartRatings& part, const ReportDetails& details) {
    const auto orGap = [](const std::string& text) {
        return text.empty() ? phrase("not stated") : text;
    };
    const std::string dates = datesOfTesting(part);
    TextTable table{
        "ll",
        {{phrase("Circumstance"), phrase("Description")},
         {phrase("Dates of testing (UTC)"), dates.empty() ? phrase("not recorded") : dates}}};
    if (!details.headphones.empty()) {
        table.rows.push_back({phrase("Headphones"), details.headphones});
    }
    if (!details.loudspeakers.empty()) {
        table.rows.push_back({phrase("Loudspeakers"), details.loudspeakers});
    }
    if (details.headphones.empty() && details.loudspeakers.empty()) {
        table.rows.push_back({phrase("Headphones or loudspeakers"), orGap({})});
    }
    table.rows.push_back({phrase("Room"), orGap(details.room)});
    table.rows.push_back({phrase("Listeners' expertise"), orGap(details.expertise)});
    return table;
}

TextTable playbackTable(const PartRatings& part) {
    std::map<std::tuple<std::string_view, int, bool>, std::vector<const PlaybackRecord*>> routes;
    for (const PlaybackRecord* playback : playbackOfTrials(part)) {
        routes[{playback->device, playback->rateHz, playback->resampled}].push_back(playback);
    }
    TextTable table{
        "lrlrrrr",
        {{phrase("Device"), phrase("Rate (Hz)"), phrase("Resampled"), phrase("Gain (dB)"),
          phrase("Switch (ms)"), phrase("Trials"), phrase("Dropouts")}}};
    for (const auto& [route, trials] : routes) {
        std::vector<double> gainsDb;
        int dropouts = 0;
        Seconds switchTime{};
        for (const PlaybackRecord* playback : trials) {
            gainsDb.push_back(playback->gainDb.value() + 0.0);
            dropouts += playback->dropouts;
            switchTime = std::max(switchTime, playback->switchTime);
        }
        const auto [lowest, highest] = std::ranges::minmax(gainsDb);
        const auto& [device, rateHz, resampled] = route;
        table.rows.push_back(
            {std::string(device), std::to_string(rateHz), yesOrNo(resampled),
             lowest == highest ? fmt::format("{}", lowest) : phrase("{} to {}", lowest, highest),
             switchTime > Seconds() ? fmt::format("≤ {}", wholeMilliseconds(switchTime)) : "–",
             std::to_string(trials.size()), std::to_string(dropouts)});
    }
    return table;
}

std::vector<std::string> playbackNotes(const PartRatings& part) {
    std::set<std::string> distinct;
    for (const PlaybackRecord* playback : playbackOfTrials(part)) {
        if (playback->bits > 0) {
            distinct.insert(phrase("{} takes words of {} bits. Samples that did not fit them were "
                                   "rounded with triangular dither.",
                                   playback->device, playback->bits));
        }
        if (!playback->outputs.empty()) {
            distinct.insert(phrase("On {} the channels had these outputs: {}.", playback->device,
                                   playback->outputs));
        }
    }
    std::vector notes(distinct.begin(), distinct.end());
    for (const BoothCheck& check : part.boothChecks) {
        notes.push_back(phrase("Booth check on {}, from {} to {} at {} Hz. {}",
                               check.at.substr(0, check.at.find('T')), check.device, check.input,
                               check.rateHz, check.describe()));
    }
    return notes;
}

std::string describeMeasuredSwitching(const PartRatings& part) {
    std::set<std::string_view> devices;
    for (const PlaybackRecord* playback : playbackOfTrials(part)) {
        devices.insert(playback->device);
    }
    int switches = 0;
    Seconds longest{};
    for (const BoothCheck& check : part.boothChecks) {
        if (devices.contains(check.device)) {
            switches += check.switches;
            longest = std::max(longest, check.longest);
        }
    }
    return switches == 0 ? ""
                         : phrase("Measured through a loopback, {} switches took at most {} ms "
                                  "from the request to full level.",
                                  switches, wholeMilliseconds(longest));
}

} // namespace auricle
