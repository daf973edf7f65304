#include "app/workflows/create_study.h"

#include "app/workflows/new_study_file.h"
#include "app/workflows/prepare_item.h"
#include "core/experiment/level_trim.h"
#include "core/text.h"
#include "db/material_store.h"

#include <algorithm>

namespace auricle {
namespace {

namespace fs = std::filesystem;

Study outlineOf(const Plan& plan) {
    Study study{
        .title = plan.title, .seed = plan.seed.value_or(freshSeed()), .restAfter = plan.restAfter};
    for (const PlannedPart& part : plan.parts) {
        study.parts.push_back({part.settings});
        if (part.loudness &&
            part.loudness->meter.calibration.fullScaleSplDb != kDefaultFullScaleSplDb) {
            study.fullScaleSplDb = part.loudness->meter.calibration.fullScaleSplDb;
        }
    }
    return study;
}

/// Works on one item per thread at a time, so that memory does not grow with the study.
void storePlannedItems(Database& file, const Plan& plan, const Job& job) {
    std::vector<std::pair<std::size_t, const PlannedItem*>> items;
    for (std::size_t part = 0; part < plan.parts.size(); ++part) {
        for (const PlannedItem& item : plan.parts[part].items) {
            items.emplace_back(part, &item);
        }
    }
    for (std::size_t first = 0; first < items.size(); first += job.threadCount()) {
        job.report("Preparing the audio", first, items.size());
        std::vector<std::vector<Stimulus>> prepared(
            std::min(job.threadCount(), items.size() - first));
        forEachInParallel(prepared.size(), job.quiet(), {}, [&](std::size_t index) {
            const auto [part, item] = items[first + index];
            prepared[index] = prepareItem(plan.folder, plan.parts[part], *item, job);
        });
        for (std::size_t index = 0; index < prepared.size(); ++index) {
            const auto [part, item] = items[first + index];
            storeItem(file, part, item->name, prepared[index]);
        }
    }
    job.throwIfCancelled();
}

void addStimulusWarnings(const Study& study, std::vector<std::string>& warnings) {
    double peak = 0;
    for (const StudyStimulus* stimulus : study.stimuli()) {
        peak = std::max(peak, stimulus->peak);
        for (const ProcessingStep& step : stimulus->steps) {
            if (step.isWarning()) {
                warnings.push_back(fmt::format(
                    "{} {}.", stimulus->source.empty() ? stimulus->condition : stimulus->source,
                    step.description));
            }
        }
    }
    if (const double highest = highestTrimDb(study); highest < kMaxTrimDb) {
        warnings.push_back(fmt::format(
            "The audio peaks at {:+.2f} dB full scale, so listeners can raise the level by {} dB "
            "instead of {}{}. For the whole range, lower it by {} dB with 'gain_db' in a plan.",
            dbFromGain(peak), highest, kMaxTrimDb,
            peak > 1 ? ", and a trial that would clip is played more quietly as a whole" : "",
            std::ceil(dbFromGain(peak) + kMaxTrimDb)));
    }
}

} // namespace

CreatedStudy writeStudy(const fs::path& path, Overwrite overwrite, Study outline,
                        std::string_view planText,
                        const std::function<void(Database&)>& storeItems) {
    outline.title = outline.title.empty() ? normalName(path.stem().string()) : outline.title;
    CreatedStudy created;
    const auto kept = writeNewStudy(path, overwrite, [&](Database& file) {
        Transaction transaction(file);
        storeOutline(file, outline, planText);
        storeItems(file);
        transaction.commit();
        created.study = loadStudy(file);
    });
    addStimulusWarnings(created.study, created.warnings);
    if (kept) {
        created.warnings.push_back(fmt::format(
            "The replaced study may hold grades, so it was kept as {}.", kept->string()));
    }
    return created;
}

CreatedStudy createStudy(const LoadedPlan& loaded, const fs::path& path, Overwrite overwrite,
                         const Job& job) {
    CreatedStudy created =
        writeStudy(path, overwrite, outlineOf(loaded.plan), loaded.text,
                   [&](Database& file) { storePlannedItems(file, loaded.plan, job); });
    created.layout = loaded.layout;
    created.warnings.insert(created.warnings.begin(), loaded.warnings.begin(),
                            loaded.warnings.end());
    return created;
}

CreatedStudy createStudy(const NewStudy& request, const Job& job) {
    LoadedPlan loaded = loadPlan(request.source, request.method);
    for (PlannedPart& part : loaded.plan.parts) {
        part.loudness = request.loudness ? request.loudness : part.loudness;
    }
    return createStudy(loaded, request.path, request.overwrite, job);
}

} // namespace auricle
