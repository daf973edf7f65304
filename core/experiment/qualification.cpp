#include "core/experiment/qualification.h"

#include <algorithm>

namespace auricle {
namespace {

/// As BS.1534-3 screens: the hidden reference is in the top tenth of the scale and no anchor is
/// above that tenth's start. Giving everything the same grade shows nothing.
bool spotsReferenceAndAnchors(const StudyPart& part, const Trial& trial, double referenceGrade) {
    const Scale scale = part.settings.scale();
    const double high = scale.top - (scale.top - scale.bottom) / 10;
    const StudyItem& item = part.itemOf(trial.reference);
    for (const std::string& name : {part.settings.lowAnchor, part.settings.midAnchor}) {
        if (const StudyStimulus* const anchor = item.find(name);
            anchor != nullptr && trial.gradeOf(anchor->id) > high) {
            return false;
        }
    }
    return referenceGrade >= high &&
           std::ranges::min(trial.answer.hidden, {}, &SignalAnswer::grade).grade < referenceGrade;
}

bool isRight(const StudyPart& part, const Trial& trial) {
    if (part.settings.method == Method::Abx) {
        // An imported answer has no X, only one grade for right or wrong.
        return (trial.unknown ? trial.gradeOf(*trial.unknown) : trial.answer.hidden.at(0).grade) ==
               1;
    }
    const double referenceGrade =
        trial.gradeOf(trial.reference).value_or(part.settings.scale().bottom);
    if (part.settings.method == Method::Bs1116) {
        return std::ranges::min(trial.answer.hidden, {}, &SignalAnswer::grade).grade <
               referenceGrade;
    }
    return spotsReferenceAndAnchors(part, trial, referenceGrade);
}

} // namespace

Qualification qualificationOf(const Study& study, std::span<const Trial> trials) {
    Qualification result;
    for (std::size_t index = 0; index < study.parts.size(); ++index) {
        const StudyPart& part = study.parts[index];
        int right = 0;
        int submitted = 0;
        int all = 0;
        for (const Trial& trial : trials) {
            if (part.settings.passPercent && trial.part == index && trial.stage == Stage::Test) {
                ++all;
                submitted += trial.completed ? 1 : 0;
                right += trial.completed && isRight(part, trial) ? 1 : 0;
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
