#include "app/workflows/study/prepare_item.h"

#include "audio/sound_file.h"
#include "core/dsp/filter_sound.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/stimuli/anchors.h"
#include "core/stimuli/match_versions.h"
#include "core/stimuli/reconcile.h"
#include "core/text.h"
#include "db/formats/file_names.h"

namespace auricle {
namespace {

/// Puts the plan's line in front of any error.
template <typename Make>
Stimulus stimulusFor(const PlannedFile& file, Make make) {
    try {
        Stimulus stimulus = make();
        stimulus.condition = file.condition;
        if (stimulus.sound.peak() == 0) {
            stimulus.steps.push_back(warningStep(facts().silent()));
        }
        return stimulus;
    } catch (const Error& error) {
        if (file.place.empty()) {
            throw;
        }
        fail("{}: {}", file.place, error.what());
    }
}

Stimulus readStimulus(const std::filesystem::path& folder, const PlannedFile& file,
                      const StoredAudio& stored) {
    if (file.stored) {
        return {file.condition, file.stored->source, stored(file.stored->audioHash),
                file.stored->steps};
    }
    return stimulusFor(file, [&] { return readStimulusFile(findSpelling(folder / file.path)); });
}

/// A version that is made from the reference, and is for the same loudspeakers if it can be.
Stimulus derivedFrom(const Stimulus& reference, Sound sound, ProcessingStep step) {
    Stimulus made{"", "", std::move(sound), {std::move(step)}};
    std::ranges::copy_if(reference.steps, std::back_inserter(made.steps),
                         [&](const ProcessingStep& each) {
                             return each.kind == StepKind::Layout &&
                                    made.sound.channels() == reference.sound.channels();
                         });
    return made;
}

Stimulus lowPassStimulus(const Stimulus& reference, double cutoffHz) {
    return derivedFrom(reference, lowPassed(reference.sound, cutoffHz, reference.source),
                       {StepKind::LowPass, cutoffHz, facts().lowPassed(cutoffHz)});
}

Stimulus followRecipe(const std::filesystem::path& folder, const PlannedFile& file,
                      const Stimulus& reference) {
    if (const auto* lowPass = std::get_if<LowPassRecipe>(&*file.recipe)) {
        return lowPassStimulus(reference, lowPass->cutoffHz);
    }
    if (const auto* spec = std::get_if<WideningSpec>(&*file.recipe)) {
        Stimulus wide = derivedFrom(
            reference,
            widen(reference.sound, *spec, reference.source).slice({0, reference.sound.frames()}),
            {StepKind::Widen, spec->k, facts().widened(spec->means())});
        if (spec->mode != WideningMode::Phase) {
            wide.steps.push_back({StepKind::Widen, spec->k,
                                  facts().room(spec->listenerDistanceM, spec->wallDistanceM)});
        }
        return wide;
    }
    const Sound filter = readShortSoundFile(findSpelling(folder / file.path));
    return derivedFrom(reference,
                       applyFilter(reference.sound, filter, (folder / file.path).string()),
                       {StepKind::Filter, static_cast<double>(filter.frames()),
                        facts().filtered(normalName(file.path.filename().string()))});
}

double cutoffOf(std::string_view anchor) {
    return anchor == kLowAnchor ? kLowAnchorHz : kMidAnchorHz;
}

/// Warns of those that the reference's rate leaves no room for.
std::vector<std::string_view> possibleAnchors(Stimulus& reference, const PartSettings& settings) {
    std::vector<std::string_view> names;
    for (const std::string_view name : settings.madeAnchors()) {
        if (canMakeStandardAnchor(name, reference.sound.rateHz())) {
            names.push_back(name);
        } else {
            reference.steps.push_back(
                warningStep(facts().noAnchor(reference.sound.rateHz(), cutoffOf(name))));
        }
    }
    return names;
}

Stimulus anchorOf(const Stimulus& reference, std::string_view name, const Job& job) {
    job.throwIfCancelled();
    Stimulus anchor = lowPassStimulus(reference, cutoffOf(name));
    anchor.condition = name;
    return anchor;
}

Reconciling reconcilingOf(const PlannedPart& part, const PlannedItem& item) {
    const PartSettings& settings = part.settings;
    const bool isHeardAlone =
        settings.method->trials.hiddenCount == 1 && !settings.needsReference();
    // Such samples have nothing to keep time with.
    const bool staysWhole =
        settings.lengths == Lengths::Auto && isHeardAlone && !item.reference.isGiven();
    return {.align = settings.align,
            .lengths = staysWhole ? Lengths::Keep : settings.lengths,
            .expectsResemblance = item.reference.isGiven() && !isHeardAlone};
}

/// A part's stored versions may have had their level changed. Whatever joins them needs the same,
/// or its loudness would give it away.
struct Levelling {
    Decibels gainDb{};
    std::optional<LoudnessTarget> loudness{};
};

Levelling levellingOf(const PlannedPart& part) {
    Levelling levelling{part.gainDb, part.loudness};
    for (const PlannedItem& item : part.items) {
        for (const PlannedFile* file : item.versions()) {
            if (!file->stored) {
                continue;
            }
            if (const ProcessingStep* const gain = file->stored->findStep(StepKind::Amplify)) {
                levelling.gainDb = Decibels(gain->amount);
            }
            if (!part.loudness &&
                (file->stored->findStep(StepKind::LoudnessModel) != nullptr ||
                 (!levelling.loudness && file->stored->findStep(StepKind::Loudness) != nullptr))) {
                levelling.loudness = {meterOfEarlierMatch(file->stored->steps)};
            }
        }
    }
    levelling.gainDb = levelling.gainDb + part.furtherGainDb;
    return levelling;
}

void bringToGain(Stimulus& stimulus, Decibels gainDb) {
    const auto earlier =
        std::ranges::find(stimulus.steps, StepKind::Amplify, &ProcessingStep::kind);
    const Decibels missingDb =
        gainDb - Decibels(earlier == stimulus.steps.end() ? 0 : earlier->amount);
    if (missingDb != Decibels()) {
        stimulus.sound.amplify(gainOf(missingDb));
        std::erase_if(stimulus.steps,
                      [](const ProcessingStep& step) { return step.kind == StepKind::Amplify; });
        stimulus.steps.push_back({StepKind::Amplify, gainDb.value(), facts().amplified(gainDb)});
    }
}

/// The reference and the conditions, before any matching of loudness.
std::vector<Stimulus> prepareVersions(const std::filesystem::path& folder, const PlannedPart& part,
                                      const PlannedItem& item, const StoredAudio& stored,
                                      const Job& job) {
    std::vector<Stimulus> stimuli;
    const std::vector<const PlannedFile*> versions = item.versions();
    for (const PlannedFile* file : versions) {
        job.throwIfCancelled();
        if (!file->recipe) {
            stimuli.push_back(readStimulus(folder, *file, stored));
            stimuli.back().isAligned = file->stored && versions.front()->stored;
        }
    }
    // The first sets the rate, which must not cost another version its treble unless it is the
    // reference.
    if (!item.reference.isGiven()) {
        const auto rateOf = [](const Stimulus& stimulus) { return stimulus.sound.rateHz(); };
        matchRate(stimuli.front(), rateOf(*std::ranges::max_element(stimuli, {}, rateOf)));
    }
    reconcile(stimuli, reconcilingOf(part, item), job);
    const Levelling levelling = levellingOf(part);
    for (Stimulus& stimulus : stimuli) {
        // One that was made from the reference has had that one's gain, without a step of its own.
        const PlannedFile& file = *item.find(stimulus.condition);
        if (file.stored && file.stored->findStep(StepKind::Amplify) == nullptr) {
            bringToGain(stimulus, part.furtherGainDb);
        } else {
            bringToGain(stimulus, levelling.gainDb);
        }
    }
    for (std::ptrdiff_t index = 0; index < std::ssize(item.conditions); ++index) {
        if (const PlannedFile& file = item.conditions[index]; file.recipe) {
            job.throwIfCancelled();
            stimuli.insert(stimuli.begin() + index + 1, stimulusFor(file, [&] {
                               return followRecipe(folder, file, stimuli.front());
                           }));
        }
    }
    return stimuli;
}

} // namespace

bool canMakeStandardAnchor(std::string_view name, int rateHz) {
    return canMakeAnchor(rateHz, cutoffOf(name));
}

std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const StoredAudio& stored,
                                  const Job& job, std::optional<double> level) {
    std::vector<Stimulus> stimuli = prepareVersions(folder, part, item, stored, job);
    for (const std::string_view name : possibleAnchors(stimuli.front(), part.settings)) {
        stimuli.push_back(anchorOf(stimuli.front(), name, job));
    }
    if (std::optional<LoudnessTarget> target = levellingOf(part).loudness) {
        target->level = level ? level : target->level;
        // Adding a version must not change those that listeners have heard.
        const EarlierMatch earlier = part.loudness ? EarlierMatch::Redo : EarlierMatch::Keep;
        const std::string problem =
            errorIn([&] { matchVersions(stimuli, *target, job.quiet(), earlier); });
        if (!problem.empty()) {
            fail("The loudness of '{}' cannot be matched. {}", item.name, problem);
        }
    }
    return stimuli;
}

