#include "db/formats/text_file.h"

#include "core/error.h"
#include "core/text.h"
#include "db/formats/code_pages.h"
#include "db/formats/to_utf8.h"
#include "db/study/study_file.h"

#include <algorithm>
#include <array>
#include <fstream>

namespace auricle {
namespace {

using namespace std::string_view_literals;

const char* wideEncoding(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> kMarks{
        {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
         {"\0\0\xFE\xFF"sv, "UTF-32BE"},
         {"\xFF\xFE", "UTF-16LE"},
         {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, encoding] : kMarks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    // Without a mark, UTF-16 shows by the zero byte in each ASCII letter.
    const std::size_t zero = bytes.find('\0');
    if (zero == std::string_view::npos) {
        return nullptr;
    }
    return zero % 2 == 1 ? "UTF-16LE" : "UTF-16BE";
}

/// Whether UTF-8 fails only at a stray byte or so. A code page would garble all the rest.
bool isMostlyUtf8(std::string_view bytes) {
    std::ptrdiff_t validHighBytes = 0;
    std::ptrdiff_t strayBytes = 0;
    while (!bytes.empty()) {
        const std::string_view valid =
            bytes.substr(0, firstInvalidUtf8(bytes).value_or(bytes.size()));
        validHighBytes += std::ranges::count_if(
            valid, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
        strayBytes += valid.size() < bytes.size() ? 1 : 0;
        bytes.remove_prefix(std::min(valid.size() + 1, bytes.size()));
    }
    return validHighBytes > 4 * strayBytes;
}

std::optional<TextFile> decodeByGuess(const std::filesystem::path& path, std::string bytes) {
    if (const char* const encoding = wideEncoding(bytes)) {
        std::optional<std::string> text = toUtf8(std::move(bytes), encoding);
        return text ? std::optional(TextFile{std::move(*text), {}}) : std::nullopt;
    }
    const std::optional<std::size_t> invalid = firstInvalidUtf8(bytes);
    if (!invalid) {
        return TextFile{std::move(bytes), {}};
    }
    const auto line = 1 + std::ranges::count(std::string_view(bytes).substr(0, *invalid), '\n');
    if (isMostlyUtf8(bytes)) {
        fail("{}:{}: this line is not UTF-8, unlike the rest. Type its special characters again.",
             path.string(), line);
    }
    for (const std::string& encoding : likelyCodePages(bytes)) {
        if (std::optional<std::string> text = toUtf8(bytes, encoding.c_str())) {
            return TextFile{std::move(*text),
                            {phrase("{}:{}: this is not UTF-8 and was read as {}. If names "
                                    "look wrong, save the file as UTF-8.",
                                    path.string(), line, encoding)}};
        }
    }
    return std::nullopt;
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
        if (text[index] != '\r') {
            text[kept++] = text[index];
        } else if (index + 1 == text.size() || text[index + 1] != '\n') {
            text[kept++] = '\n';
        }
    }
    text.resize(kept);
}

} // namespace

TextFile decodeText(std::string bytes, const std::filesystem::path& path,
                    const std::string& encoding) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        fail("{}: this is a workbook or an archive, not text. Save it as CSV.", path.string());
    }
    std::optional<TextFile> file;
    if (encoding.empty()) {
        file = decodeByGuess(path, std::move(bytes));
    } else if (std::optional<std::string> text = toUtf8(std::move(bytes), encoding.c_str())) {
        file = TextFile{std::move(*text), {}};
    } else {
        fail("{}: it cannot be read as '{}'. Check the name of the encoding.", path.string(),
             encoding);
    }
    if (!file || file->text.find('\0') != std::string::npos) {
        fail("{}: this is not a text file in a known encoding. Save it as plain text in UTF-8.",
             path.string());
    }
    constexpr std::string_view kByteOrderMark = "\uFEFF";
    while (file->text.starts_with(kByteOrderMark)) {
        file->text.erase(0, kByteOrderMark.size());
    }
    unifyLineEnds(file->text);
    return std::move(*file);
}

std::string readFileBytes(const std::filesystem::path& path, std::size_t maxBytes) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error) {
        fail("{}: there is no such file. Check its name and its folder.", path.string());
    }
    refuseStudy(path);
    if (size > maxBytes) {
        fail("{}: it is larger than the limit of {} MB. Check that it is the right file, or split "
             "it.",
             path.string(), maxBytes >> 20U);
    }
    std::string bytes(size, '\0');
    if (!std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes))) {
        fail("{}: cannot read it. Check its permissions.", path.string());
    }
    return bytes;
}

TextFile readTextFile(const std::filesystem::path& path, std::size_t maxBytes,
                      const std::string& encoding) {
    return decodeText(readFileBytes(path, maxBytes), path, encoding);
}

} // namespace auricle
