#include "core/demo/simulated_grades.h"

#include <algorithm>

namespace auricle::demo {

SimulatedListener::SimulatedListener(Seed seed)
    : m_random(seed), m_severity(m_random.normal(1, 0.09)) {}

Answer SimulatedListener::answer(const Trial& trial, const std::map<StimulusId, double>& quality) {
    const Scale scale = {0, 100};
    Answer answer;
    answer.playback.device = "simulated";
    for (const StimulusId stimulus : trial.hidden) {
        const double impairment = scale.top - quality.at(stimulus);
        const double spread = std::min(2 + impairment / 2, 8.0);
        answer.hidden.push_back(
            {scale.snap(m_random.normal(scale.top - m_severity * impairment, spread))});
    }
    std::ranges::max_element(answer.hidden, {}, &SignalAnswer::grade)->grade = scale.top;
    return answer;
}

} // namespace auricle::demo
