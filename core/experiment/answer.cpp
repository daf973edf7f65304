#include "core/experiment/answer.h"

#include <algorithm>
#include <set>

namespace auricle {

std::size_t Answer::signalsHeard() const {
    return (referenceListened > Seconds::zero() ? 1 : 0) +
           std::ranges::count_if(hidden, &SignalAnswer::wasHeard);
}

void giveGrade(Answer& answer, const TrialScreen& screen, std::size_t index, double grade) {
    answer.hidden.at(index).grade = grade;
    if (screen.answer != AnswerKind::Grades && answer.hidden.size() == 2) {
        answer.hidden.at(1 - index).grade = screen.grading.scale.mirrored(grade);
    }
}

Omissions findOmissions(const Answer& answer, const TrialScreen& screen) {
    Omissions omissions;
    if (screen.open == OpenSignal::Unknown && answer.referenceListened == Seconds::zero()) {
        omissions.unheard.push_back(0);
    }
    std::set<double> grades;
    int number = 0;
    for (const SignalAnswer& signal : answer.hidden) {
        ++number;
        if (!signal.wasHeard()) {
            omissions.unheard.push_back(number);
        } else if (!signal.grade) {
            omissions.ungraded.push_back(number);
        } else if (!grades.insert(*signal.grade).second) {
            omissions.hasForbiddenTie = !screen.allowsTies;
        }
    }
    omissions.lacksTopGrade = !screen.topGradeReminder.empty() &&
                              std::ranges::none_of(answer.hidden, [&](const SignalAnswer& signal) {
                                  return signal.grade == screen.grading.scale.top;
                              });
    return omissions;
}

} // namespace auricle
