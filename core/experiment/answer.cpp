#include "core/experiment/answer.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace auricle {

std::size_t Answer::signalsHeard() const {
    return (referenceListened > Seconds::zero() ? 1 : 0) +
           std::ranges::count_if(hidden, &SignalAnswer::wasHeard);
}

namespace {

bool isRankTaken(const Answer& answer, double rank) {
    return std::ranges::count(answer.hidden, rank, &SignalAnswer::grade) > 0;
}

/// Moves the signals between `rank` and the nearest free one by a place towards that.
void vacateRank(Answer& answer, double rank) {
    double vacant = rank;
    // It tries one place down, one up, two down and so on.
    for (int step = 1; isRankTaken(answer, vacant) || vacant < 1 ||
                       vacant > static_cast<double>(answer.hidden.size());
         ++step) {
        vacant += step % 2 == 1 ? step : -step;
    }
    for (SignalAnswer& signal : answer.hidden) {
        if (signal.grade >= std::min(rank, vacant) && signal.grade <= std::max(rank, vacant)) {
            *signal.grade += vacant > rank ? 1 : -1;
        }
    }
}

} // namespace

double improvedGrade(const Answer& answer, const TrialScreen& screen, std::size_t index,
                     double by) {
    const std::optional<double> grade = answer.hidden.at(index).grade;
    if (screen.answer != AnswerKind::Order) {
        return screen.grading.scale.nudged(grade, by);
    }
    const Scale ranks{1, static_cast<double>(answer.hidden.size()), 0};
    if (grade || std::isinf(by)) {
        return ranks.nudged(grade, -by);
    }
    // A signal without a rank takes the best or the worst that is free.
    double rank = by > 0 ? ranks.bottom : ranks.top;
    while (isRankTaken(answer, rank)) {
        rank += std::copysign(1, by);
    }
    return rank;
}

void giveGrade(Answer& answer, const TrialScreen& screen, std::size_t index, double grade) {
    if (screen.answer == AnswerKind::Order) {
        answer.hidden.at(index).grade.reset();
        vacateRank(answer, grade);
    }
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
