#include "core/experiment/plan.h"

#include "core/error.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

void checkVersions(const PlannedItem& item, Method method, std::string_view source) {
    const bool needsReference = method->material.reference != ReferenceUse::Optional ||
                                std::ranges::any_of(item.conditions, [](const PlannedFile& file) {
                                    return file.recipe.has_value();
                                });
    if (needsReference && !item.reference.isGiven()) {
        fail("{}: item '{}' has no reference. Give it one.", source, item.name);
    }
    if (item.versions().size() < 2) {
        fail("{}: item '{}' has only a reference or one version. Add at least one condition.",
             source, item.name);
    }
    for (const PlannedFile& file : item.conditions) {
        if (isReservedCondition(file.condition)) {
            fail("{}: '{}' is a reserved condition name, as Auricle adds the hidden reference and "
                 "the anchors itself. Rename or remove {}.",
                 file.place.empty() ? source : file.place, file.condition, file.path.string());
        }
    }
}

void checkItem(const PlannedItem& item, const PartSettings& settings, std::string_view source) {
    checkVersions(item, settings.method, source);
    const std::size_t graded = item.versions().size() + settings.madeAnchors().size();
    if (settings.method->trials.hiddenCount.value_or(graded) > limits::kMaxGradedSignals) {
        fail("{}: item '{}' would have {} graded signals, and the limit is {}. Spread its "
             "conditions over several parts.",
             source, item.name, graded, limits::kMaxGradedSignals);
    }
    if (!settings.baseline.empty() && !item.find(settings.baseline)) {
        fail("{}: item '{}' lacks the baseline '{}'. Add it, or choose another baseline.", source,
             item.name, settings.baseline);
    }
    for (const std::string& anchor : {settings.anchors.low, settings.anchors.mid}) {
        if (settings.method->material.anchors && !anchor.empty() && anchor != kLowAnchor &&
            anchor != kMidAnchor && (anchor == kReference || !item.find(anchor))) {
            fail("{}: item '{}' has no condition '{}' to serve as an anchor. Add it, or choose "
                 "another anchor.",
                 source, item.name, anchor);
        }
    }
}

void checkSettings(const PartSettings& settings, std::string_view source) {
    if (const std::size_t labels = settings.ownScale.labels.size();
        labels == 1 || labels > limits::kMaxScaleLabels) {
        fail("{}: a scale takes from 2 to {} labels, and this one has {}. Add or remove some.",
             source, limits::kMaxScaleLabels, labels);
    }
    if (settings.scale().bottom >= settings.scale().top) {
        fail("{}: the top of the scale is not above its bottom. Raise it.", source);
    }
    if (settings.passPercent && !settings.method->scoring.isRight) {
        fail("{}: the method {} has no right answers, so it cannot qualify listeners. Remove its "
             "pass mark.",
             source, settings.method->key);
    }
}

void checkQuestions(const std::vector<Question>& questions, std::string_view source) {
    std::set<std::string> names;
    for (const Question& question : questions) {
        if (question.name.empty() || !names.insert(asciiLower(question.name)).second) {
            fail("{}: the question '{}' has no name or that of another. Give it one of its own.",
                 source, question.label);
        }
        if (question.kind == Question::Kind::Choice && question.choices.size() < 2) {
            fail("{}: the question '{}' needs at least two choices. Add some.", source,
                 question.name);
        }
        if (question.least && question.most && *question.least > *question.most) {
            fail("{}: the question '{}' has its least value above its greatest. Swap them.", source,
                 question.name);
        }
    }
}

void warnOfGaps(const PlannedPart& part, std::vector<std::string>& warnings) {
    constexpr std::size_t kMaxNamed = 5;
    const std::vector<std::string> all = part.conditions();
    for (const PlannedItem& item : part.items) {
        const std::size_t lacking = all.size() - item.conditions.size();
        if (lacking > kMaxNamed) {
            warnings.push_back(
                phrase("Item '{}' lacks {} conditions that other items have.", item.name, lacking));
        } else if (lacking > 0) {
            std::vector<std::string> missing = all;
            std::erase_if(missing,
                          [&](const std::string& name) { return item.find(name) != nullptr; });
            warnings.push_back(
                phrase("Item '{}' lacks {}, which other items have.", item.name, listed(missing)));
        }
    }
}

} // namespace

std::vector<const PlannedFile*> PlannedItem::versions() const {
    std::vector<const PlannedFile*> all;
    if (reference.isGiven()) {
        all.push_back(&reference);
    }
    for (const PlannedFile& file : conditions) {
        all.push_back(&file);
    }
    return all;
}

const PlannedFile* PlannedItem::find(std::string_view condition) const {
    if (condition == kReference) {
        return reference.isGiven() ? &reference : nullptr;
    }
    const auto file = std::ranges::find(conditions, condition, &PlannedFile::condition);
    return file == conditions.end() ? nullptr : &*file;
}

std::vector<std::string> PlannedPart::conditions() const {
    std::set<std::string_view> seen;
    std::vector<std::string> names;
    for (const PlannedItem& item : items) {
        for (const PlannedFile& file : item.conditions) {
            if (seen.insert(file.condition).second) {
                names.push_back(file.condition);
            }
        }
    }
    return names;
}

Plan planOf(const Study& study) {
    Plan plan{.title = study.title,
              .seed = study.seed,
              .restAfter = study.restAfter,
              .forms = study.forms,
              .fullScaleSplDb = study.fullScaleSplDb};
    for (const StudyPart& part : study.parts) {
        PlannedPart& planned = plan.parts.emplace_back(PlannedPart{part.settings});
        for (const StudyItem& item : part.items) {
            PlannedItem& row = planned.items.emplace_back(PlannedItem{item.name});
            for (const StudyStimulus& stimulus : item.stimuli) {
                const PlannedFile file{.condition = stimulus.condition, .stored = stimulus};
                if (stimulus.condition == kReference) {
                    row.reference = file;
                } else if (!isReservedCondition(stimulus.condition)) {
                    row.conditions.push_back(file);
                }
            }
        }
    }
    return plan;
}

Study outlineOf(const Plan& plan) {
    Study study{.title = plan.title,
                .seed = plan.seed.value_or(freshSeed()),
                .restAfter = plan.restAfter,
                .fullScaleSplDb = plan.fullScaleSplDb,
                .forms = plan.forms};
    for (const PlannedPart& part : plan.parts) {
        study.parts.push_back({part.settings});
        if (part.loudness &&
            part.loudness->meter.calibration.fullScaleSplDb != kDefaultFullScaleSplDb) {
            study.fullScaleSplDb = part.loudness->meter.calibration.fullScaleSplDb;
        }
    }
    return study;
}

std::vector<std::string> checkPlan(const Plan& plan, std::string_view source) {
    checkQuestions(plan.forms.questions, source);
    std::vector<std::string> warnings;
    std::size_t trials = 0;
    for (const PlannedPart& part : plan.parts) {
        checkSettings(part.settings, source);
        for (const PlannedItem& item : part.items) {
            checkItem(item, part.settings, source);
            trials += part.settings.repeats * part.settings.distinctTrials(item.versions().size());
        }
        if (trials > limits::kMaxTrials) {
            fail("{}: it has more than the limit of {} trials. Split it into several studies.",
                 source, limits::kMaxTrials);
        }
        warnOfGaps(part, warnings);
    }
    return warnings;
}

} // namespace auricle
