#include "db/formats/plans/webmushra_reader.h"

#include "core/experiment/left_out.h"
#include "core/experiment/plan_editing.h"
#include "core/experiment/ratings.h"
#include "core/methods/abx/abx.h"
#include "core/methods/bs1116/bs1116.h"
#include "core/methods/category/category.h"
#include "core/methods/multi/multi.h"
#include "core/methods/mushra/mushra.h"
#include "db/formats/plans/html_text.h"
#include "db/formats/plans/lenient_yaml.h"
#include "db/formats/plans/webmushra_likert.h"
#include "db/formats/plans/webmushra_pages.h"

namespace auricle {
namespace {

void addParagraph(std::string& text, const std::string& paragraph) {
    if (text.find(paragraph) == std::string::npos) {
        text += (text.empty() ? "" : "\n\n") + paragraph;
    }
}

/// Turns pages into parts. Trial pages that follow one another with the same settings share one.
class PageImporter {
public:
    PageImporter(WebMushraImport& result, ImportNotes& notes)
        : m_result(result), m_plan(result.plan), m_notes(notes) {}

    void add(WebMushraPage& page) {
        WebMushraMap& keys = page.keys;
        const std::string type = asciiLower(keys.require("type").text());
        const std::string id = normalName(keys.text("id"));
        const std::string name = normalName(keys.text("name"));
        if (type == "mushra" || type == "bs1116" || type == "paired_comparison") {
            addTrial(page, settingsOf(page, type), id.empty() ? name : id);
        } else if (type == "likert_single_stimulus" || type == "likert_multi_stimulus") {
            const PartSettings settings = likertSettingsOf(
                page, type == "likert_single_stimulus" ||
                          WebMushraMap(WebMushraMap(keys).require("stimuli")).size() == 1);
            if (settings.ownScale.labels.size() == 1) {
                m_result.skippedTypes.insert(type);
                m_notes.add(phrase("the page '{}' is left out, as it offers only one answer.", id),
                            keys.field().line());
                return;
            }
            addTrial(page, settings, id.empty() ? name : id);
        } else if (type == "generic") {
            m_pendingLine = keys.field().line();
            addParagraph(m_pendingText, contentOf(keys));
        } else if (type == "consent") {
            addParagraph(m_plan.forms.consent, contentOf(keys));
            keys.noteIf("mustConsent", false,
                        phrase("a listener who does not agree cannot take part."), m_notes);
        } else if (type == "finish") {
            addFinish(keys);
        } else {
            skip(keys, type, id);
            return;
        }
        keys.noteRest(m_notes);
    }

    void finish() {
        if (!m_pendingText.empty()) {
            m_notes.add(
                phrase(
                    "text after the last trial is not shown; Auricle has its own page of thanks."),
                m_pendingLine);
        }
        for (PlannedPart& part : m_plan.parts) {
            settleAnchors(part);
        }
    }

private:
    std::string contentOf(WebMushraMap& keys) {
        const std::optional<YamlField> content = keys.take("content");
        const HtmlText text = readHtml(content ? content->text() : "");
        if (text.hasMore) {
            m_notes.add(phrase("only the words of this text are kept; its links, pictures, media "
                               "and scripts are never loaded."),
                        content->line());
        }
        return text.words;
    }

    void skip(const WebMushraMap& keys, const std::string& type, const std::string& id) {
        if (type == "volume") {
            m_notes.add(
                phrase("the volume page is left out; listeners trim the level by ±4 dB instead."),
                keys.field().line());
            return;
        }
        m_result.skippedTypes.insert(type);
        m_notes.add(
            phrase("the page '{}' is left out, as Auricle has no page of the type '{}'.", id, type),
            keys.field().line());
    }

    PartSettings settingsOf(WebMushraPage& page, const std::string& type) {
        WebMushraMap& keys = page.keys;
        PartSettings settings{.method = type == "bs1116" ? methods::bs1116() : methods::abx(),
                              .training = false,
                              .order = page.group == 0 && type == "mushra" ? TrialOrder::Fixed
                                                                           : TrialOrder::Random,
                              .looping = keys.flag("enableLooping"),
                              .restartOnSwitch = keys.flag("switchBack")};
        // webMUSHRA itself ignores these two on other pages.
        const bool hasLow = keys.flag("createAnchor35");
        const bool hasMid = keys.flag("createAnchor70");
        if (type == "mushra") {
            settings.method = methods::mushra();
            settings.anchors.low = hasLow ? kLowAnchor : "";
            settings.anchors.mid = hasMid ? kMidAnchor : "";
        }
        keys.take("strict");
        keys.noteIf("randomize", false, phrase("the signals are always shuffled."), m_notes);
        keys.noteIf("showConditionNames", true, phrase("a test in Auricle is always blind."),
                    m_notes);
        keys.noteIf("showWaveform", false, phrase("the reference's outline is always shown."),
                    m_notes);
        if (const auto unforced = keys.take("unforced")) {
            m_notes.add(phrase("'{}' is not honoured: {}", "unforced",
                               phrase("the listener has to choose.")),
                        unforced->line());
        }
        return settings;
    }

