#include "app/controllers/workbench/material_controller.h"

#include "app/controllers/workbench/previews.h"
#include "app/workflows/study/import_scores.h"
#include "app/workflows/study/mend_study.h"
#include "app/workflows/study/picture_audio.h"
#include "app/workflows/study/score_study.h"
#include "core/experiment/level_trim.h"
#include "core/experiment/plan_editing.h"
#include "core/text.h"
#include "ui/widgets.h"
#include "ui/workbench/calibration_dialog.h"

namespace auricle {

MaterialController::MaterialController(MaterialPage& page, OpenStudy& study, TaskRunner& tasks)
    : m_page(page), m_study(study), m_tasks(tasks), m_audition(tasks) {
    connect(&study, &OpenStudy::changed, this, &MaterialController::present);
    connect(&m_audition, &Audition::stopped, &page, [&page] { page.showPlaying(false); });
    connect(&page, &MaterialPage::partChosen, &study, &OpenStudy::selectPart);
    connect(&page, &MaterialPage::sourcesAdded, this, &MaterialController::addSources);
    connect(&page, &MaterialPage::edited, &study, &OpenStudy::editMaterial);
    connect(&page, &MaterialPage::prepareRequested, this, &MaterialController::prepare);
    connect(&page, &MaterialPage::gainRequested, this, &MaterialController::lowerAll);
    connect(&page, &MaterialPage::conditionAdded, this, &MaterialController::addCondition);
    connect(&page, &MaterialPage::renameRequested, this, &MaterialController::rename);
    connect(&page, &MaterialPage::exclusionRequested, this, &MaterialController::exclude);
    connect(&page, &MaterialPage::cellChosen, this, &MaterialController::drawSpectrograms);
    connect(&page, &MaterialPage::matchRequested, this, &MaterialController::match);
    connect(&page, &MaterialPage::scoreRequested, this, &MaterialController::score);
    connect(&page, &MaterialPage::scoreTableChosen, this, &MaterialController::addScores);
    connect(&page, &MaterialPage::scoreRemoved, this, [this](const std::string& key) {
        m_study.change(
            tr("Scoring"),
            [key, path = m_study.path()](const Job&) { removeImportedScore(path, key); }, [] {});
    });
    connect(&page, &MaterialPage::calibrationRequested, this, &MaterialController::calibrate);
    connect(&page, &MaterialPage::auditionRequested, this, &MaterialController::audition);
    connect(&page, &MaterialPage::discardRequested, this, [this] {
        if (confirm(m_page, tr("Discard these changes?"),
                    tr("The study goes back to what was last prepared."), tr("Discard"))) {
            m_study.discardDraft();
        }
    });
}

void MaterialController::present() {
    m_audition.stop();
    const StudyOverview& overview = m_study.overview();
    const std::size_t part = m_study.part();
    MaterialView view{m_study.draft().parts.at(part),
                      {},
                      m_study.hasPendingMaterial(),
                      overview.takesAmendments,
                      overview.study.hasAudio(),
                      m_study.problem(),
                      exclusionsAfter(overview.study.amendments),
                      gainForWholeTrim(overview.study)};
    if (!view.isDraft && part < overview.study.parts.size()) {
        view.scores = overview.checks[part].objective;
        const std::vector<StudyItem>& stored = overview.whole.parts[part].items;
        for (std::size_t index = 0; index < std::min(stored.size(), view.part.items.size());
             ++index) {
            for (const std::string_view name : {kMidAnchor, kLowAnchor}) {
                if (const StudyStimulus* const anchor = stored[index].find(name)) {
                    view.part.items[index].conditions.push_back(
                        {.condition = anchor->condition, .stored = *anchor});
                }
            }
        }
    }
    m_page.present(m_study.draft(), part, std::move(view));
    drawThumbnails();
    drawSpectrograms();
}

void MaterialController::setActive(bool isActive) {
    m_audition.stop();
    m_isActive = isActive;
    drawThumbnails();
    drawSpectrograms();
}

void MaterialController::drawThumbnails() {
    // A few at a time, so that the first appear at once.
    constexpr std::size_t kBatch = 60;
    const std::vector<StudyPart>& parts = m_study.overview().whole.parts;
    if (!m_isActive || m_study.part() >= parts.size()) {
        return;
    }
    std::vector<std::string> missing;
    for (const StudyItem& item : parts[m_study.part()].items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (missing.size() < kBatch && !stimulus.audioHash.empty() &&
                !m_page.grid().hasThumbnail(stimulus.audioHash)) {
                missing.push_back(stimulus.audioHash);
            }
        }
    }
    if (missing.empty()) {
        return;
    }
    m_tasks.run(
        Lane::Thumbnails, tr("Loading the audio"),
        [path = m_study.path(), missing](const Job& job) {
            return loadThumbnails(path, missing, job);
        },
        [this](const std::map<std::string, std::vector<float>>& thumbnails) {
            std::map<std::string, QList<float>> peaks;
            for (const auto& [hash, outline] : thumbnails) {
                peaks[hash] = QList<float>(outline.begin(), outline.end());
            }
            m_page.grid().addThumbnails(peaks);
            drawThumbnails();
        });
}

