#include "core/stats/distributions.h"

#include <boost/math/distributions/students_t.hpp>

namespace auricle {

double studentQuantile(double probability, double degreesOfFreedom) {
    return quantile(boost::math::students_t(degreesOfFreedom), probability);
}

} // namespace auricle
