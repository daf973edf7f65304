#include "db/study/earphone_store.h"

#include "core/text.h"

#include <nlohmann/json.hpp>

namespace auricle {
namespace {

using EarphoneJson = nlohmann::json;
using PathList = std::vector<std::filesystem::path>;

/// One list of fields serves to write and to read.
template <typename Archive, typename Plan>
void eachSetupField(Archive& field, Plan& plan) {
    const auto earphoneFields = [](auto& own, auto& earphone) {
        own("name", earphone.name);
        own("first", earphone.response.first);
        own("right", earphone.response.right);
        own("recordings", earphone.recordings);
    };
    field.list("excerpts", plan.excerpts, [](auto& own, auto& excerpt) {
        own("name", excerpt.name);
        own("file", excerpt.path);
        own("phon", excerpt.phon);
    });
    field.list("earphones", plan.earphones, earphoneFields);
    field.part("control", plan.control, earphoneFields);
    field("monitor", plan.monitor.first);
    field("monitor_right", plan.monitor.right);
    field("spares_last_seating", plan.sparesLastSeating);
    field("low_hz", plan.inverse.bandHz.low);
    field("high_hz", plan.inverse.bandHz.high);
    field("taps", plan.inverse.taps);
    field("max_boost_db", plan.inverse.maxBoostDb);
    field.choice("phase", plan.inverse.phase, kFilterPhases);
    field("phon", plan.loudness.level);
    field.choice("field", plan.loudness.meter.calibration.field, kSoundFields);
    field("target", plan.target.file);
    field("microphones", plan.calibration.microphones);
    field("calibrators", plan.calibration.calibrators);
    field("calibrator_spl_db", plan.calibration.calibratorSplDb);
}

template <typename Archive, typename Rig>
void eachRigField(Archive& field, Rig& rig) {
    field("outputs", rig.outputs);
    field("inputs", rig.inputs);
    field("seconds", rig.sweep.seconds);
    field("level_dbfs", rig.sweep.levelDbfs);
    field("ears_in_turn", rig.earsInTurn);
    field("drift_ppm", rig.driftPpm);
}

template <typename Archive, typename Curve>
void eachCurveField(Archive& field, Curve& curve) {
    field("name", curve.name);
    field("files", curve.files);
    field("low_hz", curve.rangeHz.low);
    field("high_hz", curve.rangeHz.high);
    field.list("seatings", curve.seatings, [](auto& own, auto& seating) {
        own.choice("ear", seating.ear, kEars);
        own("levels_db", seating.levelsDb);
        own.list("distortion", seating.distortion, [](auto& each, auto& point) {
            each("hz", point.x);
            each("percent", point.y);
        });
    });
}

struct FieldWriter {
    std::filesystem::path folder{};
    EarphoneJson json = EarphoneJson::object();

    template <typename Value>
    void operator()(const char* key, const Value& value) {
        json[key] = value;
    }
    void operator()(const char* key, Decibels value) { json[key] = value.value(); }
    void operator()(const char* key, std::optional<double> value) {
        json[key] = value ? EarphoneJson(*value) : EarphoneJson();
    }
    void operator()(const char* key, const std::filesystem::path& path) {
        json[key] = relative(path);
    }
    void operator()(const char* key, const PathList& paths) {
        std::ranges::transform(paths, std::back_inserter(json[key] = EarphoneJson::array()),
                               [this](const auto& path) { return relative(path); });
    }
    void choice(const char* key, auto value, const auto& choices) {
        json[key] = keyOf(choices, value);
    }
    void part(const char* key, const auto& value, auto fields) {
        json[key] = written(value, fields);
    }
    void list(const char* key, const auto& values, auto fields) {
        std::ranges::transform(values, std::back_inserter(json[key] = EarphoneJson::array()),
                               [&](const auto& value) { return written(value, fields); });
    }

    EarphoneJson written(const auto& value, auto fields) const {
        FieldWriter own{folder};
        fields(own, value);
        return own.json;
    }
    std::string relative(const std::filesystem::path& path) const {
        return path.empty()
                   ? ""
                   : absolute(path).lexically_normal().lexically_proximate(folder).generic_string();
    }
    std::string text() const {
        return json.dump(-1, ' ', false, EarphoneJson::error_handler_t::replace);
    }
};

struct FieldReader {
    const EarphoneJson& json;
    std::filesystem::path folder{};

    template <typename Value>
    void operator()(const char* key, Value& value) const {
        json.at(key).get_to(value);
    }
    void operator()(const char* key, Decibels& value) const {
        value = Decibels(json.at(key).get<double>());
    }
    void operator()(const char* key, std::optional<double>& value) const {
        value = json.at(key).is_null() ? std::nullopt : std::optional(json.at(key).get<double>());
    }
    void operator()(const char* key, std::filesystem::path& path) const {
        path = whole(json.at(key).get<std::string>());
    }
    void operator()(const char* key, PathList& paths) const {
        std::ranges::transform(json.at(key).get<std::vector<std::string>>(),
                               std::back_inserter(paths),
                               [this](const std::string& text) { return whole(text); });
    }
    void choice(const char* key, auto& value, const auto& choices) const {
        value = findChoice(choices, json.at(key).get<std::string>()).value_or(value);
    }
    void part(const char* key, auto& value, auto fields) const {
        const FieldReader own{json.at(key), folder};
        fields(own, value);
    }
    void list(const char* key, auto& values, auto fields) const {
        for (const EarphoneJson& each : json.at(key)) {
            const FieldReader own{each, folder};
            fields(own, values.emplace_back());
        }
    }