const StudyItem* MaterialController::storedItem(const std::optional<GridCell>& cell) const {
    const Study& study = m_study.overview().whole;
    return cell && !m_study.hasPendingMaterial() && m_study.part() < study.parts.size()
               ? study.parts[m_study.part()].findItem(cell->item)
               : nullptr;
}

void MaterialController::drawSpectrograms() {
    const std::optional<GridCell> cell = m_page.grid().currentCell();
    const StudyItem* const item = m_isActive ? storedItem(cell) : nullptr;
    const StudyStimulus* const version =
        item != nullptr && cell ? item->find(cell->condition) : nullptr;
    if (version == nullptr) {
        m_tasks.cancel(Lane::Spectrogram);
        m_page.card().showSpectrograms({}, {});
        return;
    }
    const bool follows = item->hasReference() && version != &item->reference() &&
                         version->frames == item->reference().frames &&
                         version->findStep(StepKind::OwnTiming) == nullptr;
    m_tasks.run(
        Lane::Spectrogram, tr("Loading the audio"),
        [path = m_study.path(), own = version->audioHash,
         reference = follows ? item->reference().audioHash : ""](const Job&) {
            return std::pair(loadSpectrogram(path, own), loadSpectrogram(path, reference));
        },
        [this](const auto& pictures) {
            m_page.card().showSpectrograms(pictures.first, pictures.second);
        });
}

void MaterialController::addCondition(const NewCondition& condition) {
    const PlannedPart& present = m_study.draft().parts.at(m_study.part());
    if (const std::string problem = errorIn([&] { checkNewCondition(present, condition.name); });
        !problem.empty()) {
        m_tasks.showRefusal(toQString(problem));
    } else if (condition.recipe) {
        m_study.editMaterial([&](PlannedPart& part) {
            for (PlannedItem& item : part.items) {
                item.conditions.push_back({.condition = condition.name,
                                           .path = condition.path,
                                           .recipe = condition.recipe});
            }
        });
    } else {
        previewSounds(m_page, m_tasks, {condition.path}, present,
                      [this, name = condition.name](const AddedSounds& added) {
                          m_study.editMaterial([&](PlannedPart& part) {
                              addAsCondition(part, added.layout.items, name);
                          });
                      });
    }
}

void MaterialController::rename(bool isItem, const std::string& name, const std::string& newName) {
    // Exclusions go by name, so they follow only a renaming that is on record.
    if (!m_study.overview().takesAmendments &&
        (m_study.hasPendingMaterial() || m_study.overview().study.amendments.empty())) {
        m_study.editMaterial([&](PlannedPart& part) {
            isItem ? renameItem(part, name, newName) : renameCondition(part, name, newName);
        });
        return;
    }
    m_study.mend(
        [request = RenameRequest{m_study.path(), isItem ? Subject::Item : Subject::Condition, name,
                                 newName}] { return renameInStudy(request); });
}

