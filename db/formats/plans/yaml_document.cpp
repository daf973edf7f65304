#include "db/formats/plans/yaml_document.h"

#include "core/error.h"
#include "core/size_limits.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <map>
#include <sstream>

namespace auricle {
namespace {

/// The parser lets a quotation run to the end of the text, and so swallow this comment.
constexpr std::string_view kEndMark = "#auricle-end-of-text";

/// Builds the values from the parser's events, so that limits apply before the work is done.
class ValueBuilder : public YAML::EventHandler {
public:
    ValueBuilder(std::deque<YamlValue>& values, std::string fileName)
        : m_values(values), m_fileName(std::move(fileName)) {}

    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}

    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        open(YamlValue::Kind::Empty, mark, anchor);
        close();
    }

    void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  const std::string& text) override {
        if (text.find(kEndMark) != std::string::npos) {
            fail("{}:{}: a quotation mark is opened here and not closed. Close it.", m_fileName,
                 mark.line + 1);
        }
        open(YamlValue::Kind::Text, mark, anchor).text = text;
        grow(text.size(), mark);
        close();
    }

    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto named = m_anchored.find(anchor);
        if (named == m_anchored.end()) {
            fail("{}:{}: an alias lies inside the value that it names. Write the value out.",
                 m_fileName, mark.line + 1);
        }
        m_open.back().value->children.push_back(named->second.value);
        grow(named->second.size, mark);
    }

    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open(YamlValue::Kind::List, mark, anchor);
    }

    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open(YamlValue::Kind::Map, mark, anchor);
    }

    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

private:
    struct OpenValue {
        YamlValue* value;
        YAML::anchor_t anchor;
        std::size_t sizeBefore;
    };
    struct AnchoredValue {
        const YamlValue* value;
        std::size_t size;
    };

    YamlValue& open(YamlValue::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        const bool nests = kind == YamlValue::Kind::List || kind == YamlValue::Kind::Map;
        if (nests && std::ssize(m_open) >= limits::kMaxPlanNesting) {
            fail("{}:{}: it is nested deeper than the limit of {} levels. Flatten it.", m_fileName,
                 mark.line + 1, limits::kMaxPlanNesting);
        }
        YamlValue& value = m_values.emplace_back(YamlValue{kind, mark.line + 1});
        if (!m_open.empty()) {
            m_open.back().value->children.push_back(&value);
        }
        m_open.push_back({&value, anchor, m_expandedSize});
        grow(1, mark);
        return value;
    }

    void close() {
        const OpenValue& closed = m_open.back();
        if (closed.anchor != YAML::NullAnchor) {
            m_anchored[closed.anchor] = {closed.value, m_expandedSize - closed.sizeBefore};
        }
        m_open.pop_back();
    }

    void grow(std::size_t size, const YAML::Mark& mark) {
        m_expandedSize += size;
        if (m_expandedSize > limits::kMaxPlanBytes) {
            fail("{}:{}: with its aliases written out, it is larger than the limit of {} MB. Use "
                 "fewer aliases.",
                 m_fileName, mark.line + 1, limits::kMaxPlanBytes >> 20U);
        }
    }

    std::deque<YamlValue>& m_values;
    std::string m_fileName;
    std::vector<OpenValue> m_open;
    std::map<YAML::anchor_t, AnchoredValue> m_anchored;
    std::size_t m_expandedSize = 0;
};

std::string syntaxRemedy(const std::string& message) {
    if (message.find("escape") != std::string::npos || message.find("hex") != std::string::npos) {
        return phrase("Put a path with backslashes in single quotes, or in none.");
    }
    return phrase("Indent with spaces, not tabs, and put text in quotes if it contains ': ' or ' "
                  "#', or a '?' or ',' between brackets.");
}

} // namespace

YamlDocument::YamlDocument(const std::string& text, const std::string& fileName) {
    std::istringstream stream(text + (text.ends_with('\n') ? "" : "\n") + std::string(kEndMark) +
                              '\n');
    ValueBuilder builder(m_values, fileName);
    try {
        YAML::Parser parser(stream);
        parser.HandleNextDocument(builder);
        const std::size_t firstDocumentSize = m_values.size();
        if (parser.HandleNextDocument(builder) &&
            m_values[firstDocumentSize].kind != YamlValue::Kind::Empty) {
            fail("{}:{}: a second document starts here. Remove the '---' above it, or check the "
                 "indentation.",
                 fileName, m_values[firstDocumentSize].line);
        }
    } catch (const YAML::Exception& error) {
        fail("{}:{}: this is not valid YAML ({}). {}", fileName, error.mark.line + 1, error.msg,
             syntaxRemedy(error.msg));
    }
    if (m_values.empty()) {
        m_values.push_back({YamlValue::Kind::Empty, 1});
    }
}

} // namespace auricle
