#include "app/workflows/results/read_pilot.h"

#include "core/report/phrases.h"

namespace auricle {

Pilot readPilot(AnalysisRequest request, const Job& job) {
    constexpr std::size_t kFewestToTrust = 8;
    request.countsPilotRuns = true;
    request.options.resampling.resamples = 0;
    const Analysis analysis = analyze(request, job).analysis;
    if (analysis.parts.empty()) {
        fail("{}: it has no part yet. Add material to it.", request.source.string());
    }
    const PartAnalysis& part = analysis.parts.front();
    Pilot pilot{
        part.source.method, {}, part.screening.keptCount(), analysis.warnings, part.source.scale};
    if (analysis.parts.size() > 1) {
        pilot.warnings.push_back(phrase("This goes by '{}'. --part or --attribute chooses another.",
                                        partHeading(part.source)));
    }
    if (pilot.method->analysis.scoresAreGrades) {
        pilot.figures = pilotFiguresOf(part, request.source.string());
        if (std::min(pilot.listeners, part.items.size()) < kFewestToTrust) {
            pilot.warnings.push_back(phrase(
                "Spreads from {} and {} are rough, so plan for more than this.",
                counted("{} listener", pilot.listeners), counted("{} item", part.items.size())));
        }
    }
    return pilot;
}

} // namespace auricle