    /// The page's text is its question, or if it is too long for that, its instructions.
    PartSettings likertSettingsOf(WebMushraPage& page, bool isSingle) {
        constexpr std::size_t kLongestQuestionBytes = 240;
        WebMushraMap& keys = page.keys;
        PartSettings settings{.method = isSingle ? methods::acr() : methods::multi(),
                              .training = false,
                              .order = page.group == 0 && !isSingle ? TrialOrder::Fixed
                                                                    : TrialOrder::Random};
        readLikertScales(keys.require("response"), settings, m_notes);
        const std::string text = contentOf(keys);
        const bool isQuestion = !text.empty() && text.size() <= kLongestQuestionBytes;
        settings.question = isQuestion ? text : phrase("What is your rating?");
        settings.instructions = isQuestion ? "" : text;
        keys.take("mustPlayback");
        keys.noteIf("mustRate", false, phrase("the listener has to choose."), m_notes);
        keys.noteIf("randomize", false, phrase("the signals are always shuffled."), m_notes);
        keys.noteIf("showWaveform", true, phrase("an outline would tell the samples apart."),
                    m_notes);
        return settings;
    }

    PlannedItem itemOf(WebMushraMap& keys, const PartSettings& settings) {
        PlannedItem item;
        if (settings.needsReference()) {
            const YamlField reference = keys.require("reference");
            item.reference = {std::string(kReference), reference.path(), reference.place()};
        }
        for (const YamlField& stimulus : WebMushraMap(keys.require("stimuli")).takeRest()) {
            if (!item.reference.isGiven() && asciiLower(stimulus.name()) == kReference) {
                item.reference = {std::string(kReference), stimulus.path(), stimulus.place()};
                continue;
            }
            std::string name = stimulus.name();
            while (
                name.empty() || isReservedCondition(name) ||
                std::ranges::count(item.conditions, asciiLower(name), [](const PlannedFile& file) {
                    return asciiLower(file.condition);
                }) > 0) {
                name += '_';
            }
            if (name != stimulus.name()) {
                m_notes.add(phrase("the name '{}' is reserved or taken, so it becomes '{}'.",
                                   stimulus.name(), name),
                            stimulus.line());
            }
            item.conditions.push_back({name, stimulus.path(), stimulus.place()});
        }
        return item;
    }

    /// webMUSHRA draws so many of a page's stimuli for each listener.
    void limitTrials(WebMushraMap& keys, PlannedPart& part) {
        if (const auto most = keys.take("maxStimuli")) {
            if (part.items.size() == 1 && part.settings.playsInTurn()) {
                part.settings.trialsPerListener =
                    static_cast<int>(most->wholeNumber({0, limits::kMaxTrials}));
                return;
            }
            m_notes.add(phrase("'{}' is not honoured: {}", "maxStimuli",
                               phrase("set the trials per listener under Design.")),
                        most->line());
        }
        if (part.items.size() > 1) {
            part.settings.trialsPerListener = 0;
        }
    }

    void addTrial(WebMushraPage& page, const PartSettings& settings, const std::string& name) {
        const int line = page.keys.field().line();
        const bool staysInGroup = !m_plan.parts.empty() && page.group == m_group;
        if (!staysInGroup || settings != m_settings ||
            (page.group == 0 && !m_pendingText.empty())) {
            if (staysInGroup && page.group != 0) {
                m_notes.add(
                    phrase("this random group mixes methods or settings. They become parts that "
                           "run in the order of the file, each shuffled within itself."),
                    line);
            }
            m_plan.parts.push_back({settings});
            m_settings = settings;
            m_group = page.group;
            m_usesOfName.clear();
        }
        PlannedPart& part = m_plan.parts.back();
        std::string& instructions = part.settings.instructions;
        const std::size_t lengthBefore = instructions.size();
        addParagraph(instructions, std::exchange(m_pendingText, {}));
        addParagraph(instructions, contentOf(page.keys));
        if (!part.items.empty() && instructions.size() > lengthBefore) {
            m_notes.add(
                phrase("this page's own text is shown before its part, and not beside the trial."),
                line);
        }
        if (!part.items.empty() && page.group == 0 && settings.order == TrialOrder::Random) {
            m_notes.add(
                phrase(
                    "the trials of this page are shuffled together with those of the page before."),
                line);
        }
        PlannedItem& item = part.items.emplace_back(itemOf(page.keys, settings));
        limitTrials(page.keys, part);
        item.name = name.empty() ? "item" : name;
        if (isNamedAsTraining(item.name)) {
            m_notes.add(phrase("the analysis leaves out a page that is named as training, unless "
                               "--keep-item names it."),
                        line);
        }
        if (std::ranges::count(item.conditions, item.reference.path, &PlannedFile::path) > 0) {
            m_notes.add(phrase("this page compares a file with itself. If it asks which of two is "
                               "preferred, use the method preference in a plan."),
                        line);
        }
        for (const std::string stem = item.name; m_usesOfName[asciiLower(item.name)]++ > 0;) {
            item.name = fmt::format("{} ({})", stem, m_usesOfName[asciiLower(stem)]++);
        }
    }

