#include "core/report/findings.h"

#include "core/report/model_tables.h"
#include "core/report/phrases.h"
#include "core/stats/headline.h"
#include "core/stats/letters.h"
#include "core/stats/modelling.h"

namespace auricle {
namespace {

class FindingsWriter {
public:
    FindingsWriter(const PartAnalysis& part, const Analysis& analysis)
        : m_part(part),
          m_options(analysis.options),
          m_differences(leadingDifferences(part)),
          m_systems(bestFirst(leadingMeans(part), part)) {
        std::erase_if(m_systems, [isSystem = systemsOf(part.source)](const LeadingMean& mean) {
            return !isSystem[mean.condition];
        });
        m_text << phrase("The results rest on {} and {}.",
                         countedListeners(part.screening.keptCount(), analysis.simulated),
                         counted("{} item", part.items.size()));
    }

    std::string write() {
        if (!m_part.detectability.empty()) {
            addDetection();
        } else if (m_part.source.method->material.rivals) {
            addPreferences();
        } else if (!m_systems.empty()) {
            addExtremes();
            addDifferences();
            addReference();
        }
        addEquivalence();
        if (m_leavesOpen) {
            m_text << phrase("A difference that was not shown may still exist.");
        }
        return m_text.text();
    }

private:
    std::string withFigure(const LeadingMean& mean) const {
        const int decimals = meanDecimals(m_part.source);
        return phrase("{} ({}; {} {})", m_part.nameOf(mean.condition),
                      formatFixed(mean.summary.mean, decimals), intervalHeading(m_options),
                      formatInterval(mean.summary.interval, decimals));
    }

    /// Nothing if the two were not compared.
    std::optional<bool> differ(std::size_t a, std::size_t b) const {
        const auto found = std::ranges::find_if(m_differences, [&](const LeadingDifference& each) {
            return std::minmax(each.a, each.b) == std::minmax(a, b);
        });
        return found == m_differences.end() ? std::nullopt
                                            : std::optional(found->adjustedP < m_options.alpha);
    }

    void addExtremes() {
        m_text << (m_systems.size() == 1
                       ? phrase("The one system was {}.", withFigure(m_systems.front()))
                       : phrase("Of {}, the best mean was that of {}, and the worst that of {}.",
                                counted("{} system", m_systems.size()),
                                withFigure(m_systems.front()), withFigure(m_systems.back())));
    }

    void addDifferences() {
        if (m_part.screening.keptCount() < kFewestListenersForLetters) {
            m_text << phrase("The panel is too small to tell which of them differ.");
            return;
        }
        std::size_t tested = 0;
        std::size_t differing = 0;
        std::vector<std::string> close;
        for (auto first = m_systems.begin(); first != m_systems.end(); ++first) {
            for (auto second = first + 1; second != m_systems.end(); ++second) {
                const std::optional<bool> verdict = differ(first->condition, second->condition);
                tested += verdict ? 1 : 0;
                differing += verdict == true ? 1 : 0;
                if (first == m_systems.begin() && verdict != true) {
                    close.push_back(m_part.nameOf(second->condition));
                }
            }
        }
        if (tested == 0) {
            return;
        }
        const std::string best = m_part.nameOf(m_systems.front().condition);
        m_text << (close.empty()
                       ? phrase("{} was significantly better than every other system.", best)
                       : phrase("{} was not shown to be better than {}.", best, listed(close)));
        if (tested > 1) {
            m_text << phrase("{} of the {} pairs of systems differed significantly.", differing,
                             tested);
        }
        m_leavesOpen = m_leavesOpen || differing < tested;
        if (m_part.leadsWithModel) {
            m_text << phrase("These figures are the mixed model's.");
        } else if (m_part.mixed && m_part.mixed->items > 1) {
            m_text << phrase("That holds for these items; for other items too, the mixed model "
                             "shows a difference in {} of {}.",
                             std::ranges::count_if(m_part.mixed->pairs,
                                                   [this](const MarginalDifference& pair) {
                                                       return pair.adjustedP < m_options.alpha;
                                                   }),
                             counted("{} pair", m_part.mixed->pairs.size()));
        }
    }

