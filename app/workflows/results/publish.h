#pragma once

#include "app/workflows/output/output_file.h"
#include "app/workflows/results/analyze.h"
#include "core/chart.h"
#include "core/report/figure_kind.h"

/// The workflows that draw. They need a running Qt application, so only auricle-gui has them.
namespace auricle {

/// One column of a two-column journal.
constexpr double kColumnWidthMm = 88;

struct ReportRequest {
    AnalysisRequest analysis{};
    /// Its ending chooses the format. LaTeX and Markdown get only the tables of results.
    std::filesystem::path out{};
    Overwrite overwrite = Overwrite::Refuse;
    /// "en" or "ko"; empty for the present one.
    std::string language{};
};

struct FigureRequest : ReportRequest {
    FigureKind kind = FigureKind::Means;
    /// The key of one; empty for the usual ones.
    std::string metric{};
    double widthMm = kColumnWidthMm;
};

/// Both return the analysis that they show.
Analysis writeFigure(const FigureRequest& request, const Job& job);
Analysis writeReport(const ReportRequest& request, const Job& job);

/// The bytes of a file in the format that the name's ending asks for.
std::string encodeCharts(std::span<const Chart> charts, const std::filesystem::path& name);

} // namespace auricle
