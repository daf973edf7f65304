#include "core/experiment/plan.h"

#include "core/error.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <set>

namespace auricle {
namespace {

void checkItem(const PlannedItem& item, Method method, std::string_view source) {
    if (item.conditions.empty()) {
        fail("{}: item '{}' has only a reference. Add at least one condition.", source, item.name);
    }
    for (const PlannedFile& file : item.conditions) {
        if (isReservedCondition(file.condition)) {
            fail("{}: '{}' is a reserved condition name, as Auricle adds the hidden reference and "
                 "the anchors itself. Rename or remove {}.",
                 file.place.empty() ? source : file.place, file.condition, file.path.string());
        }
    }
    const std::size_t graded = item.conditions.size() + (method == Method::Mushra ? 3 : 1);
    if (method != Method::Bs1116 && graded > limits::kMaxGradedSignals) {
        fail("{}: item '{}' would have {} graded signals, and the limit is {}. Spread its "
             "conditions over several parts.",
             source, item.name, graded, limits::kMaxGradedSignals);
    }
}

void warnOfGaps(const PlannedPart& part, std::vector<std::string>& warnings) {
    constexpr std::size_t kMaxNamed = 5;
    std::set<std::string> all;
    for (const PlannedItem& item : part.items) {
        for (const PlannedFile& file : item.conditions) {
            all.insert(file.condition);
        }
    }
    for (const PlannedItem& item : part.items) {
        const std::size_t lacking = all.size() - item.conditions.size();
        if (lacking > kMaxNamed) {
            warnings.push_back(fmt::format("Item '{}' lacks {} conditions that other items have.",
                                           item.name, lacking));
        } else if (lacking > 0) {
            std::set<std::string> missing = all;
            for (const PlannedFile& file : item.conditions) {
                missing.erase(file.condition);
            }
            warnings.push_back(fmt::format("Item '{}' lacks {}, which other items have.", item.name,
                                           listed(std::vector(missing.begin(), missing.end()))));
        }
    }
}

} // namespace

std::vector<std::string> checkPlan(const Plan& plan, std::string_view source) {
    std::vector<std::string> warnings;
    std::size_t trials = 0;
    for (const PlannedPart& part : plan.parts) {
        for (const PlannedItem& item : part.items) {
            checkItem(item, part.settings.method, source);
            trials += part.settings.method == Method::Bs1116 ? item.conditions.size() : 1;
        }
        if (trials > limits::kMaxTrials) {
            fail("{}: it has more than the limit of {} trials. Split it into several studies.",
                 source, limits::kMaxTrials);
        }
        warnOfGaps(part, warnings);
    }
    return warnings;
}

} // namespace auricle