    std::filesystem::path whole(const std::string& text) const {
        return text.empty() ? std::filesystem::path() : (folder / text).lexically_normal();
    }
};

constexpr auto kRigFields = [](auto& field, auto& rig) { eachRigField(field, rig); };
constexpr auto kCurveFields = [](auto& field, auto& curve) { eachCurveField(field, curve); };

std::filesystem::path wholeFolder(const std::filesystem::path& folder) {
    return absolute(folder / "x").lexically_normal().parent_path();
}

/// Nothing if the study has no such entry.
template <typename Read>
auto readEntry(Database& file, std::string_view key, Read read)
    -> std::optional<decltype(read(EarphoneJson()))> {
    const std::string text = file.text("SELECT content FROM earphone_test WHERE key = ?", key);
    try {
        return text.empty() ? std::nullopt : std::optional(read(EarphoneJson::parse(text)));
    } catch (const EarphoneJson::exception&) {
        file.failAsDamaged();
    }
}

std::optional<CurveSet> loadCurves(Database& file) {
    return readEntry(file, "curves", [&](const EarphoneJson& json) {
        const FieldReader field{json};
        CurveSet set;
        field.list("earphones", set.earphones, kCurveFields);
        field.choice("model", set.model, kPreferenceModels);
        std::vector<EarphoneCurve> all = set.earphones;
        if (json.contains("target")) {
            field.part("target", set.target.emplace(), kCurveFields);
            all.push_back(*set.target);
        }
        for (const EarphoneCurve& curve : all) {
            if (curve.seatings.empty() ||
                std::ranges::any_of(curve.seatings, [](const Seating& each) {
                    return each.levelsDb.size() != fineGridHz().size();
                })) {
                file.failAsDamaged();
            }
        }
        return set;
    });
}

const EarphoneCurve* curveOf(const StudyStimulus& stimulus, const CurveSet& set) {
    const auto isIt = [&](const EarphoneCurve& curve) {
        return std::ranges::count(curve.files, normalName(stimulus.source), normalName) > 0;
    };
    if (stimulus.findStep(StepKind::Convolve) == nullptr ||
        stimulus.findStep(StepKind::Control) != nullptr) {
        return nullptr;
    }
    // Two earphones can share a file, and then their names tell them apart.
    const EarphoneCurve* found = set.target && isIt(*set.target) ? &*set.target : nullptr;
    for (const EarphoneCurve& curve : set.earphones) {
        found =
            isIt(curve) && (found == nullptr || curve.name == stimulus.condition) ? &curve : found;
    }
    return found;
}

} // namespace

void storeEarphoneSetup(Database& file, const EarphonePlan& plan,
                        const std::filesystem::path& folder) {
    FieldWriter field{wholeFolder(folder)};
    eachSetupField(field, plan);
    field("method", plan.settings.method->key);
    if (plan.target.model) {
        field.choice("model", *plan.target.model, kPreferenceModels);
    }
    if (plan.rig) {
        field.part("rig", *plan.rig, kRigFields);
    }
    file.run("INSERT OR REPLACE INTO earphone_test VALUES ('setup', ?)", field.text());
}

std::optional<EarphonePlan> loadEarphoneSetup(Database& file, const std::filesystem::path& folder) {
    return readEntry(file, "setup", [&](const EarphoneJson& json) {
        const FieldReader field{json, wholeFolder(folder)};
        EarphonePlan plan{
            .settings = earphoneSettings(
                parseMethod(json.at("method").get<std::string>()).value_or(methods::mushr()))};
        eachSetupField(field, plan);
        plan.target.model = findChoice(kPreferenceModels, json.value("model", ""));
        if (json.contains("rig")) {
            field.part("rig", plan.rig.emplace(), kRigFields);
        }
        return plan;
    });
}

void storeCurves(Database& file, const CurveSet& curves) {
    FieldWriter field;
    field.list("earphones", curves.earphones, kCurveFields);
    field.choice("model", curves.model, kPreferenceModels);
    if (curves.target) {
        field.part("target", *curves.target, kCurveFields);
    }
    file.run("INSERT OR REPLACE INTO earphone_test VALUES ('curves', ?)", field.text());
}

void addStoredCurves(Database& file, const StudyPart& material, PartRatings& part) {
    const std::optional<CurveSet> stored = loadCurves(file);
    if (!stored) {
        return;
    }
    CurveSet set{.target = stored->target, .model = stored->model};
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            const EarphoneCurve* const curve = curveOf(stimulus, *stored);
            if (curve == nullptr) {
                continue;
            }
            if (const auto predicted = predictPreference(*curve, *stored)) {
                part.objective[{item.name, stimulus.condition}]
                    .values[predictedPreferenceMetric().key] = predicted->score;
            }
            const bool isTarget = stored->target && curve == &*stored->target;
            if (!isTarget &&
                std::ranges::count(set.earphones, stimulus.condition, &EarphoneCurve::name) == 0) {
                set.earphones.emplace_back(*curve).name = stimulus.condition;
            }
        }
    }
    if (!set.earphones.empty()) {
        part.curves = std::make_shared<const CurveSet>(std::move(set));
    }
}

} // namespace auricle
