#include "core/experiment/qualification.h"

#include <algorithm>

namespace auricle {

Qualification qualificationOf(const Study& study, std::span<const Trial> trials) {
    Qualification result;
    for (std::size_t index = 0; index < study.parts.size(); ++index) {
        const StudyPart& part = study.parts[index];
        const auto isRight = part.settings.method->scoring.isRight;
        int right = 0;
        int submitted = 0;
        int all = 0;
        for (const Trial& trial : trials) {
            if (part.settings.passPercent && trial.part == index && trial.stage == Stage::Test) {
                ++all;
                submitted += trial.completed ? 1 : 0;
                right += trial.completed && isRight && isRight(part, trial) ? 1 : 0;
            }
        }
        if (all == 0) {
            continue;
        }
        result = {Admission::Passed, result.right + right, result.trials + submitted};
        if (submitted < all || 100.0 * right < *part.settings.passPercent * all - 1e-9) {
            result.admission = submitted < all ? Admission::Pending : Admission::Failed;
            break;
        }
    }
    return result;
}

} // namespace auricle
