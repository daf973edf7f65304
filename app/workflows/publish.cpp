#include "app/workflows/publish.h"

#include "core/report/compose.h"
#include "core/text.h"
#include "ui/plot/encode.h"
#include "ui/plot/figures.h"
#include "ui/report/html_report.h"
#include "ui/report/page_layout.h"
#include "ui/widgets.h"

#include <QDate>

namespace auricle {

Analysis writeFigure(const FigureRequest& request, const Job& job) {
    ResultFile file(request.out, request.overwrite);
    Analysis analysis = analyze(request.analysis, job).analysis;
    const std::string source = request.analysis.source.string();
    if (analysis.parts.size() != 1) {
        fail("{}: it has {}, and a figure shows one. Choose it with --part.", source,
             counted(analysis.parts.size(), "part"));
    }
    if (const std::string why = whyNoFigure(analysis.parts.front(), request.kind); !why.empty()) {
        fail("{}: there is no such figure, as {}. 'auricle analyze' shows what there is.", source,
             why);
    }
    const Drawing figure =
        stacked(Figures(analysis, 0).draw(request.kind, {request.widthMm / 25.4 * 72}));
    const std::string ending = asciiLower(request.out.extension().string());
    if (ending == ".pdf") {
        file.write(toPdf({figure}, toQString(analysis.title)).toStdString());
    } else {
        file.write((ending == ".png" ? toPng(figure) : toSvg(figure)).toStdString());
    }
    return analysis;
}

Analysis writeReport(const ReportRequest& request, const Job& job) {
    ResultFile file(request.out, request.overwrite);
    auto [analysis, study] = analyze(request.analysis, job);
    const Document document =
        composeReport(analysis, study ? &*study : nullptr,
                      QDate::currentDate().toString(Qt::ISODate).toStdString());
    const bool isPdf = asciiLower(request.out.extension().string()) == ".pdf";
    const QByteArray bytes = isPdf
                                 ? toPdf(layOutPages(document, analysis), toQString(document.title))
                                 : toHtml(document, analysis);
    job.throwIfCancelled();
    file.write(bytes.toStdString());
    return std::move(analysis);
}

} // namespace auricle
