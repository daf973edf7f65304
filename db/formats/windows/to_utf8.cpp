#include "db/formats/to_utf8.h"

#include "core/text.h"

#include <windows.h>

#include <charconv>
#include <map>

namespace auricle {
namespace {

/// Lower case without punctuation, so that "Shift_JIS" and "shift-jis" are one.
std::string plainEncodingName(std::string_view encoding) {
    std::string name = asciiLower(encoding);
    std::erase_if(name, [](char letter) { return letter == '-' || letter == '_'; });
    return name;
}

std::optional<UINT> codePageCalled(const std::string& name) {
    constexpr UINT kChinese = 54936;
    constexpr UINT kOlderChinese = 936;
    static const std::map<std::string, UINT> named{
        {"ascii", 20127},     {"usascii", 20127},
        {"utf8", CP_UTF8},    {"latin1", 28591},
        {"latin2", 28592},    {"latin9", 28605},
        {"euckr", 949},       {"uhc", 949},
        {"johab", 1361},      {"shiftjis", 932},
        {"sjis", 932},        {"eucjp", 20932},
        {"gbk", 936},         {"gb2312", 936},
        {"big5", 950},        {"gb18030", IsValidCodePage(kChinese) ? kChinese : kOlderChinese},
        {"koi8r", 20866},     {"koi8u", 21866},
        {"macintosh", 10000}, {"maccyrillic", 10007}};
    if (const auto found = named.find(name); found != named.end()) {
        return found->second;
    }
    static const std::map<std::string, UINT> numbered{
        {"cp", 0}, {"windows", 0}, {"ibm", 0}, {"iso8859", 28590}};
    for (const auto& [family, first] : numbered) {
        const char* const end = name.data() + name.size();
        // The numbers up to 3 stand for whichever code page this computer has.
        if (UINT number = 0; name.starts_with(family) &&
                             std::from_chars(&name[family.size()], end, number).ptr == end &&
                             number > 0 && first + number > CP_THREAD_ACP) {
            return first + number;
        }
    }
    return std::nullopt;
}

/// Windows has no code pages for UTF-16 and UTF-32.
std::optional<std::wstring> fromWideUnits(std::string_view bytes, std::size_t unitBytes,
                                          bool isBigEndian) {
    if (bytes.size() % unitBytes != 0) {
        return std::nullopt;
    }
    std::wstring wide;
    for (; !bytes.empty(); bytes.remove_prefix(unitBytes)) {
        std::uint32_t unit = 0;
        for (std::size_t place = 0; place < unitBytes; ++place) {
            unit = unit << 8U |
                   static_cast<unsigned char>(bytes[isBigEndian ? place : unitBytes - 1 - place]);
        }
        if (unit > 0x10'FFFF) {
            return std::nullopt;
        }
        if (unit > 0xFFFF) {
            wide += static_cast<wchar_t>(0xD800 + ((unit - 0x1'0000) >> 10U));
            unit = 0xDC00 + (unit & 0x3FFU);
        }
        wide += static_cast<wchar_t>(unit);
    }
    return wide;
}

std::optional<std::wstring> toUtf16(std::string_view bytes, const std::string& name) {
    for (const auto& [family, unitBytes] : {std::pair("utf16", 2U), std::pair("utf32", 4U)}) {
        if (name == family || name == family + std::string("le") ||
            name == family + std::string("be")) {
            const bool isMarkedBig = bytes.substr(0, unitBytes).ends_with("\xFE\xFF");
            return fromWideUnits(bytes, unitBytes,
                                 name.ends_with("be") || (name == family && isMarkedBig));
        }
    }
    const std::optional<UINT> codePage = codePageCalled(name);
    if (!codePage) {
        return std::nullopt;
    }
    std::wstring wide(bytes.size(), L'\0');
    const auto size = static_cast<int>(bytes.size());
    wide.resize(MultiByteToWideChar(*codePage, MB_ERR_INVALID_CHARS, bytes.data(), size,
                                    wide.data(), size));
    return wide.empty() && !bytes.empty() ? std::nullopt : std::optional(wide);
}

} // namespace

std::optional<std::string> toUtf8(std::string bytes, const char* encoding) {
    const std::optional<std::wstring> wide = toUtf16(bytes, plainEncodingName(encoding));
    if (!wide) {
        return std::nullopt;
    }
    std::string text(3 * wide->size(), '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, wide->data(),
                                    static_cast<int>(wide->size()), text.data(),
                                    static_cast<int>(text.size()), nullptr, nullptr));
    return text.empty() && !wide->empty() ? std::nullopt : std::optional(text);
}

} // namespace auricle
