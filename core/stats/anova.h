#pragma once

#include <optional>
#include <string>
#include <vector>

namespace auricle {

struct FTest {
    double f = 0;
    double df = 0;
    double errorDf = 0;
    double p = 1;
};

/// Hotelling's test that all of an effect's contrasts are zero.
struct MultivariateTest {
    double f = 0;
    double errorDf = 0;
    double p = 1;
};

/// What can be said of an effect on which listeners vary.
struct EffectTests {
    double f = 0;
    double partialEtaSquared = 0;
    double uncorrectedP = 1;
    double epsilonGg = 1;
    double greenhouseGeisserP = 1;
    /// As estimated, so it can exceed 1; the test caps it there.
    double epsilonHf = 1;
    double huynhFeldtP = 1;
    /// It needs more listeners than the effect has degrees of freedom.
    std::optional<MultivariateTest> multivariate{};
    /// BS.1534-3 attachment 4 asks for the multivariate test; it may still be impossible.
    bool callsForMultivariate = false;

    /// With few degrees of freedom for its error, the multivariate test turns on chance directions
    /// in which the listeners happen not to vary.
    static constexpr double kFewestMultivariateDf = 5;

    bool usesMultivariate() const {
        return callsForMultivariate && multivariate &&
               multivariate->errorDf >= kFewestMultivariateDf;
    }
};

struct AnovaEffect {
    /// "condition", "item" or "condition:item".
    std::string name{};
    double sumOfSquares = 0;
    double errorSumOfSquares = 0;
    double df = 0;
    double errorDf = 0;
    /// Nothing if the error is zero.
    std::optional<EffectTests> tests{};

    /// The statistic, degrees of freedom and p of the test that counts.
    std::optional<FTest> chosenTest() const;
    /// The name in the present language.
    std::string title() const;
};

/// Repeated measures on both factors. Each of two or more rows holds a listener's scores, item by
/// item and within an item condition by condition. A factor with one level has no effect.
std::vector<AnovaEffect> repeatedMeasuresAnova(const std::vector<std::vector<double>>& rows,
                                               std::size_t conditions);

} // namespace auricle
