#include "app/workflows/sounds/measure_files.h"

#include "audio/sound_reader.h"
#include "core/language.h"
#include "core/report/meter_charts.h"
#include "core/text.h"
#include "db/formats/curve_reader.h"
#include "db/formats/tables/csv.h"

#include <fmt/format.h>

namespace auricle {
namespace {

std::vector<std::string> keysOf(std::span<const Quantity> quantities) {
    std::vector<std::string> keys(quantities.size());
    std::ranges::transform(quantities, keys.begin(), &Quantity::key);
    return keys;
}

std::vector<std::string> keysOfBands(std::span<const double> centresHz) {
    std::vector<std::string> keys(centresHz.size());
    std::ranges::transform(centresHz, keys.begin(),
                           [](double hertz) { return fmt::format("db_{}_hz", hertz); });
    return keys;
}

/// Rows of numbers, each ending in its channel and file where there can be several.
class MeterTable {
public:
    MeterTable(const std::filesystem::path& path, const MeterRequest& request,
               std::string_view firstKey, const std::vector<std::string>& keys)
        : m_file(path, request.overwrite),
          m_columns(keys.size()),
          m_hasChannel(meterCount(request.settings.model, 2) > 1),
          m_hasFile(request.files.size() > 1) {
        m_text = firstKey;
        for (const std::string& key : keys) {
            m_text.append(",").append(key);
        }
        m_text.append(m_hasChannel ? ",channel" : "").append(m_hasFile ? ",file\n" : "\n");
    }

    void startFile(const std::filesystem::path& file) {
        m_ending = m_hasFile ? "," + csvTextCell(normalName(file.string())) + "\n" : "\n";
        m_startOfFile = flush();
    }

    void dropFile() {
        m_text.clear();
        m_file.truncate(m_startOfFile);
    }

    /// `values` holds a row for each channel.
    void addRows(double place, std::span<const std::optional<float>> values) {
        for (std::size_t start = 0; start < values.size(); start += m_columns) {
            const auto out = std::back_inserter(m_text);
            fmt::format_to(out, "{:.9g}", place);
            for (const std::optional<float> value : values.subspan(start, m_columns)) {
                m_text += ',';
                if (value) {
                    fmt::format_to(out, "{:.6g}", *value);
                }
            }
            if (m_hasChannel) {
                fmt::format_to(out, ",{}", start / m_columns + 1);
            }
            m_text += m_ending;
        }
        if (m_text.size() > 1'000'000) {
            flush();
        }
    }

    void addPatterns(const Measurement& measurement) {
        const Reading& whole = measurement;
        const std::span<const Reading> readings =
            measurement.channels.empty() ? std::span(&whole, 1) : measurement.channels;
        for (std::size_t index = 0; index < measurement.pattern.places.size(); ++index) {
            CurveRows row;
            for (const Reading& reading : readings) {
                for (const std::vector<double>& column : reading.pattern.columns) {
                    row.emplace_back(column[index]);
                }
            }
            addRows(measurement.pattern.places[index], row);
        }
    }

    void commit() { m_file.write(m_text); }

private:
    std::uintmax_t flush() { return m_file.append(std::exchange(m_text, {})); }

    ResultFile m_file;
    std::size_t m_columns;
    bool m_hasChannel;
    bool m_hasFile;
    std::string m_text;
    std::string m_ending;
    std::uintmax_t m_startOfFile = 0;
};

Reading measureThirdOctaves(const std::filesystem::path& file, const MeterSettings& settings) {
    if (!settings.model->readThirdOctaves) {
        fail("{}: only the model iso532-1-stationary takes a table of third-octave levels. Choose "
             "it, or give a sound file.",
             file.string());
    }
    if (settings.rangeSeconds) {
        fail("{}: a table of levels has no time. Measure it without a range.", file.string());
    }
    const CurveFile table = readCurveFile(file);
    const LevelCurve bands = table.ears.empty() ? LevelCurve() : table.ears.front();
    std::vector<double> levelsDb;
    for (int band = -16; band <= 11; ++band) {
        const double centreHz = 1000 * std::pow(10, band / 10.0);
        const auto row = std::ranges::find_if(
            bands, [&](Point point) { return std::abs(point.x / centreHz - 1) < 0.02; });
        if (row == bands.end() || bands.size() > 40) {
            fail("{}: it is not a table of the third octaves from 25 Hz to 12.5 kHz. Give one row "
                 "for each.",
                 file.string());
        }
        levelsDb.push_back(row->y);
    }
    Reading reading = settings.model->readThirdOctaves(levelsDb, settings.calibration.field);
    reading.warnings.push_back(fact("Its levels were taken as dB SPL, whatever the calibration."));
    reading.warnings.insert(reading.warnings.end(), table.warnings.begin(), table.warnings.end());
    return reading;
}

/// Those that are written while a sound is measured.
struct TimeTables {
    std::optional<MeterTable> curves;
    std::optional<MeterTable> bands;

