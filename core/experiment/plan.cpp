#include "core/experiment/plan.h"

#include "core/error.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

void checkVersions(const PlannedItem& item, const PartSettings& settings, std::string_view source) {
    const bool needsReference = settings.needsReference() ||
                                std::ranges::any_of(item.conditions, [](const PlannedFile& file) {
                                    return file.recipe.has_value();
                                });
    if (needsReference && !item.reference.isGiven()) {
        fail("{}: item '{}' has no reference. Give it one.", source, item.name);
    }
    if (item.versions().size() <
        std::min<std::size_t>(settings.method->trials.hiddenCount.value_or(2), 2) +
            (settings.openReference ? 1 : 0)) {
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
    checkVersions(item, settings, source);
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

void checkScale(const PartSettings& settings, std::string_view source) {
    if (const std::size_t labels = settings.ownScale.labels.size();
        labels == 1 || labels > limits::kMaxScaleLabels) {
        fail("{}: a scale takes from 2 to {} labels, and this one has {}. Add or remove some.",
             source, limits::kMaxScaleLabels, labels);
    }
    if (settings.scale().bottom >= settings.scale().top) {
        fail("{}: the top of the scale is not above its bottom. Raise it.", source);
    }
}

void checkSettings(const PartSettings& settings, std::string_view source) {
    std::set<std::string> names;
    for (const std::string& attribute : settings.attributeNames()) {
        if ((attribute.empty() && !settings.attributes.empty()) ||
            !names.insert(asciiLower(attribute)).second) {
            fail("{}: the attribute '{}' has no name or that of another. Give it one of its own.",
                 source, attribute);
        }
        checkScale(settings.forAttribute(attribute), source);
    }
    if (!settings.training && !settings.practice.empty()) {
        fail(
            "{}: it has items for practice, but its training is off. Turn that on, or remove them.",
            source);
    }
    if (settings.passPercent && !settings.method->scoring.isRight) {
        fail("{}: the method {} has no right answers, so it cannot qualify listeners. Remove its "
             "pass mark.",
             source, settings.method->key);
    }
}

const PlannedItem& itemNamed(const PlannedPart& part, const std::string& name,
                             std::string_view source) {
    const auto item = std::ranges::find(part.items, name, &PlannedItem::name);
    if (item == part.items.end()) {
        fail("{}: there is no item '{}' to serve for practice or as a check. Add it, or correct "
             "the name.",
             source, name);
    }
    return *item;
}

void checkCheck(const Check& check, const PlannedPart& part, std::string_view source) {
    const PartSettings& settings = part.settings;
    const PlannedItem& item = itemNamed(part, check.item, source);
    if (std::ranges::count(settings.practice, check.item) +
            std::ranges::count(settings.checks, check.item, &Check::item) >
        1) {
        fail("{}: the item '{}' serves twice for practice or as a check. Keep one of the two.",
             source, check.item);
    }
    if (!item.find(check.condition) || (settings.openReference && check.condition == kReference)) {
        fail("{}: the check '{}' has no graded version '{}'. Name one as its 'condition'.", source,
             check.item, check.condition);
    }
    const std::vector<std::string> attributes = settings.attributeNames();
    if (!check.attribute.empty() && std::ranges::count(attributes, check.attribute) == 0) {
        fail("{}: the check '{}' names the attribute '{}', which the part lacks. Correct the name.",
             source, check.item, check.attribute);
    }
    if (const Scale scale =
            settings.forAttribute(check.attribute.empty() ? attributes.back() : check.attribute)
                .scale();
        check.answer < scale.bottom || check.answer > scale.top) {
        fail("{}: the answer of the check '{}' is off the scale of {} to {}. Correct it.", source,
             check.item, scale.bottom, scale.top);
    }
    const auto looksAlike = [&](const PlannedItem& other) {
        return settings.isTestItem(other.name) && other.versions().size() == item.versions().size();
    };
    if (!settings.method->trials.hiddenCount && std::ranges::none_of(part.items, looksAlike)) {
        fail("{}: the check '{}' would stand out by its number of versions. Give it as many as the "
             "other items have.",
             source, check.item);
    }
}

/// Returns the number of trials that a listener gets.
std::size_t checkPart(const PlannedPart& part, std::string_view source) {
    checkSettings(part.settings, source);
    std::size_t distinct = 0;
    std::size_t tested = 0;
    for (const PlannedItem& item : part.items) {
        checkItem(item, part.settings, source);
        if (part.settings.isTestItem(item.name)) {
            distinct += part.settings.distinctTrials(item.versions().size());
            ++tested;
        }
    }
    for (const std::string& name : part.settings.practice) {
        itemNamed(part, name, source);
    }
    if (tested == 0 && !part.items.empty()) {
        fail("{}: all of its items are for practice or checks. Add one to be tested.", source);
    }
    for (const Check& check : part.settings.checks) {
        checkCheck(check, part, source);
    }
    if (distinct > limits::kMaxDistinctTrials) {
        fail("{}: it has more than the limit of {} trials. Split it into several studies.", source,
             limits::kMaxDistinctTrials);
    }
    return part.settings.presentedTrials(distinct, tested);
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
    const std::vector<std::string> all = part.testedConditions();
    for (const PlannedItem& item : part.items) {
        const std::size_t lacking =
            part.settings.isTestItem(item.name) ? all.size() - item.conditions.size() : 0;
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

std::vector<std::string> PlannedPart::testedConditions() const {
    PlannedPart tested = *this;
    std::erase_if(tested.items,
                  [this](const PlannedItem& item) { return !settings.isTestItem(item.name); });
    return tested.conditions();
}

bool PlannedPart::isMatchedAcrossItems() const {
    return settings.method->trials.hiddenCount == 1 ||
           std::ranges::none_of(items,
                                [](const PlannedItem& item) { return item.reference.isGiven(); });
}

Plan planOf(const Study& study) {
    Plan plan{.title = study.title,
              .seed = study.seed,
              .restAfter = study.restAfter,
              .forms = study.forms,
              .fullScaleSplDb = study.fullScaleSplDb,
              .details = study.details};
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
                .forms = plan.forms,
                .details = plan.details};
    for (const PlannedPart& part : plan.parts) {
        study.parts.push_back({part.settings});
        if (part.loudness && !part.loudness->meter.calibration.isAssumed) {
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
        trials += checkPart(part, source);
        if (trials > limits::kMaxTrials) {
            fail("{}: a listener would get more than the limit of {} trials. Give each a share "
                 "with 'trials_per_listener', or split it into several studies.",
                 source, limits::kMaxTrials);
        }
        warnOfGaps(part, warnings);
    }
    return warnings;
}

bool PlannedPart::changesAudio() const {
    return loudness || gainDb != Decibels() || furtherGainDb != Decibels() ||
           std::ranges::any_of(items, [](const PlannedItem& item) {
               return std::ranges::any_of(item.versions(),
                                          [](const PlannedFile* file) { return !file->stored; });
           });
}

} // namespace auricle
