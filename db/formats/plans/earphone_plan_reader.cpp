#include "db/formats/plans/earphone_plan_reader.h"

#include "core/language.h"
#include "core/methods/multi/multi.h"
#include "core/size_limits.h"
#include "db/formats/file_names.h"
#include "db/formats/plans/design_fields.h"
#include "db/formats/plans/detail_fields.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {
namespace {

void readBand(const YamlField& field, EarphonePlan& plan) {
    if (!field.isList() || field.elements().size() != 2) {
        field.reject(phrase("'band' needs two frequencies. Write it as [100, 10000]."));
    }
    plan.inverse.bandHz = {field.elements()[0].number(kBandLimitsHz),
                           field.elements()[1].number(kBandLimitsHz)};
}

constexpr auto kEarphonePlanKeys = std::to_array<YamlKey<EarphonePlan>>(
    {{"title", [](const auto& field, auto& plan) { plan.title = normalName(field.text()); }},
     {"seed",
      [](const auto& field, auto& plan) { plan.seed = field.wholeNumber({0, kLargestTypedSeed}); }},
     {"consent", [](const auto& field, auto& plan) { plan.forms.consent = field.text(); }},
     {"questionnaire",
      [](const auto& field, auto& plan) { plan.forms.questions = readQuestions(field); }},
     {"phon",
      [](const auto& field, auto& plan) { plan.loudness.level = field.number(kPhonTargets); }},
     {"full_scale_spl",
      [](const auto& field, auto& plan) {
          plan.loudness.meter.calibration.state(Decibels(field.number(kFullScaleSplLimitsDb)));
      }},
     {"field",
      [](const auto& field, auto& plan) {
          plan.loudness.meter.calibration.field = field.choice(kSoundFields);
      }},
     {"max_boost_db",
      [](const auto& field, auto& plan) {
          plan.inverse.maxBoostDb = Decibels(field.number(kBoostLimitsDb));
      }},
     {"taps",
      [](const auto& field, auto& plan) { plan.inverse.taps = field.wholeNumber(kTapLimits); }},
     {"phase",
      [](const auto& field, auto& plan) { plan.inverse.phase = field.choice(kFilterPhases); }},
     {"model",
      [](const auto& field, auto& plan) { plan.target.model = field.choice(kPreferenceModels); }},
     {"calibrator_spl",
      [](const auto& field, auto& plan) {
          plan.calibration.calibratorSplDb = Decibels(field.number(kCalibratorLimitsDb));
      }},
     {"band", readBand}});
constexpr auto kMonitorKeys =
    std::to_array<std::string_view>({"response", "recordings", "take", "name", "control"});
constexpr auto kEarphoneKeys = std::to_array<std::string_view>({"response", "recordings", "take"});
constexpr auto kExcerptKeys = std::to_array<std::string_view>({"file", "phon"});
constexpr auto kEarKeys = std::to_array<std::string_view>({"left", "right"});

class EarphonePlanReader {
public:
    explicit EarphonePlanReader(std::filesystem::path folder) : m_folder(std::move(folder)) {}

    EarphonePlan read(const YamlRecord& top) {
        if (const auto method = top.find("method")) {
            m_plan.settings = earphoneSettings(method->choice(std::array{
                std::pair("mushr", methods::mushr()), std::pair("multi", methods::multi())}));
        }
        if (top.find("scale")) {
            m_plan.settings.ownScale = {};
        }
        readDesignFields(top, m_plan.settings);
        m_plan.settings.title.clear();
        m_plan.details = readDetailFields(top);
        readKeys(top, kEarphonePlanKeys, m_plan);
        std::ranges::transform(top.require("excerpts").entries(),
                               std::back_inserter(m_plan.excerpts),
                               [this](const YamlField& field) { return readExcerpt(field); });
        readMonitor(top.require("monitor"));
        readRigFiles(top);
        for (const YamlField& field : top.require("earphones").entries()) {
            if (isReservedCondition(field.name()) ||
                asciiLower(field.name()) == asciiLower(m_plan.control.name)) {
                field.reject(phrase(
                    "'{}' is the name of the reference or the monitor headphone. Choose another.",
                    field.name()));
            }
            if (m_plan.playsTarget() && asciiLower(field.name()) == kTargetCondition) {
                field.reject(
                    phrase("'{}' is the name of the target. Choose another.", field.name()));
            }
            if (m_plan.earphones.size() == m_plan.mostEarphones()) {
                field.reject(phrase("a trial takes up to {} graded signals, the reference and the "
                                    "monitor included. Spread the earphones over several studies.",
                                    limits::kMaxGradedSignals));
            }
            m_plan.earphones.push_back(readEarphone(field));
        }
        return m_plan;
    }

private:
    PlannedExcerpt readExcerpt(const YamlField& field) const {
        if (!field.isMap()) {
            return {field.name(), pathIn(field)};
        }
        const YamlRecord record(field, kExcerptKeys);
        PlannedExcerpt excerpt{field.name(), pathIn(record.require("file"))};
        record.readNumber("phon", excerpt.phon, kPhonTargets);
        return excerpt;
    }

