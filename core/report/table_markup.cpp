#include "core/report/table_markup.h"

#include "core/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace auricle {
namespace {

std::string inLatex(std::string_view text, bool isNumber = false) {
    constexpr auto kSpecial =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"\\", "\\textbackslash{}"},
                                                                      {"{", "\\{"},
                                                                      {"}", "\\}"},
                                                                      {"$", "\\$"},
                                                                      {"&", "\\&"},
                                                                      {"#", "\\#"},
                                                                      {"%", "\\%"},
                                                                      {"_", "\\_"},
                                                                      {"^", "\\textasciicircum{}"},
                                                                      {"~", "\\textasciitilde{}"},
                                                                      {"<", "\\textless{}"},
                                                                      {">", "\\textgreater{}"},
                                                                      {"|", "\\textbar{}"},
                                                                      {"[", "{[}"},
                                                                      {"*", "{*}"},
                                                                      {"--", "-{}-{}"},
                                                                      {"α", "$\\alpha$"},
                                                                      {"±", "$\\pm$"},
                                                                      {"×", "$\\times$"}});
    std::string safe;
    while (!text.empty()) {
        const auto* const special = std::ranges::find_if(
            kSpecial, [&](const auto& each) { return text.starts_with(each.first); });
        if (special != kSpecial.end()) {
            safe += special->second;
        } else if (isNumber && text.size() > 1 && text.front() == '-') {
            safe += "$-$";
        } else {
            safe += text.front();
        }
        text.remove_prefix(special == kSpecial.end() ? 1 : special->first.size());
    }
    return safe;
}

std::string inMarkdown(std::string_view text) {
    std::string safe;
    for (const char letter : text) {
        safe.append(std::string_view("\\`*_[]<>|&~$#").find(letter) == std::string_view::npos
                        ? ""
                        : "\\") += letter;
    }
    return safe;
}

} // namespace

std::string toLatex(std::span<const Document::Table> tables) {
    std::string text = "% Needs \\usepackage{booktabs}.\n";
    for (const auto& [table, caption] : tables) {
        text += fmt::format("\\begin{{table*}}\n\\centering\n\\caption{{{}}}\n\\small\n\\begin{{"
                            "tabular}}{{{}}}\n\\toprule\n",
                            inLatex(caption), table.alignment);
        for (const std::vector<std::string>& row : table.rows) {
            for (std::size_t column = 0; column < row.size(); ++column) {
                text += (column == 0 ? "" : " & ") +
                        inLatex(row[column], table.alignment[column] == 'r');
            }
            text += &row == &table.rows.front() ? " \\\\\n\\midrule\n" : " \\\\\n";
        }
        text += "\\bottomrule\n\\end{tabular}\n\\end{table*}\n";
    }
    return text;
}

std::string toMarkdown(std::span<const Document::Table> tables) {
    std::string text;
    for (const auto& [table, caption] : tables) {
        text += (text.empty() ? "" : "\n") + inMarkdown(caption) + "\n\n";
        for (const std::vector<std::string>& row : table.rows) {
            for (const std::string& cell : row) {
                text += "| " + inMarkdown(cell) + ' ';
            }
            text += "|\n";
            for (const char side : &row == &table.rows.front() ? table.alignment : "") {
                text += side == 'r' ? "|--:" : "|:--";
            }
            text += &row == &table.rows.front() ? "|\n" : "";
        }
    }
    return text;
}

} // namespace auricle
