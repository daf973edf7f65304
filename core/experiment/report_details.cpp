#include "core/experiment/report_details.h"

#include <algorithm>

namespace auricle {

ConditionOrder ConditionOrder::of(std::vector<std::string> words) {
    return words == ConditionOrder{true}.words() ? ConditionOrder{true}
                                                 : ConditionOrder{false, std::move(words)};
}

std::vector<std::string> ConditionOrder::words() const {
    return isByMean ? std::vector<std::string>{"mean"} : first;
}

std::string ConditionDisplay::nameOf(const std::string& condition) const {
    const auto found = names.find(condition);
    return found == names.end() ? condition : found->second;
}

void ConditionDisplay::rename(const std::string& from, const std::string& to) {
    if (auto entry = names.extract(from)) {
        names[to] = entry.mapped();
    }
    std::ranges::replace(order.first, from, to);
}

ReportDetails ReportDetails::overlaidBy(const ReportDetails& other) const {
    ReportDetails both = *this;
    for (const auto& [key, caption, member] : kDetailKeys) {
        both.*member = (other.*member).empty() ? this->*member : other.*member;
    }
    for (const auto& [condition, name] : other.conditions.names) {
        both.conditions.names[condition] = name;
    }
    if (other.conditions.order != ConditionOrder()) {
        both.conditions.order = other.conditions.order;
    }
    return both;
}

} // namespace auricle
