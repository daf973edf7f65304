#include "app/workflows/create_study.h"

#include "app/workflows/load_plan.h"
#include "app/workflows/prepare_item.h"
#include "core/experiment/level_trim.h"
#include "core/text.h"
#include "db/material_store.h"
#include "db/session_store.h"
#include "db/study_file.h"

#include <algorithm>
#include <thread>

namespace auricle {
namespace {

namespace fs = std::filesystem;

Study outlineOf(const Plan& plan, const fs::path& path) {
    Study study{.title = plan.title.empty() ? normalName(path.stem().string()) : plan.title,
                .seed = plan.seed.value_or(freshSeed()),
                .restAfter = plan.restAfter};
    for (const PlannedPart& part : plan.parts) {
        study.parts.push_back({part.settings});
    }
    return study;
}

/// Works on one item per thread at a time, so that memory does not grow with the study.
void storeItems(Database& file, const Plan& plan, const Job& job) {
    std::vector<std::pair<std::size_t, const PlannedItem*>> items;
    for (std::size_t part = 0; part < plan.parts.size(); ++part) {
        for (const PlannedItem& item : plan.parts[part].items) {
            items.emplace_back(part, &item);
        }
    }
    const Job quiet{.stopToken = job.stopToken, .threads = job.threads};
    for (std::size_t first = 0; first < items.size(); first += job.threadCount()) {
        job.report("Preparing the audio", first, items.size());
        std::vector<std::vector<Stimulus>> prepared(
            std::min(job.threadCount(), items.size() - first));
        forEachInParallel(prepared.size(), quiet, {}, [&](std::size_t index) {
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

Study writeStudy(const fs::path& emptyFile, const fs::path& finalPath, const LoadedPlan& loaded,
                 const Job& job) {
    try {
        Database file = initialiseStudy(emptyFile);
        Transaction transaction(file);
        storeOutline(file, outlineOf(loaded.plan, finalPath), loaded.text);
        storeItems(file, loaded.plan, job);
        transaction.commit();
        return loadStudy(file);
    } catch (const StorageError& error) {
        throw StorageError(finalPath, std::string(error.explanation()));
    }
}

void addStimulusWarnings(const Study& study, std::vector<std::string>& warnings) {
    double peak = 0;
    for (const StudyStimulus* stimulus : study.stimuli()) {
        peak = std::max(peak, stimulus->peak);
        for (const ProcessingStep& step : stimulus->steps) {
            if (step.isWarning()) {
                warnings.push_back(fmt::format("{} {}.", stimulus->source, step.description));
            }
        }
    }
    if (const double highest = highestTrimDb(study); highest < kMaxTrimDb) {
        warnings.push_back(fmt::format(
            "The audio peaks at {:+.1f} dB full scale, so listeners can raise the level by {} dB "
            "instead of {}{}. For the whole range, lower it by {} dB with 'gain_db' in a plan.",
            dbFromGain(peak), highest, kMaxTrimDb,
            peak > 1 ? ", and a trial that would clip is played more quietly as a whole" : "",
            std::ceil(dbFromGain(peak) + kMaxTrimDb)));
    }
}

bool mayHoldGrades(const fs::path& path) {
    if (!looksLikeStudy(path)) {
        return false;
    }
    try {
        Database file = openStudy(path);
        return !loadListeners(file).empty();
    } catch (const StorageError&) {
        return true;
    }
}

/// Clears the way for a new study. Returns where the old one went, if it was worth keeping.
std::optional<fs::path> setAside(const fs::path& path) {
    std::optional<fs::path> kept;
    if (mayHoldGrades(path)) {
        for (int number = 1; !kept || fs::exists(*kept); ++number) {
            kept = fs::path(path).replace_extension(fmt::format("replaced-{}.auricle", number));
        }
        fs::rename(path, *kept);
    }
    // SQLite would play a journal left by a crash back into the new study.
    const fs::path journal = path.string() + "-journal";
    if (kept && fs::exists(journal)) {
        fs::rename(journal, kept->string() + "-journal");
    }
    fs::remove(journal);
    return kept;
}

} // namespace

CreatedStudy createStudy(const NewStudy& request, const Job& job) {
    const LoadedPlan loaded = loadPlan(request.source, request.method);
    OutputFile output(request.path, request.overwrite);
    CreatedStudy created{writeStudy(output.temporaryPath(), request.path, loaded, job),
                         loaded.layout, loaded.warnings};
    addStimulusWarnings(created.study, created.warnings);
    if (const std::optional<fs::path> kept = setAside(request.path)) {
        created.warnings.push_back(fmt::format(
            "The replaced study may hold grades, so it was kept as {}.", kept->string()));
    }
    output.commit();
    return created;
}

} // namespace auricle
