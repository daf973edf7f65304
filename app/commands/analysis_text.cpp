#include "app/commands/analysis_text.h"

#include "app/commands/console.h"
#include "app/commands/text_table.h"
#include "core/text.h"

namespace auricle {

void printAnalysis(const Analysis& analysis) {
    fmt::print("{}\n", analysis.title);
    for (const PartAnalysis& part : analysis.parts) {
        const int decimals = scaleOf(part.method).decimals + 1;
        const auto number = [&](std::optional<double> value) {
            return value ? fmt::format("{:.{}f}", *value, decimals) : "-";
        };
        std::vector<std::vector<std::string>> rows{
            {"Condition", "n", part.method == Method::Bs1116 ? "Mean SDG" : "Mean", "SD",
             "95 % interval"}};
        for (const auto& [condition, summary] : part.conditions) {
            const auto& interval = summary.interval;
            rows.push_back(
                {condition, std::to_string(summary.n), number(summary.mean), number(summary.sd),
                 interval ? number(interval->low) + " to " + number(interval->high) : "-"});
        }
        fmt::print("\n{}{}, {}\n{}", part.title.empty() ? "" : part.title + ": ",
                   methodTitle(part.method),
                   counted(part.listeners, analysis.simulated ? "simulated listener" : "listener"),
                   formatTable(rows, "lrrrr"));
        printWarnings(part.warnings);
    }
}

} // namespace auricle