    void readRigFiles(const YamlRecord& top) {
        if (const auto target = top.find("target")) {
            m_plan.target.file = pathIn(*target);
        }
        for (const auto& [key, files] : {std::pair("microphone", &m_plan.calibration.microphones),
                                         {"calibrator", &m_plan.calibration.calibrators}}) {
            const auto field = top.find(key);
            if (!field) {
                continue;
            }
            *files = readResponse(*field).all();
            if (files->size() > 2) {
                field->reject(
                    phrase("'{}' takes one file, or one for each ear. Remove the others.", key));
            }
        }
        for (const auto& [key, needed] :
             {std::pair("model", "target"), {"calibrator_spl", "calibrator"}}) {
            if (const auto field = top.find(key); field && !top.find(needed)) {
                field->reject(
                    phrase("'{}' goes with '{}'. Add that, or remove the key.", key, needed));
            }
        }
        if (const auto level = top.find("full_scale_spl"); level && top.find("calibrator")) {
            level->reject(phrase("the calibrator gives this level. Keep one of the two keys."));
        }
    }

    void readMonitor(const YamlField& field) {
        if (!field.isMap() || field.hasKey("left")) {
            m_plan.monitor = readResponse(field);
            return;
        }
        const YamlRecord record(field, kMonitorKeys);
        m_plan.monitor = readResponse(record.require("response"));
        m_plan.control.recordings = readRecordings(record);
        if (const auto control = record.find("control")) {
            m_plan.control.response = readResponse(*control);
        }
        if (const auto name = record.find("name")) {
            m_plan.control.name = normalName(name->text());
            if (m_plan.control.name.empty() || isReservedCondition(m_plan.control.name)) {
                name->reject(phrase("this name is empty or reserved. Choose another."));
            }
        }
    }

    PlannedEarphone readEarphone(const YamlField& field) const {
        if (!field.isMap() || field.hasKey("left")) {
            return {field.name(), readResponse(field)};
        }
        const YamlRecord record(field, kEarphoneKeys);
        if (field.entries().size() != 1) {
            field.reject(
                phrase("'{}' has more than one of 'response', 'recordings' and 'take'. Keep one.",
                       field.name()));
        }
        const std::optional<YamlField> response = record.find("response");
        return {field.name(), response ? readResponse(*response) : ResponseFiles{},
                readRecordings(record)};
    }

    ResponseFiles readResponse(const YamlField& field) const {
        if (!field.isMap()) {
            return {pathsIn(field)};
        }
        const YamlRecord record(field, kEarKeys);
        return {pathsIn(record.require("left")), pathsIn(record.require("right"))};
    }

    std::vector<std::filesystem::path> readRecordings(const YamlRecord& record) const {
        if (const auto take = record.find("take")) {
            return {pathIn(*take)};
        }
        std::vector<std::filesystem::path> paths;
        if (const auto field = record.find("recordings")) {
            std::vector<std::string> names;
            std::ranges::transform(m_plan.excerpts, std::back_inserter(names),
                                   [](const auto& e) { return asciiLower(e.name); });
            const YamlRecord byExcerpt(*field,
                                       std::vector<std::string_view>(names.begin(), names.end()));
            std::ranges::transform(names, std::back_inserter(paths), [&](const std::string& name) {
                return pathIn(byExcerpt.require(name));
            });
        }
        return paths;
    }

    std::filesystem::path pathIn(const YamlField& field) const {
        const std::filesystem::path path =
            findSpelling((m_folder / field.path()).lexically_normal());
        if (std::error_code ignored; !is_regular_file(path, ignored)) {
            field.reject(
                phrase("there is no file {}. Check its name; paths are relative to the plan.",
                       path.string()));
        }
        return path;
    }

    std::vector<std::filesystem::path> pathsIn(const YamlField& field) const {
        std::vector<std::filesystem::path> paths;
        std::ranges::transform(field.isList() ? field.elements() : std::vector{field},
                               std::back_inserter(paths),
                               [this](const YamlField& element) { return pathIn(element); });
        return paths;
    }

    std::filesystem::path m_folder;
    EarphonePlan m_plan;
};

} // namespace

EarphonePlan parseEarphonePlan(const std::string& text, const std::filesystem::path& path) {
    const std::string fileName = path.string();
    const YamlDocument document(text, fileName);
    return EarphonePlanReader(path.parent_path())
        .read(YamlRecord(
            YamlField(fileName, "plan", document.root().line, document.root()),
            spellingsOf(kEarphonePlanKeys,
                        withDetailKeys({"excerpts", "monitor", "earphones", "training",
                                        "instructions", "order", "repeats", "method", "question",
                                        "scale", "target", "microphone", "calibrator"}))));
}

} // namespace auricle
