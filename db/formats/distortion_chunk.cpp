#include "db/formats/distortion_chunk.h"

#include "core/error.h"
#include "core/text.h"
#include "db/formats/tables/csv.h"

#include <fmt/format.h>
#include <fstream>

namespace auricle {
namespace {

/// It holds lines of "ear,hertz,percent", the ears counted from 0.
constexpr std::string_view kDistortionId = "athd";
constexpr std::streamoff kChunkHeaderBytes = 8;

std::string littleEndian(std::size_t size) {
    std::string bytes;
    for (unsigned shift = 0; shift < 32; shift += 8) {
        bytes += static_cast<char>((size >> shift) & 0xFFU);
    }
    return bytes;
}

DistortionCurves parseDistortion(std::string_view text) {
    DistortionCurves ears;
    CsvReader reader(text, ',');
    for (CsvRecord row; reader.next(row);) {
        const std::size_t ear = row.cell(0) == "1" ? 1 : 0;
        const Point point{parseNumber(row.cell(1)).value_or(0),
                          parseNumber(row.cell(2)).value_or(0)};
        ears.resize(std::max(ears.size(), ear + 1));
        if (point.y > 0 && point.x > (ears[ear].empty() ? 0 : ears[ear].back().x)) {
            ears[ear].push_back(point);
        }
    }
    return ears;
}

} // namespace

void appendDistortion(const std::filesystem::path& wav, const DistortionCurves& ears) {
    std::string text;
    for (std::size_t ear = 0; ear < ears.size(); ++ear) {
        for (const auto [hertz, percent] : ears[ear]) {
            text += fmt::format("{},{:.6g},{:.5g}\n", ear, hertz, percent);
        }
    }
    if (text.empty()) {
        return;
    }
    text.append(text.size() % 2, '\n');
    const std::size_t before = file_size(wav);
    std::fstream file(wav, std::ios::binary | std::ios::in | std::ios::out | std::ios::ate);
    file << kDistortionId << littleEndian(text.size()) << text;
    file.seekp(4) << littleEndian(before + text.size());
    if (!file.flush()) {
        fail("{}: cannot write it. Check that the disk has room.", wav.string());
    }
}

DistortionCurves readDistortion(const std::filesystem::path& wav) {
    constexpr std::size_t kLargestChunk = 1'000'000;
    std::ifstream file(wav, std::ios::binary);
    std::string header(kChunkHeaderBytes, '\0');
    if (!file.read(header.data(), kChunkHeaderBytes) || !header.starts_with("RIFF")) {
        return {};
    }
    for (file.ignore(4); file.read(header.data(), kChunkHeaderBytes);) {
        std::size_t size = 0;
        for (std::size_t index = kChunkHeaderBytes; index-- > 4;) {
            size = size * 256 + static_cast<unsigned char>(header[index]);
        }
        if (header.starts_with(kDistortionId) && size <= kLargestChunk) {
            std::string text(size, '\n');
            file.read(text.data(), std::ssize(text));
            return parseDistortion(text);
        }
        file.seekg(static_cast<std::streamoff>(size + size % 2), std::ios::cur);
    }
    return {};
}

} // namespace auricle
