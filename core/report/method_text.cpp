#include "core/report/method_text.h"

#include "core/report/phrases.h"
#include "core/text.h"
#include "core/version.h"

#include <fmt/format.h>

#include <algorithm>

namespace auricle {
namespace {

std::string describeMultiStimulusTrial(const PartRatings& part) {
    std::vector<std::string> hidden;
    if (!part.roles.reference.empty()) {
        hidden.emplace_back("a hidden reference");
    }
    for (const std::string& anchor : {part.roles.lowAnchor, part.roles.midAnchor}) {
        if (anchor == kLowAnchor || anchor == kMidAnchor) {
            hidden.push_back(
                fmt::format("a {} kHz low-pass anchor", anchor == kLowAnchor ? 3.5 : 7.0));
        } else if (!anchor.empty()) {
            hidden.push_back(fmt::format("an anchor ('{}')", anchor));
        }
    }
    hidden.insert(hidden.begin(), counted(part.conditions.size() - hidden.size(), "system"));
    return fmt::format("Listeners graded {} on a scale from {} to {}", listed(hidden),
                       part.scale.bottom, part.scale.top);
}

std::string describeTask(const PartRatings& part) {
    switch (part.method) {
    case Method::Mushra:
        return "The test was based on MUSHRA (ITU-R BS.1534-3). " +
               describeMultiStimulusTrial(part);
    case Method::Mushr:
        return "The test was a multi-stimulus comparison without anchors. " +
               describeMultiStimulusTrial(part);
    case Method::Bs1116:
        return fmt::format(
            "The test was based on the triple-stimulus method with hidden reference (ITU-R "
            "BS.1116-3). "
            "Listeners graded {} against the reference on the five-grade impairment scale",
            counted(part.conditions.size(), "system"));
    case Method::Abx:
        break;
    }
    return fmt::format("The test was an ABX test. Listeners tried to tell the reference from {}",
                       counted(part.conditions.size(), "condition"));
}

std::string describeLengths(const StudyPart& material) {
    std::vector<double> seconds;
    seconds.reserve(material.items.size());
    for (const StudyItem& item : material.items) {
        seconds.push_back(toSeconds(item.reference().frames, item.reference().rateHz).count());
    }
    const std::string shortest = formatFixed(std::ranges::min(seconds), 1);
    const std::string longest = formatFixed(std::ranges::max(seconds), 1);
    return shortest == longest ? fmt::format(" of {} s", longest)
                               : fmt::format(" of {} to {} s", shortest, longest);
}

std::string describeMatching(const StudyPart& material) {
    const std::vector<ProcessingStep>& steps = material.items.front().reference().steps;
    const auto model = std::ranges::find(steps, "loudness-model", &ProcessingStep::kind);
    return model == steps.end()
               ? ""
               : fmt::format(" The versions of each item were matched in {}.", model->description);
}

bool wasRunInAuricle(const PartRatings& part) {
    return std::ranges::all_of(part.ratings, [](const Rating& rating) {
        return rating.context && rating.context->playback.rateHz > 0;
    });
}

std::string describeAnova(const PartAnalysis& part) {
    if (part.anova.empty()) {
        return {};
    }
    std::vector<std::string> multivariate;
    std::size_t tested = 0;
    for (const AnovaEffect& effect : part.anova) {
        tested += effect.tests ? 1 : 0;
        if (effect.tests && effect.tests->usesMultivariate()) {
            multivariate.push_back(effect.name == "condition:item" ? "the interaction"
                                                                   : effect.name);
        }
    }
    std::string test = "the Huynh-Feldt correction";
    if (!multivariate.empty()) {
        test = multivariate.size() == tested
                   ? "the multivariate test"
                   : fmt::format("the multivariate test for {} and otherwise {}",
                                 listed(multivariate), test);
    }
    return tested == 0
               ? ""
               : fmt::format(" A repeated-measures ANOVA with {} used {}.",
                             part.anova.size() > 1 ? "the factors condition and item"
                                                   : "the factor " + part.anova.front().name,
                             test);
}

} // namespace

std::string describeProcedure(const PartAnalysis& part, const StudyPart* material) {
    std::string text =
        fmt::format("{}, using {}{}.", describeTask(part.source),
                    counted(part.items.size(), "item"), material ? describeLengths(*material) : "");
    text += material ? describeMatching(*material) : "";
    if (material && wasRunInAuricle(part.source)) {
        text += material->settings.training
                    ? " Training, with the material and a practice trial, came first."
                    : "";
        text += " The order of the trials and the positions of the signals were randomised for "
                "each listener, and "
                "switching used 5 ms raised-cosine fades.";
    }
    return text;
}

std::string describeScreening(const PartAnalysis& part, bool simulated) {
    const Screening& screening = part.screening;
    std::string text =
        fmt::format("The panel had {}.", counted(screening.listeners.size(),
                                                 simulated ? "simulated listener" : "listener"));
    text += screening.criteria.empty() ? " No screening rule was applied."
                                       : fmt::format(" Post-screening excluded anyone who {}.",
                                                     fmt::join(screening.criteria, ", or "));
    if (const auto exempt = std::ranges::count(screening.items, true, &ItemScreening::exempt);
        exempt > 0) {
        text +=
            fmt::format(" The anchor rule left out {} on which many listeners graded it that high.",
                        counted(exempt, "item"));
    }
    if (const auto overruled =
            std::ranges::count(screening.listeners, true, &ListenerScreening::overruled);
        overruled > 0) {
        text += fmt::format(" The experimenter overruled the outcome for {}.",
                            counted(overruled, "listener"));
    }
    if (screening.leftNobody) {
        return text + " That would have left nobody, so the results are unscreened.";
    }
    const std::size_t excluded = screening.listeners.size() - screening.keptCount();
    if (excluded > 0) {
        return text + fmt::format(" This removed {} and left {}.", excluded, screening.keptCount());
    }
    return screening.criteria.empty() ? text : text + " Nobody was excluded.";
}

std::string describeStatistics(const PartAnalysis& part, const AnalysisOptions& options) {
    if (part.source.method == Method::Abx) {
        return fmt::format(
            "Answers were pooled over listeners and items, given Clopper-Pearson {} intervals, and "
            "compared "
            "with guessing by exact one-sided binomial tests, uncorrected for their number.",
            formatPercent(options.confidence));
    }
    std::string text = fmt::format(
        "{}Means are given with {} t intervals, {}.{}",
        part.source.method == Method::Bs1116 ? "Scores are subjective difference grades (SDG), the "
                                               "system's grade minus the hidden reference's. "
                                             : "",
        formatPercent(options.confidence),
        options.perListener ? "from one mean per listener" : "pooled over listeners and items",
        describeAnova(part));
    if (!part.contrasts.empty()) {
        text += fmt::format(
            " All pairs of conditions were compared{} by two-sided {} at α = {}.",
            options.contrastTest == ContrastTest::Permutation ? "" : ", on the listeners' means,",
            contrastMethod(options), options.alpha);
    }
    return text;
}

std::string methodsParagraph(const Analysis& analysis, const PartAnalysis& part,
                             const StudyPart* material) {
    return fmt::format(
        "{} {} {} The {} with Auricle {}.", describeProcedure(part, material),
        describeScreening(part, analysis.simulated), describeStatistics(part, analysis.options),
        wasRunInAuricle(part.source) ? "test was run and analysed" : "ratings were analysed",
        programVersion());
}

} // namespace auricle
