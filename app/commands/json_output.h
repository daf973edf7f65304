#pragma once

#include "app/console.h"
#include "core/units.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <optional>

namespace auricle {

using Json = nlohmann::ordered_json;

template <typename Unit, typename Number>
void to_json(Json& json, Amount<Unit, Number> amount) { // NOLINT(readability-identifier-naming)
    json = amount.value();
}

template <typename T>
Json orNull(const std::optional<T>& value) {
    return value ? Json(*value) : Json(nullptr);
}

/// A member of something that may not exist.
template <typename T, typename Member>
Json memberOf(const std::optional<T>& whole, Member member) {
    return whole ? Json(std::invoke(member, *whole)) : Json();
}

template <typename Range, typename ToJson>
Json arrayOf(const Range& range, ToJson toJson) {
    Json array = Json::array();
    for (const auto& each : range) {
        array.push_back(toJson(each));
    }
    return array;
}

inline void printJson(const Json& json) {
    // File names need not be UTF-8.
    printOut("{}\n", json.dump(2, ' ', false, Json::error_handler_t::replace));
}

} // namespace auricle
