#pragma once

#include "core/stats/analysis.h"

/// Numbers and short sentences that several outputs share.
namespace auricle {

/// Joins sentences, passing over empty ones.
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

/// "-" for nothing, and never "-0.0".
std::string formatFixed(std::optional<double> value, int decimals);
std::string formatInterval(const std::optional<Interval>& interval, int decimals);
/// "57.3 (52.1 to 62.5), n = 40".
std::string describeMean(const Summary& summary, int decimals);
std::string formatP(std::optional<double> p);
/// "p = 0.012" or "p < 0.001".
std::string pClause(double p);
/// "95 %".
std::string formatPercent(double fraction);
std::string intervalHeading(const AnalysisOptions& options);
std::string yesOrNo(bool isTrue);
/// For the outcome of a test, whose failure shows nothing.
std::string shownOrNot(bool isShown);
std::string countedListeners(std::size_t count, bool simulated);
/// The part must have an effect of order.
std::string orderEffectSentence(const PartAnalysis& part);
/// "Part 2: Codecs", with the attribute if it has one. Without a number for a table's only part.
std::string partHeading(const PartRatings& part);

/// Enough for a mean of this part's scores.
int meanDecimals(const PartRatings& part);

ScoreDisplay displayOf(const PartAnalysis& part, const AnalysisOptions& options);

std::string correctionName(const AnalysisOptions& options);
/// "paired t-tests with Hochberg's correction".
std::string contrastMethod(const AnalysisOptions& options);
/// "18 of 20 simulated listeners kept".
std::string panelSummary(const PartAnalysis& part, bool simulated);
std::string votesSentence();
std::string assessorsSentence();
/// These are empty for a part that has no such test or letters.
std::string friedmanSentence(const PartAnalysis& part);
std::string contrastLettersSentence(const PartAnalysis& part, const AnalysisOptions& options);
std::string modelLettersSentence(const PartAnalysis& part, const AnalysisOptions& options);
/// Of those that lead.
std::string lettersSentence(const PartAnalysis& part, const AnalysisOptions& options);
/// "the mixed model's t-tests with Hochberg's correction", or the contrasts' method.
std::string leadingMethod(const PartAnalysis& part, const AnalysisOptions& options);

} // namespace auricle
