#include "app/workflows/study/revise_study.h"

#include "app/workflows/study/create_study.h"
#include "app/workflows/study/prepare_item.h"
#include "core/text.h"
#include "db/study/amendment_store.h"
#include "db/study/audio_store.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/score_store.h"
#include "db/study/session_store.h"
#include "db/study/study_file.h"

#include <algorithm>

namespace auricle {
namespace {

/// The item as the study holds it already, anchors included, if no audio has to be touched.
std::optional<StudyItem> assembleFromStore(const Study& old, const PlannedPart& part,
                                           const PlannedItem& planned) {
    StudyItem item{planned.name};
    for (const PlannedFile* version : planned.versions()) {
        if (!version->stored || part.loudness || part.gainDb != Decibels() ||
            part.furtherGainDb != Decibels()) {
            return std::nullopt;
        }
        item.stimuli.push_back(*version->stored);
        item.stimuli.back().condition = version->condition;
    }
    const auto holdsAll = [&](const StudyItem& other) {
        return other.reference().audioHash == item.reference().audioHash &&
               std::ranges::all_of(item.stimuli,
                                   [&](const StudyStimulus& stimulus) {
                                       return std::ranges::count(other.stimuli, stimulus.audioHash,
                                                                 &StudyStimulus::audioHash) > 0;
                                   }) &&
               std::ranges::all_of(part.settings.madeAnchors(), [&](std::string_view name) {
                   return other.find(name) || !canMakeStandardAnchor(name, item.reference().rateHz);
               });
    };
    // Several parts may hold the same audio, and each must keep its own anchors.
    const StudyItem* origin = nullptr;
    for (const StudyPart& oldPart : old.parts) {
        for (const StudyItem& other : oldPart.items) {
            if ((!origin || other.reference().id == item.reference().id) && holdsAll(other)) {
                origin = &other;
            }
        }
    }
    if (!origin) {
        return std::nullopt;
    }
    for (const std::string_view name : part.settings.madeAnchors()) {
        if (const StudyStimulus* const anchor = origin->find(name)) {
            item.stimuli.push_back(*anchor);
        }
    }
    return item;
}

/// What the plan would make of the study, if that needs no audio.
std::optional<Study> assembleFromStore(const Study& old, const Plan& plan) {
    Study study = outlineOf(plan);
    study.simulated = old.simulated;
    for (std::size_t part = 0; part < plan.parts.size(); ++part) {
        for (const PlannedItem& planned : plan.parts[part].items) {
            std::optional<StudyItem> item = assembleFromStore(old, plan.parts[part], planned);
            if (!item) {
                return std::nullopt;
            }
            study.parts[part].items.push_back(std::move(*item));
        }
    }
    return study;
}

/// Calls `visit` with each stimulus' place and with what its scores depend on.
template <typename Visit>
void forEachScorable(const Study& study, Visit visit) {
    int number = 0;
    for (const StudyPart& part : study.parts) {
        ++number;
        for (const StudyItem& item : part.items) {
            for (const StudyStimulus& stimulus : item.stimuli) {
                visit(number, std::pair(item.name, stimulus.condition),
                      stimulus.audioHash + (item.hasReference() ? item.reference().audioHash : ""));
            }
        }
    }
}

std::map<std::string, StimulusScores> scoresByAudio(Database& file, const Study& study) {
    const std::vector<ObjectiveScores> parts = loadAllScores(file);
    std::map<std::string, StimulusScores> scores;
    forEachScorable(study, [&](int part, const auto& place, const std::string& audio) {
        if (parts[part - 1].contains(place)) {
            // Only one of two twins may have had a row in another program's table.
            StimulusScores own = parts[part - 1].at(place);
            StimulusScores& kept = scores[audio];
            kept.values.merge(own.values);
            if (own.levels) {
                kept.levels = own.levels;
                kept.notes = own.notes;
            }
        }
    });
    return scores;
}

bool isTableOfRatings(const Study& study) {
    return !study.hasAudio() && !study.stimuli().empty();
}

void rebuild(Database& file, const Study& old, const Plan& plan, const Job& job) {
    const std::map<std::string, StimulusScores> scores = scoresByAudio(file, old);
    archivePilotRuns(file);
    clearParts(file);
    for (const PlannedPart& part : plan.parts) {
        storePart(file, part.settings);
    }
    storePlannedItems(file, plan, job, [&](const PlannedPart& part, const PlannedItem& item) {
        return assembleFromStore(old, part, item);
    });
    // Nobody has heard the old material, so of its amendments only the exclusions still matter.
    const Exclusions excluded = exclusionsAfter(old.amendments);
    for (const auto* kind : {&excluded.items, &excluded.conditions}) {
        for (const auto& [name, amendment] : *kind) {
            storeAmendment(file, amendment);
        }
    }
    forEachScorable(loadWholeStudy(file),
                    [&](int part, const auto& place, const std::string& audio) {
                        if (scores.contains(audio)) {
                            storeScores(file, part, place.first, place.second, scores.at(audio));
                        }
                    });
    storeEvent(file, {}, "revised", {});
}

} // namespace

std::vector<std::string> checkRevision(const Study& old, const Plan& plan,
                                       const std::filesystem::path& study) {
    return checkPlan(isTableOfRatings(old) ? Plan{.forms = plan.forms} : plan,
                     study.filename().string());
}

std::vector<std::string> reviseStudy(const std::filesystem::path& study, const Plan& plan,
                                     const Job& job, UnusedAudio unused) {
    Database file = openStudy(study);
    Transaction transaction(file);
    const Study old = loadWholeStudy(file);
    const std::optional<Study> assembled = assembleFromStore(old, plan);
    const bool keepsTrials = assembled && haveSameTrials(old, *assembled);
    std::vector<std::string> warnings = checkRevision(old, plan, study);
    if (!keepsTrials && !isTableOfRatings(old)) {
        if (hasSubmittedTrials(file)) {
            fail("{}: trials have been submitted, so its design is fixed and its material can only "
                 "be amended. Mark the sessions as pilot runs, or save a copy without listeners "
                 "and change that.",
                 study.string());
        }
        if (hasListeners(file)) {
            fail("{}: a listener has begun a session, which this change would discard. Erase them "
                 "under Panel first, or mark their session as a pilot run.",
                 study.string());
        }
        rebuild(file, old, plan, job);
        if (unused == UnusedAudio::Drop) {
            dropUnusedAudio(file);
        }
    }
    updateTexts(file, outlineOf(plan));
    transaction.commit();
    if (assembled) {
        return {};
    }
    addStimulusWarnings(loadStudy(file), warnings);
    return warnings;
}

void dropUnusedAudio(const std::filesystem::path& study) {
    Database file = openStudy(study);
    Transaction transaction(file);
    dropUnusedAudio(file);
    transaction.commit();
}

} // namespace auricle