PendingItem::PendingItem(const std::filesystem::path& folder, const PlannedPart& part,
                         const PlannedItem& item, const StoredAudio& stored, const Job& job,
                         std::optional<double> level) {
    // Smaller anchors are better made here, where several items are worked on at once.
    constexpr std::size_t kLargeSoundBytes = 20'000'000;
    // Matching needs all versions at once.
    if (levellingOf(part).loudness) {
        m_stimuli = prepareItem(folder, part, item, stored, job, level);
        return;
    }
    m_stimuli = prepareVersions(folder, part, item, stored, job);
    for (const std::string_view name : possibleAnchors(m_stimuli.front(), part.settings)) {
        if (m_stimuli.front().sound.samples().size_bytes() < kLargeSoundBytes) {
            m_stimuli.push_back(anchorOf(m_stimuli.front(), name, job));
        } else {
            m_unmadeAnchors.push_back(name);
        }
    }
}

void PendingItem::handOver(const Job& job, const std::function<void(const Stimulus&)>& take) && {
    std::ranges::for_each(m_stimuli, take);
    const Stimulus reference = std::move(m_stimuli.front());
    m_stimuli.clear();
    for (const std::string_view name : m_unmadeAnchors) {
        take(anchorOf(reference, name, job));
    }
}

CommonLevel findCommonLevel(const std::filesystem::path& folder, const PlannedPart& part,
                            const StoredAudio& stored, const Job& job) {
    if (!part.isMatchedAcrossItems() || part.items.empty()) {
        return {};
    }
    if (!part.loudness) {
        // Whatever joins stored versions is brought to their level.
        for (const PlannedItem& item : part.items) {
            for (const PlannedFile* file : item.versions()) {
                if (const auto level =
                        file->stored ? levelOfMatch(file->stored->steps) : std::nullopt) {
                    return {*level + part.furtherGainDb.value()};
                }
            }
        }
        return {};
    }
    std::vector<double> levels(part.items.size());
    forEachInParallel(levels.size(), job, phrase("Measuring the loudness"), [&](std::size_t index) {
        levels[index] =
            levelOfMatch(prepareItem(folder, part, part.items[index], stored, job).front().steps)
                .value();
    });
    const auto lowest = std::ranges::min_element(levels);
    return {*lowest, &part.items[lowest - levels.begin()]};
}

} // namespace auricle
