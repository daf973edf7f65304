#include "app/workflows/panel/overrule.h"

#include "core/language.h"
#include "core/text.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"

#include <algorithm>
#include <set>

namespace auricle {

void overruleScreening(const OverruleRequest& request) {
    const std::string listener = normalName(request.listener);
    const std::string reason = normalName(request.reason);
    if (request.excluded && reason.empty()) {
        fail("Overruling the screening needs a reason, which the report prints. Give one with "
             "--reason.");
    }
    Database file = openStudy(request.study);
    Transaction transaction(file);
    std::set<int> parts;
    for (const PartRatings& part : loadRatings(file).parts) {
        const auto isTheirs = [key = asciiLower(listener)](const Rating& rating) {
            return asciiLower(rating.listener) == key;
        };
        if (request.part.value_or(part.number) == part.number &&
            std::ranges::any_of(part.ratings, isTheirs)) {
            parts.insert(part.number);
        }
    }
    for (const int part : parts) {
        storeOverruling(file, part, listener, request.excluded, reason);
    }
    if (parts.empty()) {
        fail("{}: it has no ratings by '{}'{}. 'auricle analyze --details' lists the listeners.",
             request.study.string(), listener,
             request.part ? phrase(" in part {}", *request.part) : "");
    }
    transaction.commit();
}

} // namespace auricle