    void forEach(const std::function<void(MeterTable&)>& action) {
        for (std::optional<MeterTable>* table : {&curves, &bands}) {
            if (table->has_value()) {
                action(**table);
            }
        }
    }
};

MeasuredFile measureFile(const std::filesystem::path& file, const MeterRequest& request,
                         TimeTables& tables, const Job& job) {
    MeterCharts charts(request.settings);
    const auto sinkInto = [&](std::optional<MeterTable>& table, auto addToCharts) -> CurveSink {
        if (!table && !request.withCharts) {
            return {};
        }
        return [&, addToCharts](Seconds time, std::span<const std::optional<float>> row) {
            if (table) {
                table->addRows(time.count(), row);
            }
            if (request.withCharts) {
                (charts.*addToCharts)(time, row);
            }
        };
    };
    MeasuredFile result{file};
    tables.forEach([&file](MeterTable& table) { table.startFile(file); });
    result.error = errorIn([&] {
        if (const std::string ending = asciiLower(file.extension().string());
            ending == ".csv" || ending == ".txt") {
            result.measurement = {measureThirdOctaves(file, request.settings)};
            return;
        }
        SoundReader reader(file);
        result.measurement = measure(reader, file.string(), request.settings, job,
                                     sinkInto(tables.curves, &MeterCharts::addRow),
                                     sinkInto(tables.bands, &MeterCharts::addBandLevels));
    });
    if (!result.error.empty()) {
        tables.forEach(&MeterTable::dropFile);
    } else if (request.withCharts) {
        const LanguageScope language(request.chartLanguage);
        result.charts = charts.charts(result.measurement, normalName(file.filename().string()));
    }
    return result;
}

} // namespace

std::vector<MeasuredFile> measureFiles(const MeterRequest& request, const Job& job) {
    checkSettings(request.settings);
    const ModelDescription& info = *request.settings.model;
    // The only curve of a stationary sound is its pattern.
    const bool curveIsPattern = info.curve.empty() && request.patternOut.empty();
    const std::filesystem::path& patternOut =
        curveIsPattern ? request.curveOut : request.patternOut;
    TimeTables tables;
    auto& [curves, bands] = tables;
    std::optional<MeterTable> patterns;
    if (!request.curveOut.empty() && !curveIsPattern) {
        curves.emplace(request.curveOut, request, "time_s", keysOf(info.curve));
    }
    if (!request.bandsOut.empty()) {
        bands.emplace(request.bandsOut, request, "time_s", keysOfBands(info.bandCentresHz));
    }
    if (!patternOut.empty() && info.pattern.empty()) {
        fail("The model {} has no pattern over frequency. Leave out --pattern.", info.key);
    }
    if (!patternOut.empty()) {
        patterns.emplace(patternOut, request, info.pattern[0].key,
                         keysOf(std::span(info.pattern).subspan(1)));
    }

    std::vector<MeasuredFile> results(request.files.size());
    // Curves are too long to keep, so they are written as they come, one file after another.
    const Job batch{job.onProgress, job.stopToken, curves || bands ? 1 : job.threads};
    forEachWithProgress(
        results.size(), batch, phrase("Measuring"), [&](std::size_t index, const Job& own) {
            results[index] = measureFile(request.files[index], request, tables, own);
        });
    if (std::ranges::count(results, "", &MeasuredFile::error) == 0) {
        return results;
    }
    tables.forEach([](MeterTable& table) { table.commit(); });
    if (patterns) {
        for (const MeasuredFile& result : results) {
            patterns->startFile(result.file);
            patterns->addPatterns(result.measurement);
        }
        patterns->commit();
    }
    return results;
}

} // namespace auricle