void MaterialController::exclude(bool isItem, const std::string& name,
                                 const std::optional<std::string>& reason) {
    m_study.mend([request = ExcludeRequest{
                      m_study.path(), isItem ? Subject::Item : Subject::Condition, name,
                      reason.value_or(""), !reason}] { return excludeMaterial(request); });
}

void MaterialController::prepare() {
    if (!m_study.overview().takesAmendments) {
        m_study.applyDraft();
    } else if (const auto reason =
                   askForReason(m_page, tr("Amend the study"),
                                tr("Trials that held audio which is now replaced are set aside, "
                                   "and their listeners get them again. Everyone is offered what "
                                   "is added. No grade is deleted."))) {
        m_study.amend(*reason);
    }
}

void MaterialController::lowerAll() {
    m_study.editAllMaterial([gainDb = gainForWholeTrim(m_study.overview().study)](Plan& plan) {
        for (PlannedPart& part : plan.parts) {
            part.furtherGainDb = gainDb;
        }
    });
    prepare();
}

void MaterialController::addSources(const Paths& sources) {
    previewSounds(m_page, m_tasks, sources, m_study.draft().parts.at(m_study.part()),
                  [this](const AddedSounds& added) {
                      m_study.editMaterial(
                          [&](PlannedPart& part) { addItems(part, added.layout.items); });
                  });
}

void MaterialController::audition(const std::optional<GridCell>& cell) {
    const StudyItem* const item = storedItem(cell);
    if (const StudyStimulus* const stimulus =
            item != nullptr && cell ? item->find(cell->condition) : nullptr) {
        m_audition.play(m_study.path(), m_study.overview().whole, *item,
                        stimulus - item->stimuli.data());
        return;
    }
    m_audition.stop();
    m_page.showPlaying(false);
}

void MaterialController::match(LoudnessTarget target) {
    target.meter.calibration.state(m_study.draft().fullScaleSplDb);
    m_study.editMaterial([&](PlannedPart& part) { part.loudness = target; });
    prepare();
}

void MaterialController::score() {
    m_study.change(
        tr("Scoring"), [path = m_study.path()](const Job& job) { return scoreStudy({path}, job); },
        [this](const ScoredStudy&) {
            m_tasks.showOutcome(tr("Every stimulus has its scores. Choose one under Show, or see "
                                   "them beside the results."));
        },
        [this](const Failure& failure) {
            m_tasks.showRefusal(failure.isCancellation
                                    ? tr("Cancelled. The scores so far are kept.")
                                    : failure.shownMessage());
        });
}

void MaterialController::addScores(const std::filesystem::path& table) {
    m_study.change(
        tr("Scoring"),
        [request = ScoreImport{m_study.path(), table}](const Job&) {
            return importScores(request);
        },
        [this](const ImportedScores& scores) {
            m_tasks.showOutcome(toQString(scores.describe()), scores.warnings);
        });
}

void MaterialController::calibrate() {
    m_audition.stop();
    const auto playTone = [this](bool isOn) {
        isOn ? m_audition.playTone(kCalibrationToneDbfs) : m_audition.stop();
    };
    if (const std::optional<Decibels> splDb =
            askForCalibration(m_page, m_study.draft().fullScaleSplDb, playTone)) {
        m_study.editDesign([splDb](Plan& plan) { plan.fullScaleSplDb = splDb; });
        m_tasks.showOutcome(tr("A full-scale sine plays at %1 dB SPL. Loudness matching and "
                               "scoring use that from now on.")
                                .arg(splDb->value()));
    }
}

} // namespace auricle
