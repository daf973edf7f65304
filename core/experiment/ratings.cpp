#include "core/experiment/ratings.h"

namespace auricle {

double GradePair::difference() const {
    return std::round((test - reference) * 1e9) / 1e9;
}

} // namespace auricle
