#pragma once

#include "core/chart.h"
#include "core/report/figure_kind.h"

#include <string>
#include <variant>
#include <vector>

namespace auricle {

struct TextTable {
    /// An 'l' or an 'r' for each column.
    std::string alignment{};
    /// The first holds the headings.
    std::vector<std::vector<std::string>> rows{};

    /// Without the columns that say nothing in any row, the first aside.
    TextTable withoutEmptyColumns() const;
};

/// A report's content, apart from how it looks. All text is plain and never markup.
struct Document {
    struct Heading {
        /// 1 for a part, 2 for a section.
        int level;
        std::string text;
    };
    struct Paragraph {
        enum class Style { Body, Note, Bullet, Quotation, Alert };
        std::string text;
        Style style = Style::Body;
    };
    struct Figure {
        /// Among the parts of the Analysis.
        std::size_t part;
        FigureKind kind;
        std::string caption;
    };
    /// A figure that does not come from the grades.
    struct Plot {
        Chart chart;
        std::string caption;
    };
    struct Table {
        TextTable content;
        std::string caption;
    };
    using Block = std::variant<Heading, Paragraph, Table, Figure, Plot>;

    std::string title{};
    std::string subtitle{};
    std::vector<Block> blocks{};
    std::string authors{};
};

} // namespace auricle
