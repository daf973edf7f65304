#include "core/report/history_tables.h"

#include "core/report/phrases.h"
#include "core/text.h"
#include <fmt/ranges.h>

namespace auricle {
namespace {

std::string describeStanding(const TrialRecord& record) {
    // In the order of SetAside.
    const std::array reasons{record.trial.completed ? phrase("counts") : phrase("open"),
                             phrase("excluded"), phrase("audio replaced"), phrase("reopened"),
                             phrase("answered again")};
    return reasons.at(static_cast<std::size_t>(record.setAside));
}

std::vector<std::string> trialRow(const std::string& number, const TrialRecord& record,
                                  const Study& study) {
    const Trial& trial = record.trial;
    std::vector<std::string> grades;
    for (std::size_t index = 0; index < trial.hidden.size(); ++index) {
        if (const std::optional<double> grade = trial.answer.hidden[index].grade) {
            grades.push_back(
                fmt::format("{} {}", study.places.at(trial.hidden[index]).condition, *grade));
        }
    }
    std::ranges::sort(grades, naturalLess);
    const std::string& item = study.places.at(trial.hidden.front()).item;
    const bool wasPlayed = trial.answer.playback.rateHz > 0;
    return {number,
            trial.attribute.empty() ? item : item + ", " + trial.attribute,
            describeStanding(record),
            trial.answer.duration > Seconds() ? formatFixed(trial.answer.duration.count(), 0) : "",
            fmt::to_string(fmt::join(grades, ", ")),
            normalName(trial.answer.comment),
            wasPlayed ? std::to_string(trial.answer.playback.dropouts) : "",
            toTheMinute(record.completedAt)};
}

} // namespace

std::string toTheMinute(std::string_view time) {
    std::string text(time.substr(0, 16));
    std::ranges::replace(text, 'T', ' ');
    return text;
}

TextTable amendmentTable(std::span<const Amendment> amendments) {
    TextTable table{"lll", {{phrase("Date (UTC)"), phrase("Amendment"), phrase("Reason")}}};
    for (const Amendment& amendment : amendments) {
        table.rows.push_back({toTheMinute(amendment.at), amendment.describe(), amendment.reason});
    }
    return table;
}

std::vector<std::pair<std::string, std::vector<std::string>>>
wordingsShown(std::span<const ShownText> texts, int part) {
    std::vector<std::pair<std::string, std::vector<std::string>>> wordings;
    for (const ShownText& shown : texts) {
        if (shown.part == part) {
            const auto known =
                std::ranges::find(wordings, shown.text, &decltype(wordings)::value_type::first);
            (known != wordings.end()
                 ? *known
                 : wordings.emplace_back(shown.text, std::vector<std::string>()))
                .second.push_back(shown.listener);
        }
    }
    return wordings;
}

TextTable remoteTable(const PartAnalysis& part) {
    TextTable table{"lrrrr",
                    {{phrase("Condition"), phrase("Booth, n"), phrase("Booth, mean"),
                      phrase("Remote, n"), phrase("Remote, mean")}}};
    std::map<std::string_view, bool> isRemoteIfKept;
    const std::vector<bool> leftOut = part.screening.leftOut();
    for (std::size_t index = 0; index < leftOut.size(); ++index) {
        if (const std::string& listener = part.screening.listeners[index].listener;
            !leftOut[index]) {
            isRemoteIfKept[listener] = part.source.remoteListeners.contains(listener);
        }
    }
    std::map<std::string_view, std::array<std::vector<double>, 2>> scores;
    for (const Rating& rating : part.source.ratings) {
        if (const auto kept = isRemoteIfKept.find(rating.listener); kept != isRemoteIfKept.end()) {
            scores[rating.condition].at(kept->second ? 1 : 0).push_back(rating.score);
        }
    }
    for (const ConditionResult& result : part.conditions) {
        if (const auto& [booth, remote] = scores[result.condition];
            !booth.empty() && !remote.empty()) {
            const int decimals = meanDecimals(part.source);
            table.rows.push_back({part.nameOf(result.condition), std::to_string(booth.size()),
                                  formatFixed(meanOf(booth), decimals),
                                  std::to_string(remote.size()),
                                  formatFixed(meanOf(remote), decimals)});
        }
    }
    return table;
}

TextTable trialTable(std::span<const TrialRecord> session, std::span<const TrialRecord> records,
                     const Study& study) {
    TextTable table{
        "rllrllrl",
        {{phrase("Trial"), phrase("Item"), phrase("State"), phrase("Time (s)"), phrase("Grades"),
          phrase("Comment"), phrase("Dropouts"), phrase("Submitted (UTC)")}}};
    std::set<std::string_view> listed;
    for (const TrialRecord& record : session) {
        if (record.trial.stage == Stage::Test) {
            table.rows.push_back(trialRow(std::to_string(table.rows.size()), record, study));
            listed.insert(record.trial.id);
        }
    }
    for (const TrialRecord& record : records) {
        if (record.trial.stage == Stage::Test && record.trial.completed &&
            !listed.contains(record.trial.id)) {
            table.rows.push_back(trialRow("", record, study));
        }
    }
    return table;
}

} // namespace auricle
