#include "core/experiment/answer.h"

#include <algorithm>

namespace auricle {

std::size_t Answer::signalsHeard() const {
    return (referenceListened > Seconds::zero() ? 1 : 0) +
           std::ranges::count_if(hidden, &SignalAnswer::wasHeard);
}

void giveGrade(Answer& answer, Method method, const Scale& scale, std::size_t index, double grade) {
    answer.hidden.at(index).grade = grade;
    if (hasOneJudgement(method)) {
        answer.hidden.at(1 - index).grade = scale.bottom + scale.top - grade;
    }
}

Omissions findOmissions(const Answer& answer, Method method, const Scale& scale) {
    Omissions omissions;
    if (method == Method::Abx && answer.referenceListened == Seconds::zero()) {
        omissions.unheard.push_back(0);
    }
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
    omissions.lacksTopGrade = !hasOneJudgement(method) &&
                              std::ranges::none_of(answer.hidden, [&](const SignalAnswer& signal) {
                                  return signal.grade == scale.top;
                              });
    return omissions;
}

} // namespace auricle
