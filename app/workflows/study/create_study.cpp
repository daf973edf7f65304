#include "app/workflows/study/create_study.h"

#include "app/workflows/study/new_study_file.h"
#include "app/workflows/study/prepare_item.h"
#include "core/experiment/level_trim.h"
#include "core/language.h"
#include "core/text.h"
#include "db/study/audio_store.h"
#include "db/study/material_store.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace auricle {

namespace fs = std::filesystem;

void storePlannedItems(Database& file, const Plan& plan, const Job& job,
                       const ItemShortcut& shortcut) {

    std::vector<std::pair<std::size_t, const PlannedItem*>> items;
    for (std::size_t part = 0; part < plan.parts.size(); ++part) {
        for (const PlannedItem& item : plan.parts[part].items) {
            items.emplace_back(part, &item);
        }
    }
    std::mutex fileMutex;
    const auto loadStored = [&](const std::string& hash) {
        const std::scoped_lock lock(fileMutex);
        return loadAudio(file, hash);
    };
    std::vector<CommonLevel> levels;
    levels.reserve(plan.parts.size());
    for (const PlannedPart& part : plan.parts) {
        levels.push_back(findCommonLevel(plan.folder, part, loadStored, job));
    }
    // One item per thread at a time, so that memory does not grow with the study.
    for (std::size_t first = 0; first < items.size(); first += job.threadCount()) {
        job.report(phrase("Preparing the audio"), first, items.size());
        std::vector<std::optional<StudyItem>> held(
            std::min(job.threadCount(), items.size() - first));
        std::vector<std::optional<PendingItem>> prepared(held.size());
        forEachInParallel(held.size(), job.quiet(), {}, [&](std::size_t index) {
            const auto [part, item] = items[first + index];
            held[index] = shortcut ? shortcut(plan.parts[part], *item) : std::nullopt;
            if (!held[index]) {
                prepared[index].emplace(plan.folder, plan.parts[part], *item, loadStored, job,
                                        levels[part].forItem(*item));
            }
        });
        for (std::size_t index = 0; index < held.size(); ++index) {
            const auto [part, item] = items[first + index];
            if (!held[index]) {
                StudyItem& stored = held[index].emplace(StudyItem{item->name});
                std::move(*prepared[index]).handOver(job, [&](const Stimulus& stimulus) {
                    stored.stimuli.push_back({.condition = stimulus.condition,
                                              .source = stimulus.source,
                                              .steps = stimulus.steps,
                                              .audioHash = storeAudio(file, stimulus.sound,
                                                                      speakersIn(stimulus.steps))});
                });
            }
            storeItem(file, part, *held[index]);
        }
    }
    job.throwIfCancelled();
}

namespace {

/// Many files with the same warning get one line.
void addStepWarnings(std::span<const StudyStimulus* const> stimuli,
                     std::vector<std::string>& warnings) {
    constexpr std::size_t kMostApart = 3;
    std::vector<std::pair<std::string, std::string>> all;
    std::map<std::string, std::size_t> counts;
    for (const StudyStimulus* stimulus : stimuli) {
        for (const ProcessingStep& step : stimulus->steps) {
            if (step.kind == StepKind::Warning) {
                ++counts[all.emplace_back(stimulus->source.empty() ? stimulus->condition
                                                                   : stimulus->source,
                                          step.fact.text())
                             .second];
            }
        }
    }
    for (const auto& [name, text] : all) {
        const std::string sentence =
            fmt::format("{} {}{}", name, text, text.ends_with('.') ? "" : ".");
        if (std::size_t& count = counts.at(text); count > kMostApart) {
            warnings.push_back(sentence + ' ' +
                               phrase("The same holds for {} more.", std::exchange(count, 0) - 1));
        } else if (count > 0) {
            warnings.push_back(sentence);
        }
    }
}

} // namespace

void addStimulusWarnings(const Study& study, std::vector<std::string>& warnings) {
    double peak = 0;
    const std::vector<const StudyStimulus*> stimuli = study.stimuli();
    if (const auto cut = std::ranges::count_if(stimuli, &StudyStimulus::hasLostSound); cut > 0) {
        warnings.push_back(phrase("Audible sound was cut from {}; 'auricle check' lists them. "
                                  "'lengths: keep' in a plan keeps all whole.",
                                  counted("{} version", cut)));
    }
    for (const StudyStimulus* stimulus : stimuli) {
        peak = std::max(peak, stimulus->peak);
    }
    addStepWarnings(stimuli, warnings);
    if (const Decibels highest = highestTrimDb(study); highest < kMaxTrimDb) {
        warnings.push_back(phrase(
            "The audio peaks at {:+.2f} dB full scale, so listeners can raise the level by {} dB "
            "instead of {}. For the whole range, lower it by {} dB: match it to a lower loudness, "
            "or else use 'gain_db' in a plan.",
            dbFromGain(peak), highest.value(), kMaxTrimDb.value(),
            -gainForWholeTrim(study).value()));
    }
    if (peak > 1) {
        warnings.push_back(phrase("A trial that would clip is played more quietly as a whole."));
    }
}

CreatedStudy writeStudy(const fs::path& path, Overwrite overwrite, Study outline,
                        std::string_view planText, const std::function<void(Database&)>& storeItems,
                        const Job& job) {
    outline.title = outline.title.empty() ? normalName(path.stem().string()) : outline.title;
    CreatedStudy created;
    const auto kept = writeNewStudy(
        path, overwrite,
        [&](Database& file) {
            Transaction transaction(file);
            storeOutline(file, outline, planText);
            storeItems(file);
            transaction.commit();
            created.study = loadStudy(file);
        },
        job);
    addStimulusWarnings(created.study, created.warnings);
    if (kept) {
        created.warnings.push_back(describeKeptStudy(*kept));
    }
    return created;
}

CreatedStudy createEmptyStudy(const fs::path& path, Overwrite overwrite) {
    return writeStudy(path, overwrite, {.seed = freshSeed(), .parts = {{}}}, {}, [](Database&) {});
}

CreatedStudy createStudy(const LoadedPlan& loaded, const fs::path& path, Overwrite overwrite,
                         const Job& job) {
    CreatedStudy created = writeStudy(
        path, overwrite, outlineOf(loaded.plan), loaded.text,
        [&](Database& file) { storePlannedItems(file, loaded.plan, job); }, job);
    created.layout = loaded.layout;
    created.warnings.insert(created.warnings.begin(), loaded.warnings.begin(),
                            loaded.warnings.end());
    return created;
}

CreatedStudy createStudy(const NewStudy& request, const Job& job) {
    LoadedPlan loaded = loadPlan(request.source, request.changes, job);
    for (PlannedPart& part : loaded.plan.parts) {
        part.loudness = request.loudness ? request.loudness : part.loudness;
    }
    return createStudy(loaded, request.path, request.overwrite, job);
}

} // namespace auricle
