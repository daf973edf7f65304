#include "core/experiment/study.h"

namespace auricle {

std::size_t StudyPart::trialCount() const {
    std::size_t count = 0;
    for (const StudyItem& item : items) {
        count += settings.method == Method::Bs1116 ? item.stimuli.size() - 1 : 1;
    }
    return count;
}

bool Study::hasAudio() const {
    return !parts.empty() && !parts.front().items.empty() &&
           parts.front().items.front().reference().frames > 0;
}

std::vector<const StudyStimulus*> Study::stimuli() const {
    std::vector<const StudyStimulus*> all;
    for (const StudyPart& part : parts) {
        for (const StudyItem& item : part.items) {
            for (const StudyStimulus& stimulus : item.stimuli) {
                all.push_back(&stimulus);
            }
        }
    }
    return all;
}

} // namespace auricle
