#include "app/workflows/results/publish.h"

#include "core/report/compose.h"
#include "core/report/table_markup.h"
#include "core/text.h"
#include "ui/plot/encode.h"
#include "ui/plot/figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/report/html_report.h"
#include "ui/report/page_layout.h"
#include "ui/translation.h"
#include "ui/widgets.h"

#include <QDate>
#include <fmt/ranges.h>
#include <set>

namespace auricle {
namespace {

void requireMetric(const PartAnalysis& part, const std::string& key, const std::string& source) {
    std::vector<std::string> keys;
    std::ranges::transform(metricsIn(part.source.objective), std::back_inserter(keys),
                           &Metric::key);
    if (std::ranges::count(keys, asciiLower(key), asciiLower) == 0) {
        fail("{}: it has no score '{}'. Choose among {}.", source, key, fmt::join(keys, ", "));
    }
}

constexpr double kPointsPerMm = 72 / 25.4;

const Catalogue* languageOf(const ReportRequest& request) {
    return request.language.empty() ? LanguageScope::current() : catalogueFor(request.language);
}

AnalyzedStudy analyzeForReaders(AnalysisRequest request, const Job& job) {
    request.isForReaders = true;
    return analyze(request, job);
}

std::string encodeReport(const Analysis& analysis, const Study* study, std::string_view ending) {
    if (ending == ".tex" || ending == ".md") {
        return (ending == ".tex" ? toLatex : toMarkdown)(composeResultTables(analysis));
    }
    const Document document =
        composeReport(analysis, study, QDate::currentDate().toString(Qt::ISODate).toStdString());
    return (ending == ".pdf" ? toPdf(layOutPages(document, analysis), toQString(document.title))
                             : toHtml(document, analysis))
        .toStdString();
}

std::string encodeFigure(const Drawing& figure, const std::filesystem::path& name,
                         const std::string& title) {
    const std::string ending = asciiLower(name.extension().string());
    if (ending == ".pdf") {
        return toPdf({figure}, toQString(title)).toStdString();
    }
    return (ending == ".png" ? toPng(figure) : toSvg(figure)).toStdString();
}

} // namespace

Analysis writeFigure(const FigureRequest& request, const Job& job) {
    const LanguageScope language(languageOf(request));
    ResultFile file(request.out, request.overwrite);
    Analysis analysis = analyzeForReaders(request.analysis, job).analysis;
    const std::string source = request.analysis.source.string();
    std::set<int> parts;
    std::ranges::transform(analysis.parts, std::inserter(parts, parts.end()),
                           [](const PartAnalysis& part) { return part.source.number; });
    if (parts.empty()) {
        fail("{}: it has no part yet. Add material to it.", source);
    }
    if (parts.size() > 1) {
        analysis.warnings.push_back(
            phrase("The figure shows the first of {}. --part chooses another.",
                   counted("{} part", parts.size())));
        std::erase_if(analysis.parts, [first = *parts.begin()](const PartAnalysis& part) {
            return part.source.number != first;
        });
    }
    if (analysis.parts.size() > 1 && request.kind != FigureKind::Attributes) {
        fail("{}: it has {}. Choose one with --attribute, or draw all with --kind attributes.",
             source, counted("{} attribute", analysis.parts.size()));
    }
    if (const std::string why = whyNoFigure(analysis.parts.front(), request.kind); !why.empty()) {
        fail("{}: there is no such figure, as {}. 'auricle analyze' shows what there is.", source,
             why);
    }
    if (!request.metric.empty()) {
        requireMetric(analysis.parts.front(), request.metric, source);
    }
    const Drawing figure = stacked(
        Figures(analysis, 0, request.metric).draw(request.kind, {request.widthMm * kPointsPerMm}));
    file.write(encodeFigure(figure, request.out, analysis.title));
    return analysis;
}

Analysis writeReport(const ReportRequest& request, const Job& job) {
    const LanguageScope language(languageOf(request));
    ResultFile file(request.out, request.overwrite);
    auto [analysis, study] = analyzeForReaders(request.analysis, job);
    const std::string bytes = encodeReport(analysis, study ? &*study : nullptr,
                                           asciiLower(request.out.extension().string()));
    job.throwIfCancelled();
    file.write(bytes);
    return std::move(analysis);
}

std::string encodeCharts(std::span<const Chart> charts, const std::filesystem::path& name) {
    constexpr double kWidthMm = 130;
    return encodeFigure(drawCharts(charts, kWidthMm * kPointsPerMm), name, charts.front().title);
}

} // namespace auricle
