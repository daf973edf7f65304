#include "db/formats/curve_reader.h"

#include "core/error.h"
#include "core/job.h"
#include "core/text.h"
#include "db/formats/curve_lines.h"
#include "db/formats/curve_units.h"
#include "db/formats/impulse_text.h"
#include "db/formats/tables/headings.h"
#include "db/formats/text_file.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace auricle {
namespace {

/// Such rows come at one end, where they would pass for a heading or a footer.
bool hasGarbledFrequency(const CurveLine& line) {
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    const std::string& first = line.fields.front();
    return line.fields.size() > 1 && !line.values[0] && line.values[1] && !first.empty() &&
           isDigit(first.front()) && isDigit(first.back()) &&
           first.find_first_of(":/-") == std::string::npos;
}

class CurveParser {
public:
    CurveParser(const std::string& fileName, const CurveSpelling& spelling)
        : m_fileName(fileName), m_spelling(spelling) {}

    void addLine(std::string_view text, int number) {
        if (text.starts_with("* Freq") && m_rows.empty()) {
            m_headings.push_back(text);
        }
        if (isCurveComment(text)) {
            m_isImpedance = m_isImpedance || statesOhms(text);
            return;
        }
        const CurveLine line = splitLine(text, number, separatorOf(text), m_spelling);
        if (line.fields.empty()) {
            return;
        }
        if (hasGarbledFrequency(line)) {
            reject(
                number,
                phrase(
                    "'{}' is not a plain number. Write frequencies without thousands separators.",
                    normalName(line.fields[0])));
        }
        const std::size_t filled = line.fields.size() - std::ranges::count(line.fields, "");
        if (line.values.size() >= 2 && line.values[0] && line.values[1] &&
            line.numberCount() == filled) {
            addRow(line);
        } else if (line.values[0] &&
                   (!m_rows.empty() || (line.separator != ' ' && line.numberCount() > 1))) {
            const std::size_t field =
                std::ranges::find(line.values, std::optional<double>()) - line.values.begin();
            reject(
                number,
                field < line.fields.size()
                    ? phrase("field {}, '{}', is not a number. Correct it.", field + 1,
                             normalName(line.fields[field]))
                    : phrase("this row has a frequency and no level. Add it, or remove the row."));
        } else if (m_rows.empty()) {
            m_headings.push_back(text);
            m_numberInHeadings = line.values[0] && line.separator != ' ' ? number : 0;
        } else if (m_textAfterRows == 0) {
            m_textAfterRows = number;
        }
    }

    CurveFile finish() {
        if (m_rows.size() < 2) {
            fail("{}: it has no rows of a frequency and a level, and is not a sound file. Export "
                 "the response as text in two columns, or as a WAV file.",
                 m_fileName);
        }
        if (m_rows.front().hertz > m_rows.back().hertz) {
            std::ranges::reverse(m_rows);
        }
        CurveFile file{std::vector<LevelCurve>(m_columns.size()), m_rows.size()};
        if (const auto fall = std::ranges::is_sorted_until(m_rows, {}, &Row::hertz);
            fall != m_rows.end()) {
            reject(fall->line,
                   phrase("{} Hz is out of order beside {} Hz, so this may be no response curve. "
                          "Sort the rows by frequency, and write no thousands separators.",
                          fall->hertz, fall[-1].hertz));
        }
        // A logarithmic axis has no place for 0 Hz.
        for (auto first = std::ranges::upper_bound(m_rows, 0, {}, &Row::hertz);
             first != m_rows.end();) {
            const auto end =
                std::ranges::upper_bound(first, m_rows.end(), first->hertz, {}, &Row::hertz);
            addMean({first, end}, file);
            first = end;
        }
        if (file.ears.front().size() < 2 || m_rows.back().hertz < 100) {
            reject(m_rows.back().line,
                   phrase("the curve ends at {} Hz. Give at least two frequencies, in hertz.",
                          m_rows.back().hertz));
        }
        noteGuesses(file.warnings);
        return file;
    }

private:
    struct Row {
        int line;
        double hertz;
        std::array<double, 2> levelsDb;
    };

    [[noreturn]] void reject(int line, std::string_view problemAndRemedy) const {
        fail("{}:{}: {}", m_fileName, line, problemAndRemedy);
    }

