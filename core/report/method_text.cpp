#include "core/report/method_text.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"
#include "core/version.h"

#include <algorithm>

namespace auricle {
namespace {

class Paragraph {
public:
    Paragraph& operator<<(const std::string& sentence) {
        m_text += (m_text.empty() || sentence.empty() ? "" : " ") + sentence;
        return *this;
    }
    const std::string& text() const { return m_text; }

private:
    std::string m_text;
};

std::string describeHiddenSignals(const PartRatings& part) {
    std::vector<std::string> hidden;
    if (!part.roles.reference.empty()) {
        hidden.push_back(phrase("a hidden reference"));
    }
    for (const std::string& anchor : {part.roles.lowAnchor, part.roles.midAnchor}) {
        if (anchor == kLowAnchor || anchor == kMidAnchor) {
            hidden.push_back(phrase("a {} kHz low-pass anchor", anchor == kLowAnchor ? 3.5 : 7.0));
        } else if (!anchor.empty()) {
            hidden.push_back(phrase("an anchor ('{}')", anchor));
        }
    }
    hidden.insert(hidden.begin(), counted("{} system", part.conditions.size() - hidden.size()));
    return phrase("Listeners graded {} on a scale from {} to {}.", listed(hidden),
                  part.scale.bottom, part.scale.top);
}

void describeTask(Paragraph& text, const PartRatings& part) {
    const std::size_t count = part.conditions.size();
    switch (part.method) {
    case Method::Mushra:
        text << phrase("The test was based on MUSHRA (ITU-R BS.1534-3).")
             << describeHiddenSignals(part);
        break;
    case Method::Mushr:
        text << phrase("The test was a multi-stimulus comparison without anchors.")
             << describeHiddenSignals(part);
        break;
    case Method::Bs1116:
        text << phrase("The test was based on the triple-stimulus method with hidden reference "
                       "(ITU-R BS.1116-3).")
             << phrase(
                    "Listeners graded {} against the reference on the five-grade impairment scale.",
                    counted("{} system", count));
        break;
    case Method::Abx:
        text << phrase("The test was an ABX test. Listeners tried to tell the reference from {}.",
                       counted("{} condition", count));
        break;
    case Method::Paired:
        text << phrase("The test was a paired comparison based on ITU-R BS.1284.")
             << (part.baseline.empty()
                     ? phrase("Listeners compared {} on a scale from {} to {}.",
                              counted("{} pair", count), part.scale.bottom, part.scale.top)
                     : phrase("Listeners compared {} with '{}' on a scale from {} to {}.",
                              counted("{} condition", count), part.baseline, part.scale.bottom,
                              part.scale.top));
        break;
    }
    if (!part.labels.empty()) {
        text << phrase("From the top down, the scale was labelled {}.",
                       listed(part.grading().labels));
    }
}

void describeItems(Paragraph& text, std::size_t count, const StudyPart* material) {
    const std::string items = counted("{} item", count);
    if (!material || material->items.empty()) {
        text << phrase("It used {}.", items);
        return;
    }
    const auto [least, most] = std::ranges::minmax_element(
        material->items, {}, [](const StudyItem& item) { return item.reference().length(); });
    const std::string shortest = formatFixed(least->reference().length().count(), 1);
    const std::string longest = formatFixed(most->reference().length().count(), 1);
    text << (shortest == longest ? phrase("It used {} of {} s.", items, longest)
                                 : phrase("It used {} of {} to {} s.", items, shortest, longest));
    if (const ProcessingStep* const model =
            material->items.front().reference().findStep("loudness-model")) {
        text << phrase("The versions of each item were matched in {}.",
                       translatedRecord(model->description));
    }
}

void describeSession(Paragraph& text, const StudyPart& material) {
    const PartSettings& settings = material.settings;
    if (settings.training) {
        text << phrase("Training, with the material and a practice trial, came first.");
    }
    if (settings.presentedTrials(material.distinctTrials()) <
        settings.repeats * material.distinctTrials()) {
        text << phrase("Each listener got a random {} of the {} distinct trials.",
                       settings.trialsPerListener, material.distinctTrials());
    }
    if (settings.repeats > 1) {
        text << phrase("Each trial was presented {} times.", settings.repeats);
    }
    // In the order of TrialOrder.
    const std::array orders{phrase("The order of the trials was randomised for each listener."),
                            phrase("The orders of the trials were rows of a Williams square."),
                            phrase("All listeners got the trials in the same order.")};
    text << orders.at(static_cast<std::size_t>(settings.order))
         << (settings.method == Method::Paired
                 ? phrase("The sides within a pair alternated over items, repeats and listeners.")
                 : phrase("The positions of the signals were random."))
         << (settings.restartOnSwitch
                 ? phrase("A switch restarted the excerpt, with 5 ms raised-cosine fades.")
                 : phrase("Switching used 5 ms raised-cosine fades."));
    if (!settings.looping) {
        text << phrase("Looping was off.");
    }
}

bool wasRunInAuricle(const PartRatings& part) {
    return std::ranges::all_of(part.ratings, [](const Rating& rating) {
        return rating.context && rating.context->playback.rateHz > 0;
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
    if (attrition.withdrawn > 0) {
        text << phrase("The grades of {} who withdrew are left out.",
                       counted("{} listener", attrition.withdrawn));
    }
}

} // namespace

std::string describeProcedure(const PartAnalysis& part, const StudyPart* material) {
    Paragraph text;
    describeTask(text, part.source);
    describeItems(text, part.items.size(), material);
    if (material && wasRunInAuricle(part.source)) {
        describeSession(text, *material);
    }
    return text.text();
}

std::string describeScreening(const PartAnalysis& part, bool simulated) {
    const Screening& screening = part.screening;
    Paragraph text;
    describeAttrition(text, part.source.attrition);
    text << phrase("The panel had {}.", countedListeners(screening.listeners.size(), simulated));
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

std::string describeStatistics(const PartAnalysis& part, const AnalysisOptions& options) {
    const std::string confidence = formatPercent(options.confidence);
    if (part.source.method == Method::Abx) {
        return phrase("Answers were pooled over listeners and items, given Clopper-Pearson {} "
                      "intervals, and compared with guessing by exact one-sided binomial tests, "
                      "uncorrected for their number.",
                      confidence);
    }
    Paragraph text;
    if (part.source.method == Method::Bs1116) {
        text << phrase("Scores are subjective difference grades (SDG), the system's grade minus "
                       "the hidden reference's.");
    }
    text << (options.perListener
                 ? phrase("Means are given with {} t intervals, from one mean per listener.",
                          confidence)
                 : phrase("Means are given with {} t intervals, pooled over listeners and items.",
                          confidence));
    if (part.source.method == Method::Paired) {
        text << phrase("Each pair was tested against no preference by a two-sided t-test on the "
                       "listeners' means, with {}'s correction.",
                       options.correction == Correction::Holm ? "Holm" : "Hochberg");
    }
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

std::string methodsParagraph(const Analysis& analysis, const PartAnalysis& part,
                             const StudyPart* material) {
    Paragraph text;
    text << describeProcedure(part, material) << describeScreening(part, analysis.simulated)
         << describeStatistics(part, analysis.options)
         << (wasRunInAuricle(part.source)
                 ? phrase("The test was run and analysed with Auricle {}.", programVersion())
                 : phrase("The ratings were analysed with Auricle {}.", programVersion()));
    return text.text();
}

} // namespace auricle
