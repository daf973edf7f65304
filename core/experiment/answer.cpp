#include "core/experiment/answer.h"

#include <algorithm>

namespace auricle {

std::size_t Answer::signalsHeard() const {
    return (referenceListened > Seconds::zero() ? 1 : 0) +
           std::ranges::count_if(hidden, &SignalAnswer::wasHeard);
}

Omissions findOmissions(const Answer& answer, const Scale& scale) {
    Omissions omissions;
    int number = 0;
    for (const SignalAnswer& signal : answer.hidden) {
        ++number;
        if (!signal.wasHeard()) {
            omissions.unheard.push_back(number);
        } else if (!signal.grade) {
            omissions.ungraded.push_back(number);
        }
    }
    // One signal is the hidden reference, so one deserves the top of the scale.
    omissions.lacksTopGrade = std::ranges::none_of(
        answer.hidden, [&](const SignalAnswer& signal) { return signal.grade == scale.top; });
    return omissions;
}

} // namespace auricle
