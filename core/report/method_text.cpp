#include "core/report/method_text.h"

#include "core/language.h"
#include "core/report/model_tables.h"
#include "core/report/phrases.h"
#include "core/report/setup_tables.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "core/version.h"

#include <algorithm>

namespace auricle {
namespace {

void describeItems(Paragraph& text, std::size_t count, const StudyPart* material) {
    const std::string items = counted("{} item", count);
    if (material == nullptr || material->testItems().empty()) {
        text << phrase("It used {}.", items);
        return;
    }
    Interval seconds{limits::kMaxStimulusLength.count(), 0};
    for (const StudyItem* item : material->testItems()) {
        for (const StudyStimulus& stimulus : item->stimuli) {
            seconds = {std::min(seconds.low, stimulus.length().count()),
                       std::max(seconds.high, stimulus.length().count())};
        }
    }
    const std::string shortest = formatFixed(seconds.low, 1);
    const std::string longest = formatFixed(seconds.high, 1);
    text << (shortest == longest ? phrase("It used {} of {} s.", items, longest)
                                 : phrase("It used {} of {} to {} s.", items, shortest, longest));
    if (const ProcessingStep* const model =
            material->items.front().reference().findStep(StepKind::LoudnessModel)) {
        text << phrase("The versions of each item were matched in {}.", model->fact.text());
    }
}

void describePlayback(Paragraph& text, const StudyPart& material) {
    const PartSettings& settings = material.settings;
    const bool alternates = settings.method->trials.alternatesSides;
    if (settings.playsInTurn()) {
        text << (alternates
                     ? phrase(
                           "The order within a pair alternated over items, repeats and listeners.")
                     : "")
             << phrase("Each trial played through before it could be answered, and could be heard "
                       "again.");
        return;
    }
    text << (alternates
                 ? phrase("The sides within a pair alternated over items, repeats and listeners.")
                 : phrase("The positions of the signals were random."))
         << (settings.openReference ? phrase("A reference could be heard, and was not judged.")
                                    : "")
         << (settings.restartOnSwitch || !material.isSynchronous()
                 ? phrase("A switch restarted the excerpt, with 5 ms raised-cosine fades.")
                 : phrase("Switching used 5 ms raised-cosine fades."))
         << (settings.looping ? "" : phrase("Looping was off."));
    if (!settings.screen().allowsTies) {
        text << phrase("Ties were not allowed.");
    } else if (settings.ties) {
        text << phrase("Ties were allowed.");
    }
}

std::string describeQuestion(const StudyPart& material, const std::string& attribute) {
    const std::string question =
        normalName(material.settings.forAttribute(attribute).screen().question);
    return question.empty() ? "" : phrase("The question was: “{}”", question);
}

std::string describeLabels(const PartRatings& part) {
    return part.ownScale.hasLabels() ? phrase("From the top down, the scale was labelled {}.",
                                              listed(part.grading().labels))
                                     : "";
}

void describeSession(Paragraph& text, const StudyPart& material, const std::string& attribute) {
    const PartSettings& settings = material.settings;
    text << describeQuestion(material, attribute);
    if (const std::vector<std::string> names = settings.attributeNames(); names.size() > 1) {
        text << phrase("Each trial asked for the attributes {}, in an order that was balanced "
                       "across listeners.",
                       listed(names));
        text << (isOverallQuality(names.back()) ? phrase("'{}' always came last.", names.back())
                                                : "");
    }
    if (settings.training) {
        const bool isOnlyPractice =
            settings.playsInTurn() || settings.eachItemOnce || !settings.practice.empty();
        text << (isOnlyPractice
                     ? phrase("Practice, which did not count, came first.")
                     : phrase("Training, with the material and a practice trial, came first."));
    }
    if (const std::size_t share =
            settings.shareOf(material.distinctTrials(), material.testItems().size());
        share < material.distinctTrials()) {
        text << phrase("Each listener got {} of the {} distinct trials.", share,
                       material.distinctTrials())
             << (settings.eachItemOnce
                     ? phrase("A Latin square gave them no item in more than one trial.")
                     : "");
    }
    if (!settings.checks.empty()) {
        text << phrase(
            "Gold and trap trials, {} in all, were mixed in and left out of the results.",
            settings.checks.size());
    }
    if (settings.repeats > 1) {
        text << phrase("Each trial was presented {} times.", settings.repeats);
    }
    const std::map<TrialOrder, Text> orders{
        {TrialOrder::Random, marked("The order of the trials was randomised for each listener.")},
        {TrialOrder::Balanced, marked("The orders of the trials were rows of a Williams square.")},
        {TrialOrder::Fixed, marked("All listeners got the trials in the same order.")}};
    text << translated(orders.at(settings.order));
    text << (settings.allowsBack
                 ? phrase("Listeners could go back one trial, and their last answer counted.")
                 : "");
    describePlayback(text, material);
}

bool wasRunInAuricle(const PartRatings& part) {
    const auto isFromBooth = [](const Rating& rating) {
        return rating.context && rating.context->playback.rateHz > 0;
    };
    return (part.remoteListeners.empty() || std::ranges::any_of(part.ratings, isFromBooth)) &&
           std::ranges::all_of(part.ratings, [&](const Rating& rating) {
               return isFromBooth(rating) || part.remoteListeners.contains(rating.listener);
           });
}

std::string describeAnova(const PartAnalysis& part) {
    std::vector<std::string> multivariate;
    std::size_t tested = 0;
    for (const AnovaEffect& effect : part.anova) {
        tested += effect.tests ? 1 : 0;
        if (effect.tests && effect.tests->usesMultivariate()) {
            multivariate.push_back(effect.name == "condition:item" ? phrase("the interaction")
                                                                   : effect.title());
        }
    }
    if (tested == 0) {
        return {};
    }
    std::string test = phrase("the Huynh-Feldt correction");
    if (!multivariate.empty()) {
        test = multivariate.size() == tested
                   ? phrase("the multivariate test")
                   : phrase("the multivariate test for {} and otherwise the Huynh-Feldt correction",
                            listed(multivariate));
    }
    return part.anova.size() > 1
               ? phrase("A repeated-measures ANOVA with the factors condition and item used {}.",
                        test)
               : phrase("A repeated-measures ANOVA with the factor {} used {}.",
                        part.anova.front().title(), test);
}

void describeAttrition(Paragraph& text, const Attrition& attrition) {
    if (attrition.passPercent) {
        text << phrase(
            "Qualification required {:g} % of its trials to be right; {} passed and {} did not.",
            *attrition.passPercent, attrition.admitted, attrition.notAdmitted);
    }
    if (attrition.pilots > 0) {
        text << phrase("Pilot runs, {} in all, are left out.", attrition.pilots);
    }
    if (attrition.withdrawn > 0) {
        text << phrase("The grades of {} who withdrew are left out.",
                       counted("{} listener", attrition.withdrawn));
    }
}

std::string describeStatistics(const PartAnalysis& part, const AnalysisOptions& options) {
    return (Paragraph() << part.source.method->reporting.describeStatistics(part, options)
                        << describeModel(part, options)
                        << (part.equivalence.empty() ? "" : transparencySentence(part, options)))
        .text();
}

} // namespace

std::string describeProcedure(const PartAnalysis& part, const StudyPart* material) {
    Paragraph text;
    text << part.source.method->reporting.describeTask(part.source) << describeLabels(part.source);
    describeItems(text, part.items.size(), material);
    if (material && wasRunInAuricle(part.source)) {
        describeSession(text, *material, part.source.attribute);
        text << describeMeasuredSwitching(part.source);
    }
    return text.text();
}

std::string describeScreening(const PartAnalysis& part, bool simulated) {
    const Screening& screening = part.screening;
    Paragraph text;
    describeAttrition(text, part.source.attrition);
    text << phrase("The panel had {}.", countedListeners(screening.listeners.size(), simulated));
    std::vector<std::string> remote;
    for (const ListenerScreening& listener : screening.listeners) {
        if (part.source.remoteListeners.contains(listener.listener)) {
            remote.push_back(listener.listener);
        }
    }
    if (!remote.empty()) {
        text << phrase(
            "Of these, {} listened remotely in webMUSHRA, with equipment of their own: {}.",
            remote.size(), listed(remote));
    }
    std::string criteria;
    for (const std::string& criterion : screening.criteria) {
        criteria = criteria.empty() ? criterion : phrase("{}, or {}", criteria, criterion);
    }
    text << (criteria.empty() ? phrase("No screening rule was applied.")
                              : phrase("Post-screening excluded anyone who {}.", criteria));
    if (const auto exempt = std::ranges::count(screening.items, true, &ItemScreening::exempt);
        exempt > 0) {
        text << phrase("The anchor rule left out {} on which many listeners graded it that high.",
                       counted("{} item", exempt));
    }
    if (const auto overruled =
            std::ranges::count(screening.listeners, true, &ListenerScreening::overruled);
        overruled > 0) {
        text << phrase("The experimenter overruled the outcome for {}.",
                       counted("{} listener", overruled));
    }
    if (screening.dropsOutliers) {
        text << phrase("Votes at least {} standard deviations from their condition's mean were "
                       "left out, {} in all.",
                       kOutlyingZ, screening.droppedVotes);
    }
    const std::size_t excluded = screening.listeners.size() - screening.keptCount();
    if (screening.leftNobody) {
        text << phrase("That would have left nobody, so the results are unscreened.");
    } else if (excluded > 0) {
        text << phrase("This removed {} and left {}.", excluded, screening.keptCount());
    } else if (!criteria.empty()) {
        text << phrase("Nobody was excluded.");
    }
    return text.text();
}

std::string describeMeans(const AnalysisOptions& options) {
    const std::string confidence = formatPercent(options.confidence);
    return options.perListener
               ? phrase("Means are given with {} t intervals, from one mean per listener.",
                        confidence)
               : phrase("Means are given with {} t intervals, pooled over listeners and items.",
                        confidence);
}

std::string describeMeansAndContrasts(const PartAnalysis& part, const AnalysisOptions& options) {
    return (Paragraph() << describeMeans(options) << describeComparisons(part, options)).text();
}

std::string describeComparisons(const PartAnalysis& part, const AnalysisOptions& options) {
    Paragraph text;
    text << describeAnova(part);
    if (!part.contrasts.empty()) {
        text << (options.contrastTest == ContrastTest::Permutation
                     ? phrase("All pairs of conditions were compared by two-sided {} at α = {}.",
                              contrastMethod(options), options.alpha)
                     : phrase("All pairs of conditions were compared, on the listeners' means, by "
                              "two-sided {} at α = {}.",
                              contrastMethod(options), options.alpha));
    }
    return text.text();
}

std::vector<std::string> describeMethod(const Analysis& analysis, const PartAnalysis& part,
                                        const StudyPart* material) {
    Paragraph panel;
    panel << describeScreening(part, analysis.simulated)
          << (analysis.amendments.empty()
                  ? ""
                  : phrase("The study had {}, which its report lists.",
                           counted("{} amendment", analysis.amendments.size())));
    Paragraph statistics;
    statistics << describeStatistics(part, analysis.options)
               << (wasRunInAuricle(part.source)
                       ? phrase("The test was run and analysed with Auricle {}.", programVersion())
                       : phrase("The ratings were analysed with Auricle {}.", programVersion()));
    return {describeProcedure(part, material), panel.text(), statistics.text()};
}

std::string describeFurtherAttribute(const Analysis& analysis, const PartAnalysis& part,
                                     const PartAnalysis& first, const StudyPart* material) {
    const auto ifOther = [](const std::string& own, const std::string& common) {
        return own == common ? "" : own;
    };
    Paragraph text;
    text << phrase("The method was that of '{}'.", first.source.attribute)
         << (material && wasRunInAuricle(part.source)
                 ? describeQuestion(*material, part.source.attribute)
                 : "")
         << describeLabels(part.source)
         << ifOther(describeScreening(part, analysis.simulated),
                    describeScreening(first, analysis.simulated))
         << ifOther(describeStatistics(part, analysis.options),
                    describeStatistics(first, analysis.options));
    return text.text();
}

} // namespace auricle
