#pragma once

#include "core/language.h"

#include <map>
#include <vector>

namespace auricle {

struct ConditionOrder {
    /// The best first.
    bool isByMean = false;
    /// The others follow in their usual order.
    std::vector<std::string> first{};

    /// From a list of conditions, or the one word "mean".
    static ConditionOrder of(std::vector<std::string> words);
    std::vector<std::string> words() const;
    bool operator==(const ConditionOrder&) const = default;
};

/// How figures and reports name and order the conditions. Listeners never see it.
struct ConditionDisplay {
    std::map<std::string, std::string> names{};
    ConditionOrder order{};

    std::string nameOf(const std::string& condition) const;
    void rename(const std::string& from, const std::string& to);
    bool operator==(const ConditionDisplay&) const = default;
};

/// What a paper has to say and only the experimenter knows.
struct ReportDetails {
    std::string authors{};
    std::string headphones{};
    std::string loudspeakers{};
    std::string room{};
    std::string expertise{};
    ConditionDisplay conditions{};

    /// With whatever `other` states in place of its own.
    ReportDetails overlaidBy(const ReportDetails& other) const;
    bool operator==(const ReportDetails&) const = default;
};

struct DetailKey {
    /// In plans and studies, and as a flag.
    std::string_view key;
    Text caption;
    std::string ReportDetails::* member;
};

constexpr std::array<DetailKey, 5> kDetailKeys{
    {{"authors", marked("Authors"), &ReportDetails::authors},
     {"headphones", marked("Headphones"), &ReportDetails::headphones},
     {"loudspeakers", marked("Loudspeakers"), &ReportDetails::loudspeakers},
     {"room", marked("Room"), &ReportDetails::room},
     {"expertise", marked("Listeners' expertise"), &ReportDetails::expertise}}};

} // namespace auricle
