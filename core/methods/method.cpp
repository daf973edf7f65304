#include "core/methods/method.h"

#include "core/methods/abx/abx.h"
#include "core/methods/bs1116/bs1116.h"
#include "core/methods/category/category.h"
#include "core/methods/multi/multi.h"
#include "core/methods/mushra/mushra.h"
#include "core/methods/paired/paired.h"
#include "core/methods/preference/preference.h"
#include "core/methods/ranking/ranking.h"
#include "core/text.h"

namespace auricle {

const std::vector<std::pair<std::string_view, Method>>& allMethods() {
    static const auto all =
        byKey({methods::mushra(), methods::mushr(), methods::bs1116(), methods::paired(),
               methods::abx(), methods::acr(), methods::p835(), methods::dcr(), methods::ccr(),
               methods::multi(), methods::preference(), methods::ranking()});
    return all;
}

std::optional<Method> parseMethod(std::string_view text) {
    const std::string lower = asciiLower(trimmed(text));
    for (const auto& [key, method] : allMethods()) {
        if (lower == key || lower == method->alias ||
            lower == asciiLower(method->title.english())) {
            return method;
        }
    }
    return std::nullopt;
}

std::string methodChoices() {
    std::string choices;
    for (const auto& [key, method] : allMethods()) {
        choices.append(choices.empty() ? "" : "|").append(key);
    }
    return choices;
}

} // namespace auricle
