#include "db/study/stored_values.h"

#include "core/experiment/setting_keys.h"
#include "core/facts.h"
#include "core/size_limits.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace auricle {
namespace {

using StoredJson = nlohmann::json;

struct Misfit {};

template <typename Value>
Value required(const std::optional<Value>& value) {
    if (!value) {
        throw Misfit();
    }
    return *value;
}

/// Each type of setting is put and taken alike.
template <typename Value>
StoredJson toStored(const Value& value) {
    return value;
}
template <typename Value>
void fromStored(const StoredJson& json, Value& value) {
    json.get_to(value);
}

template <typename Value>
StoredJson toStored(const std::optional<Value>& value) {
    return value ? StoredJson(*value) : StoredJson();
}
template <typename Value>
void fromStored(const StoredJson& json, std::optional<Value>& value) {
    value = json.is_null() ? std::nullopt : std::optional(json.get<Value>());
}

StoredJson toStored(const Method& method) {
    return method->key;
}
void fromStored(const StoredJson& json, Method& method) {
    method = required(parseMethod(json.get<std::string>()));
}

StoredJson toStored(const TrialOrder& order) {
    return keyOf(kTrialOrders, order);
}
void fromStored(const StoredJson& json, TrialOrder& order) {
    order = required(findChoice(kTrialOrders, json.get<std::string>()));
}

StoredJson toStored(const Lengths& lengths) {
    return keyOf(kLengths, lengths);
}

void fromStored(const StoredJson& json, Lengths& lengths) {
    lengths = required(findChoice(kLengths, json.get<std::string>()));
}

StoredJson toStored(const Anchors& anchors) {
    return {{"low", anchors.low}, {"mid", anchors.mid}};
}
void fromStored(const StoredJson& json, Anchors& anchors) {
    anchors = {json.at("low"), json.at("mid")};
}

StoredJson toStored(const ScaleChoice& choice) {
    const std::optional<Scale>& range = choice.range;
    return {
        {"range", range ? StoredJson{range->bottom, range->top, range->decimals} : StoredJson()},
        {"labels", joinLines(choice.labels)},
        {"preset", choice.preset}};
}
void fromStored(const StoredJson& json, ScaleChoice& choice) {
    const StoredJson& range = json.at("range");
    choice = {range.is_null() ? std::nullopt
                              : std::optional(Scale{range.at(0), range.at(1), range.at(2)}),
              splitLines(json.at("labels").get<std::string>()), json.at("preset")};
}

StoredJson toStored(const std::vector<Attribute>& attributes) {
    StoredJson list = StoredJson::array();
    for (const auto& [name, question, scale] : attributes) {
        list.push_back({{"name", name}, {"question", question}, {"scale", toStored(scale)}});
    }
    return list;
}

void fromStored(const StoredJson& list, std::vector<Attribute>& attributes) {
    for (const StoredJson& json : list) {
        attributes.push_back({json.at("name"), json.at("question")});
        fromStored(json.at("scale"), attributes.back().scale);
    }
}

StoredJson toStored(const std::vector<Check>& checks) {
    StoredJson list = StoredJson::array();
    for (const auto& [item, condition, answer, within, attribute] : checks) {
        list.push_back({{"item", item},
                        {"condition", condition},
                        {"answer", answer},
                        {"within", toStored(within)},
                        {"attribute", attribute}});
    }
    return list;
}

void fromStored(const StoredJson& list, std::vector<Check>& checks) {
    for (const StoredJson& json : list) {
        checks.push_back(
            {json.at("item"), json.at("condition"), json.at("answer"), {}, json.at("attribute")});
        fromStored(json.at("within"), checks.back().within);
    }
}

// NOLINTBEGIN(misc-no-recursion): an argument can be a fact.

StoredJson toStored(const std::vector<Fact>& facts) {
    StoredJson list = StoredJson::array();
    for (const Fact& fact : facts) {
        StoredJson arguments = StoredJson::array();
        for (const Fact::Argument& argument : fact.arguments()) {
            arguments.push_back(
                std::visit([](const auto& value) { return toStored(value); }, argument));
        }
        list.push_back({{"kind", fact.kind().key}, {"arguments", arguments}});
    }
    return list;
}

std::vector<Fact> factsFrom(const StoredJson& list, int depth) {
    constexpr int kDeepest = 16;
    std::vector<Fact> found;
    for (const StoredJson& json : list) {
        const auto entry =
            std::ranges::find(facts().all(), json.at("kind").get<std::string>(),
                              [](const Facts::Entry& each) { return each.kind.key; });
        if (entry == facts().all().end() || depth > kDeepest) {
            throw Misfit();
        }
        std::vector<Fact::Argument> arguments = entry->arguments;
        for (std::size_t index = 0; index < arguments.size(); ++index) {
            const StoredJson& stored = json.at("arguments").at(index);
            std::visit(
                [&]<typename Value>(Value& value) {
                    if constexpr (std::is_same_v<Value, std::vector<Fact>>) {
                        value = factsFrom(stored, depth + 1);
                    } else if constexpr (std::is_same_v<Value, double>) {
                        // JSON has no number that is not finite.
                        value = stored.is_null() ? std::nan("") : stored.get<double>();
                    } else {
                        stored.get_to(value);
                    }
                },
                arguments[index]);
        }
        found.emplace_back(entry->kind, std::move(arguments));
    }
    return found;
}

// NOLINTEND(misc-no-recursion)

/// A file's name need not be UTF-8.
std::string textOfStored(const StoredJson& json) {
    return json.dump(-1, ' ', false, StoredJson::error_handler_t::replace);
}

template <typename Read>
auto readStored(const Database& file, const std::string& text, Read read) {
    try {
        return read(StoredJson::parse(text));
    } catch (const StoredJson::exception&) {
        file.failAsDamaged();
    } catch (const Misfit&) {
        file.failAsDamaged();
    }
}

} // namespace

