#include "db/rating_table_writer.h"

#include <fmt/format.h>

#include <algorithm>

namespace auricle {
namespace {

std::string textCell(std::string_view text) {
    // A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. One
    // that starts with an apostrophe gets another, so that reading can always take one away.
    constexpr std::string_view kNeedsApostrophe = "=+-@\t\r\n'";
    const std::size_t first = text.find_first_not_of(' ');
    std::string cell = first != std::string_view::npos &&
                               kNeedsApostrophe.find(text[first]) != std::string_view::npos
                           ? "'"
                           : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    // Semicolons and tabs part cells in some locales.
    return cell.find_first_of(",;\t\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string numberCell(double value) {
    // Adding zero turns -0 into 0.
    return fmt::format("{}", value + 0.0);
}

std::string secondsCell(Seconds time) {
    return fmt::format("{:.3f}", time.count());
}

struct Row {
    const StudyRatings& study;
    std::size_t part;
    const Rating& rating;
};

struct Column {
    std::string_view name;
    std::string (*cell)(const Row&);
};

const std::vector<Column>& columns() {
    static const std::vector<Column> all{
        {"listener", [](const Row& r) { return textCell(r.rating.listener); }},
        {"item", [](const Row& r) { return textCell(r.rating.item); }},
        {"condition", [](const Row& r) { return textCell(r.rating.condition); }},
        {"score", [](const Row& r) { return numberCell(r.rating.score); }},
        {"reference_grade",
         [](const Row& r) {
             return r.rating.grades ? numberCell(r.rating.grades->reference) : "";
         }},
        {"test_grade",
         [](const Row& r) { return r.rating.grades ? numberCell(r.rating.grades->test) : ""; }},
        {"part", [](const Row& r) { return std::to_string(r.part + 1); }},
        {"method", [](const Row& r) { return textCell(methodKey(r.study.parts[r.part].method)); }},
        {"trial", [](const Row& r) { return std::to_string(r.rating.context.trial); }},
        {"position", [](const Row& r) { return std::to_string(r.rating.context.position); }},
        {"started_at", [](const Row& r) { return textCell(r.rating.context.startedAt); }},
        {"completed_at", [](const Row& r) { return textCell(r.rating.context.completedAt); }},
        {"duration_s", [](const Row& r) { return secondsCell(r.rating.context.duration); }},
        {"listened_s", [](const Row& r) { return secondsCell(r.rating.context.listened); }},
        {"gain_db", [](const Row& r) { return numberCell(r.rating.context.playback.gainDb); }},
        {"device", [](const Row& r) { return textCell(r.rating.context.playback.device); }},
        {"playback_rate_hz",
         [](const Row& r) { return std::to_string(r.rating.context.playback.rateHz); }},
        {"resampled",
         [](const Row& r) { return fmt::to_string(r.rating.context.playback.resampled); }},
        {"dropouts",
         [](const Row& r) { return std::to_string(r.rating.context.playback.dropouts); }},
        {"simulated", [](const Row& r) { return fmt::to_string(r.study.simulated); }},
        {"comment", [](const Row& r) { return textCell(r.rating.comment); }},
    };
    return all;
}

template <typename CellOf>
void appendLine(std::string& table, CellOf cellOf) {
    for (const Column& column : columns()) {
        table += cellOf(column);
        table += &column == &columns().back() ? "\r\n" : ",";
    }
}

} // namespace

std::string formatRatingTable(const StudyRatings& study) {
    std::string table;
    appendLine(table, [](const Column& column) { return column.name; });
    for (std::size_t part = 0; part < study.parts.size(); ++part) {
        for (const Rating& rating : study.parts[part].ratings) {
            appendLine(table,
                       [&](const Column& column) { return column.cell({study, part, rating}); });
        }
    }
    // Excel needs the byte-order mark to read UTF-8, but many scripts trip over it.
    const bool isAscii = std::ranges::all_of(
        table, [](char byte) { return static_cast<unsigned char>(byte) < 128; });
    return isAscii ? table : "\uFEFF" + table;
}

} // namespace auricle