    /// A stimulus that is called an anchor serves as one, and without any the method is MUSHR.
    static void settleAnchors(PlannedPart& part) {
        PartSettings& settings = part.settings;
        if (settings.method != methods::mushra()) {
            return;
        }
        const ConditionRoles guessed = guessRoles(part.conditions());
        for (const auto& [anchor, guess] : {std::pair(&settings.anchors.low, guessed.lowAnchor),
                                            {&settings.anchors.mid, guessed.midAnchor}}) {
            const auto hasIt = [name = guess](const PlannedItem& item) {
                return item.find(name) != nullptr;
            };
            *anchor = anchor->empty() && std::ranges::all_of(part.items, hasIt) ? guess : *anchor;
        }
        if (settings.anchors.low.empty() && settings.anchors.mid.empty()) {
            changeMethod(settings, methods::mushr());
        }
    }

    void addFinish(WebMushraMap& keys) {
        if (const std::string text = contentOf(keys) + keys.text("popupContent"); !text.empty()) {
            m_pendingText += text;
            m_pendingLine = keys.field().line();
        }
        keys.take("writeResults");
        keys.noteIf("showResults", true, phrase("listeners never see results."), m_notes);
        if (const auto questionnaire = keys.take("questionnaire")) {
            for (const YamlField& field : questionnaire->elements()) {
                addQuestion(WebMushraMap(field));
            }
        }
    }

    void addQuestion(WebMushraMap keys) {
        const std::string type = asciiLower(keys.text("type"));
        Question question{normalName(keys.require("name").text()),
                          readHtml(keys.text("label")).words};
        question.required = !keys.flag("optional");
        if (type == "number") {
            question.kind = Question::Kind::Number;
            question.least = parseNumber(keys.text("min"));
            question.most = parseNumber(keys.text("max"));
        } else if (type == "likert") {
            for (const YamlField& choice : keys.require("response").elements()) {
                question.choices.push_back(
                    normalName(readHtml(WebMushraMap(choice).require("label").text()).words));
            }
            question.kind =
                question.choices.size() > 1 ? Question::Kind::Choice : Question::Kind::Text;
            m_notes.add(phrase("a choice is stored by its label, and not by its value."),
                        keys.field().line());
        } else if (type != "text" && type != "long_text") {
            m_notes.add(phrase("a question of the type '{}' takes free text.", type),
                        keys.field().line());
        }
        keys.noteRest(m_notes);
        m_plan.forms.questions.push_back(std::move(question));
    }

    WebMushraImport& m_result;
    Plan& m_plan;
    ImportNotes& m_notes;
    /// Of the latest part, as its first page had them.
    PartSettings m_settings;
    int m_group = 0;
    std::map<std::string, int> m_usesOfName;
    /// From text pages that no trial has followed yet.
    std::string m_pendingText;
    int m_pendingLine = 0;
};

} // namespace

bool isWebMushraConfig(std::string_view text) {
    return std::ranges::any_of(
        std::array{"pages:", "pages :", "\"pages\":"}, [&](const std::string& key) {
            return text.starts_with(key) || text.find('\n' + key) != std::string_view::npos;
        });
}

WebMushraImport parseWebMushraConfig(const std::string& text, const std::filesystem::path& path) {
    const std::string fileName = path.string();
    const YamlDocument document(quoteLooseValues(text), fileName);
    WebMushraMap top(YamlField(fileName, "configuration", document.root().line, document.root()));
    ImportNotes notes;
    WebMushraPages flat = flattenPages(top.require("pages"), notes);
    WebMushraImport result{{.title = normalName(top.text("testname"))},
                           top.text("testId"),
                           flat.pages.size(),
                           flat.randomGroups};
    if (const auto service = top.take("remoteService")) {
        notes.add(phrase("'{}' is not honoured: {}", "remoteService",
                         phrase("it is never contacted, and the results stay in the study.")),
                  service->line());
    }
    top.noteIf("showButtonPreviousPage", true, phrase("a submitted trial is final."), notes);
    top.noteRest(notes);
    PageImporter importer(result, notes);
    for (WebMushraPage& page : flat.pages) {
        importer.add(page);
    }
    importer.finish();
    result.notes = notes.sentences(fileName);
    return result;
}

} // namespace auricle