    void noteGuesses(std::vector<std::string>& warnings) const {
        if (m_numberInHeadings != 0) {
            warnings.push_back(
                phrase("{}:{}: this line has no level, so it is taken for a heading.", m_fileName,
                       m_numberInHeadings));
        }
        if (m_spelling.groupMark != 0) {
            warnings.push_back(phrase("{}: '{}' is taken to separate thousands.", m_fileName,
                                      m_spelling.groupMark));
        }
        if (const auto& columns = m_spelling.columns; !columns.empty() && columns[1] != 1) {
            warnings.push_back(
                phrase("{}: the frequency is taken from column {} and the level from column {}.",
                       m_fileName, columns[0] + 1, columns[m_columns.front()] + 1));
        }
        if (const CurveUnit unit = unitOf(m_columns.front());
            unit == CurveUnit::DbA || unit == CurveUnit::DbC) {
            warnings.push_back(phrase("{}: its heading says dB({}), so that weighting was undone.",
                                      m_fileName, unit == CurveUnit::DbA ? 'A' : 'C'));
        }
    }

    CurveUnit unitOf(std::size_t column) const {
        return column < m_units.size() ? m_units[column] : CurveUnit::Db;
    }

    double hertzIn(const CurveLine& line) const {
        return *line.values[0] *
               (m_isInKilohertz && line.fields[0].find_first_of("kKhH") == std::string::npos ? 1000
                                                                                             : 1);
    }

    void readUnits(const CurveLine& line) {
        if (isFrequencyHeading(line.fields.front())) {
            const std::string first = asciiLower(line.fields.front());
            m_isInKilohertz = first.find("khz") != std::string::npos &&
                              first.find_first_of("0123456789") == std::string::npos;
            m_units.resize(line.fields.size());
            std::ranges::transform(line.fields, m_units.begin(), unitOfHeading);
        }
    }

    double levelIn(const CurveLine& line, std::size_t column) const {
        const CurveUnit unit = unitOf(column);
        if (unit == CurveUnit::Ohms || (m_isImpedance && m_units.empty())) {
            reject(line.number, phrase("these are ohms, so this is an impedance and no response "
                                       "curve. Export the level."));
        }
        return inDecibels({hertzIn(line), *line.values[column]}, unit);
    }

    /// Some analysers give each ear its own column of frequencies.
    void checkPairs(const CurveLine& line) {
        const bool repeatsFrequency = line.values.size() == 4 && line.values[2] == line.values[0];
        if (m_rows.empty() && line.values.size() == 4 &&
            (m_hasEarsInPairs ||
             (repeatsFrequency && line.values[0] > 0 && m_columns.size() == 1))) {
            m_hasEarsInPairs = true;
            m_columns =
                m_rightLeads ? std::vector<std::size_t>{3, 1} : std::vector<std::size_t>{1, 3};
        }
        if (m_hasEarsInPairs && m_columns.size() == 2 && !repeatsFrequency) {
            reject(
                line.number,
                phrase("the two ears have different frequencies here. Save a file for each ear."));
        }
    }

    void readHeadings(char separator) {
        for (const std::string_view heading : std::exchange(m_headings, {})) {
            if (const CurveLine line = splitHeadings(heading, separator, m_spelling);
                !line.fields.empty()) {
                readUnits(line);
                readEars(line);
            }
        }
    }

    void readEars(const CurveLine& line) {
        const auto columnOf = [&](std::string_view name) {
            return static_cast<std::size_t>(
                std::ranges::find_if(line.fields,
                                     [name](const std::string& heading) {
                                         const std::vector<std::string> words = wordsOf(heading);
                                         return std::ranges::count(words, name) > 0 ||
                                                (words.size() == 1 &&
                                                 words[0] == name.substr(0, 1));
                                     }) -
                line.fields.begin());
        };
        const std::size_t left = columnOf("left");
        const std::size_t right = columnOf("right");
        if (std::min(left, right) == 0 && std::max(left, right) == 2 && line.fields.size() > 2) {
            m_hasEarsInPairs = true;
            m_rightLeads = right == 0;
        }
        if (left != right && std::min(left, right) > 0 &&
            std::max(left, right) < line.fields.size()) {
            m_columns = {left, right};
        }
    }