    void addReference() {
        const std::size_t reference =
            std::ranges::find(m_part.conditions, m_part.source.roles.reference,
                              &ConditionResult::condition) -
            m_part.conditions.begin();
        const bool scoresAreLosses =
            m_part.source.method->material.reference == ReferenceUse::Partner;
        std::vector<std::string> close;
        for (const LeadingMean& mean : m_systems) {
            if (scoresAreLosses ? mean.summary.interval.value_or(Interval()).contains(0)
                                : differ(reference, mean.condition) == false) {
                close.push_back(m_part.nameOf(mean.condition));
            }
        }
        if (!close.empty()) {
            m_text << phrase("No difference from the reference was shown for {}.", listed(close));
            m_leavesOpen = true;
        }
    }

    void addPreferences() {
        const double even = displayOf(m_part, m_options).meansAxis.limit.value_or(0);
        std::vector<std::string> decided;
        std::vector<std::string> open;
        for (const LeadingMean& mean : m_systems) {
            const ConditionResult& result = m_part.conditions[mean.condition];
            auto [winner, loser] = m_part.pairs.empty()
                                       ? std::pair(result.condition, m_part.source.baseline)
                                       : m_part.pairs.at(result.condition);
            if (mean.summary.mean < even) {
                std::swap(winner, loser);
            }
            if (result.description.noPreferenceP.value_or(1) < m_options.alpha) {
                decided.push_back(
                    phrase("{} above {}", m_part.nameOf(winner), m_part.nameOf(loser)));
            } else {
                open.push_back(m_part.nameOf(result.condition));
            }
        }
        if (!decided.empty()) {
            m_text << phrase("On these items, listeners put {}.", listed(decided));
        }
        if (!open.empty()) {
            m_text << phrase("No preference was shown for {}.", listed(open));
            m_leavesOpen = true;
        }
    }

    void addDetection() {
        std::vector<std::string> heard;
        std::vector<std::string> open;
        std::vector<std::string> within;
        for (const Detectability& row : m_part.detectability) {
            const Description& answers = m_part.conditions[row.condition].description;
            const std::string name = m_part.nameOf(row.condition);
            if (answers.guessingP.value_or(1) < m_options.alpha) {
                heard.push_back(
                    phrase("{} ({:.0f} % right)", name, 100 * answers.summary.mean.value_or(0)));
            } else {
                open.push_back(
                    phrase("{} (at most {:.0f} % right)", name, std::ceil(100 * row.upperLimit)));
            }
            if (row.isWithinMargin == true) {
                within.push_back(name);
            }
        }
        if (!heard.empty()) {
            m_text << phrase("Listeners told {} from the reference.", listed(heard));
        }
        if (!open.empty()) {
            m_text << phrase("No difference from the reference was shown for {}.", listed(open));
            m_leavesOpen = true;
        }
        if (!within.empty()) {
            m_text << phrase("The share of right answers was shown to lie below {} for {}.",
                             formatPercent(0.5 + m_options.margin), listed(within));
        }
    }

    void addEquivalence() {
        std::vector<std::string> shown;
        for (const Equivalence& row : m_part.equivalence) {
            if (const auto& test = m_part.leadsWithModel ? row.onNewItems : row.onTheseItems;
                test && test->isPassed) {
                shown.push_back(
                    phrase("{} against {}", m_part.nameOf(row.a), counterpartOf(row, m_part)));
            }
        }
        if (!m_part.equivalence.empty()) {
            m_text << (shown.empty() ? phrase("Nothing was shown to be equivalent within ±{}.",
                                              m_options.margin)
                                     : phrase("Equivalence within ±{} was shown for {}.",
                                              m_options.margin, listed(shown)));
        }
    }

    const PartAnalysis& m_part;
    const AnalysisOptions& m_options;
    std::vector<LeadingDifference> m_differences;
    std::vector<LeadingMean> m_systems;
    Paragraph m_text;
    bool m_leavesOpen = false;
};

} // namespace

std::string describeFindings(const PartAnalysis& part, const Analysis& analysis) {
    return part.cells.empty() ? part.whyNoResults() : FindingsWriter(part, analysis).write();
}

} // namespace auricle