std::string encodeSettings(const PartSettings& settings) {
    StoredJson json;
    for (const SettingKey& key : settingKeys()) {
        json[std::string(key.key)] =
            std::visit([&](auto member) { return toStored(settings.*member); }, key.member);
    }
    return textOfStored(json);
}

PartSettings decodeSettings(const Database& file, const std::string& text) {
    return readStored(file, text, [](const StoredJson& json) {
        PartSettings settings;
        for (const auto& entry : json.items()) {
            const auto key = std::ranges::find(settingKeys(), entry.key(), &SettingKey::key);
            if (key == settingKeys().end()) {
                throw Misfit();
            }
            std::visit([&](auto member) { fromStored(entry.value(), settings.*member); },
                       key->member);
        }
        const Scale scale = settings.scale();
        if (settings.repeats < 1 || settings.repeats > limits::kMaxRepeats ||
            scale.top <= scale.bottom) {
            throw Misfit();
        }
        // A range that the method or the labels give anyway must follow when those change.
        if (scale == settings.method->scale.scaleFor(
                         {{}, settings.ownScale.labels, settings.ownScale.preset})) {
            settings.ownScale.range.reset();
        }
        return settings;
    });
}

std::string encodeDetails(const ReportDetails& details) {
    StoredJson json{{"display_names", details.conditions.names},
                    {"condition_order", details.conditions.order.words()}};
    for (const auto& [key, caption, member] : kDetailKeys) {
        json[std::string(key)] = details.*member;
    }
    return textOfStored(json);
}

ReportDetails decodeDetails(const Database& file, const std::string& text) {
    return readStored(file, text, [](const StoredJson& json) {
        ReportDetails details;
        details.conditions = {
            json.value("display_names", details.conditions.names),
            ConditionOrder::of(json.value("condition_order", std::vector<std::string>()))};
        for (const auto& [key, caption, member] : kDetailKeys) {
            details.*member = json.value(std::string(key), "");
        }
        return details;
    });
}

std::string encodeFacts(const std::vector<Fact>& facts) {
    return textOfStored(toStored(facts));
}

std::vector<Fact> decodeFacts(const Database& file, const std::string& text) {
    return readStored(file, text, [](const StoredJson& json) { return factsFrom(json, 0); });
}

} // namespace auricle