    void checkMarks(const CurveLine& line) {
        const auto hasMark = [&](char mark) {
            return std::ranges::any_of(line.fields, [mark](const std::string& field) {
                return field.find(mark) != std::string::npos;
            });
        };
        m_hasCommas = m_hasCommas || hasMark(',');
        m_hasPoints = m_hasPoints || hasMark('.');
        if (m_hasCommas && m_hasPoints && m_spelling.groupMark == 0) {
            reject(line.number,
                   phrase("the numbers have both commas and points, so one of them may "
                          "separate thousands. Write only decimal marks."));
        }
        if (line.separator == ',' && line.fields.size() > 3 && !hasMark('.') && !hasMark(',')) {
            reject(line.number,
                   phrase("commas seem to be both decimal marks and separators. Save it with "
                          "tabs or semicolons."));
        }
        if (m_rows.empty()) {
            m_width = line.fields.size();
        }
        if (line.fields.size() != m_width && (line.separator == ',' || line.separator == ' ')) {
            reject(line.number,
                   phrase("this row has {} numbers and the first had {}, so this may be no "
                          "response curve. Give each row a frequency and a level.",
                          line.fields.size(), m_width));
        }
    }

    void addRow(const CurveLine& line) {
        if (m_textAfterRows != 0) {
            reject(m_textAfterRows,
                   phrase("this text stands among the rows of numbers. Correct or remove "
                          "it; a file holds one curve."));
        }
        readHeadings(line.separator);
        checkMarks(line);
        checkPairs(line);
        Row row{line.number, hertzIn(line), {}};
        for (std::size_t ear = 0; ear < m_columns.size(); ++ear) {
            if (m_columns[ear] >= line.values.size() || !line.values[m_columns[ear]]) {
                reject(line.number,
                       phrase("this row lacks the level of one ear. Add it, or remove the row."));
            }
            row.levelsDb.at(ear) = levelIn(line, m_columns[ear]);
        }
        if (row.hertz < 0 || row.hertz > 1e6 ||
            !std::ranges::all_of(row.levelsDb,
                                 [](double level) { return std::abs(level) <= 250; })) {
            reject(line.number,
                   phrase("this is not a frequency in hertz and a level in decibels, so the file "
                          "may be no response curve. Export those two columns."));
        }
        m_rows.push_back(row);
    }

    void addMean(std::span<const Row> rows, CurveFile& file) const {
        for (std::size_t ear = 0; ear < file.ears.size(); ++ear) {
            Point& point = file.ears[ear].emplace_back(Point{rows.front().hertz, 0});
            for (const Row& row : rows) {
                point.y += row.levelsDb.at(ear) / static_cast<double>(rows.size());
            }
        }
        if (rows.size() > 1 && m_spelling.dropsLabels) {
            reject(rows[1].line,
                   phrase("this frequency comes again, and the rows have several labels, so they "
                          "may be of several curves. Save a file for each."));
        }
        if (rows.size() > 1 && file.warnings.empty()) {
            file.warnings.push_back(phrase("{}:{}: {} Hz comes more than once. The levels at "
                                           "repeated frequencies were averaged.",
                                           m_fileName, rows[1].line, rows[1].hertz));
        }
    }

    const std::string& m_fileName;
    const CurveSpelling& m_spelling;
    bool m_isImpedance = asciiLower(m_fileName).ends_with(".zma");
    bool m_isInKilohertz = false;
    std::vector<std::size_t> m_columns{1};
    std::vector<std::string_view> m_headings;
    std::vector<CurveUnit> m_units;
    bool m_hasEarsInPairs = false;
    bool m_rightLeads = false;
    std::vector<Row> m_rows;
    std::size_t m_width = 0;
    int m_textAfterRows = 0;
    /// The last heading's line, if it could also be a faulty first row.
    int m_numberInHeadings = 0;
    bool m_hasCommas = false;
    bool m_hasPoints = false;
};

} // namespace

CurveFile parseCurve(std::string_view text, const std::string& fileName) {
    const std::vector<std::string_view> lines = linesOf(text);
    CurveFile file{.impulse = parseImpulseText(lines, fileName)};
    if (file.impulse) {
        return file;
    }
    std::optional<Fact> firstFailure;
    for (const CurveSpelling& spelling : spellingsOfCurve(lines)) {
        const std::optional<Fact> failure = failureIn([&] {
            CurveParser parser(fileName, spelling);
            for (int number = 0; const std::string_view line : lines) {
                parser.addLine(line, ++number);
            }
            file = parser.finish();
        });
        if (!failure) {
            return file;
        }
        firstFailure = firstFailure ? firstFailure : failure;
    }
    throw Error(firstFailure.value());
}

CurveFile readCurveFile(const std::filesystem::path& path) {
    // The encoding concerns only the text around the numbers, so a guess at it needs no warning.
    constexpr std::size_t kMostBytes = std::size_t{64} * 1024 * 1024;
    return parseCurve(readTextFile(path, kMostBytes).text, path.string());
}

} // namespace auricle
