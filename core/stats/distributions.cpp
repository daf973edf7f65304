#include "core/stats/distributions.h"

#include "core/language.h"

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/non_central_t.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace auricle {
namespace {

double logChoose(std::size_t n, std::size_t k) {
    const auto logFactorial = [](std::size_t x) {
        return boost::math::lgamma(static_cast<double>(x) + 1);
    };
    return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}

} // namespace

double studentQuantile(double probability, double degreesOfFreedom) {
    return quantile(boost::math::students_t(degreesOfFreedom), probability);
}

double studentTail(double t, double degreesOfFreedom) {
    return cdf(complement(boost::math::students_t(degreesOfFreedom), t));
}

double studentPower(double effect, double degreesOfFreedom, double alpha) {
    const double critical = studentQuantile(1 - alpha / 2, degreesOfFreedom);
    // Boost's series does not converge far out, where the answer is 1 to any precision.
    if (std::abs(effect) > 10 * (critical + 1)) {
        return 1;
    }
    const boost::math::non_central_t shifted(degreesOfFreedom, effect);
    return cdf(complement(shifted, critical)) + cdf(shifted, -critical);
}

double normalQuantile(double probability) {
    return boost::math::quantile(boost::math::normal(), probability);
}

double normalTail(double z) {
    return cdf(complement(boost::math::normal(), z));
}

double fisherTail(double f, double numeratorDf, double denominatorDf) {
    return cdf(complement(boost::math::fisher_f(numeratorDf, denominatorDf), f));
}

double chiSquaredTail(double chiSquared, double degreesOfFreedom) {
    return cdf(complement(boost::math::chi_squared(degreesOfFreedom), chiSquared));
}

double fairCoinTail(std::size_t heads, std::size_t tosses) {
    return binomialTail(heads, tosses, 0.5);
}

double binomialTail(std::size_t successes, std::size_t trials, double probability) {
    if (successes == 0 || successes > trials) {
        return successes == 0 ? 1 : 0;
    }
    return cdf(complement(boost::math::binomial(static_cast<double>(trials), probability),
                          static_cast<double>(successes - 1)));
}

double proportionLowerBound(std::size_t successes, std::size_t trials, double risk) {
    return boost::math::binomial::find_lower_bound_on_p(static_cast<double>(trials),
                                                        static_cast<double>(successes), risk);
}

double hypergeometricProbability(std::size_t marked, std::size_t draws, std::size_t totalMarked,
                                 std::size_t total) {
    // Boost's own distribution factorises into primes, which is too slow for thousands of calls.
    if (marked > draws || marked > totalMarked || draws - marked > total - totalMarked) {
        return 0;
    }
    return std::exp(logChoose(totalMarked, marked) +
                    logChoose(total - totalMarked, draws - marked) - logChoose(total, draws));
}

} // namespace auricle
