#include "core/earphones/response_files.h"

#include "core/text.h"

#include <fmt/format.h>

namespace auricle {
namespace {

struct FileNameParts {
    std::string earphone;
    Ear ear = Ear::Unstated;
    /// The number at its end, if that is all that follows the earphone's name.
    std::string take{};
};

FileNameParts partsOfName(const std::filesystem::path& file) {
    constexpr std::string_view kSeparators = " _-.([";
    const std::string stem = normalName(file.stem().string());
    const auto without = [](std::string_view text, std::string_view letters) {
        return text.substr(0, text.find_last_not_of(letters) + 1);
    };
    const std::string_view whole = without(stem, ")] ");
    const std::string_view unnumbered = without(whole, "0123456789");
    // More digits are a model's number, as in "SR-L700".
    if (whole.size() - unnumbered.size() > 2) {
        return {stem};
    }
    const std::string_view rest = without(unnumbered, kSeparators);
    const std::size_t start = rest.find_last_of(kSeparators) + 1;
    const std::string word = asciiLower(rest.substr(start));
    if (word == "l" || word == "left" || word == "r" || word == "right") {
        return {std::string(without(rest.substr(0, start), kSeparators)),
                word[0] == 'l' ? Ear::Left : Ear::Right};
    }
    if (unnumbered.ends_with('-') && unnumbered != whole &&
        asciiLower(file.extension().string()) == ".wav") {
        return {std::string(rest), Ear::Unstated, std::string(whole.substr(unnumbered.size()))};
    }
    return {stem};
}

/// The earphone that a file belongs to.
std::string groupOf(const std::filesystem::path& file,
                    const std::vector<std::filesystem::path>& all) {
    const FileNameParts own = partsOfName(file);
    const auto isFirstTake = [&](const std::filesystem::path& other) {
        const FileNameParts parts = partsOfName(other);
        return parts.take == "1" && parts.earphone == own.earphone &&
               other.parent_path() == file.parent_path();
    };
    return own.take.empty() || std::ranges::any_of(all, isFirstTake)
               ? own.earphone
               : normalName(file.stem().string());
}

} // namespace

std::vector<std::filesystem::path> ResponseFiles::all() const {
    std::vector<std::filesystem::path> files = first;
    files.insert(files.end(), right.begin(), right.end());
    return files;
}

Ear earInName(const std::filesystem::path& file) {
    return partsOfName(file).ear;
}

ResponseFiles sortedByEar(ResponseFiles files) {
    ResponseFiles sorted;
    for (const std::filesystem::path& file : files.first) {
        (earInName(file) == Ear::Right ? sorted.right : sorted.first).push_back(file);
    }
    const bool hasEars = files.right.empty() && !sorted.first.empty() &&
                         std::ranges::count(files.first, Ear::Unstated, earInName) == 0;
    return hasEars ? sorted : files;
}

std::vector<NamedResponse> groupByEarphone(const std::vector<std::filesystem::path>& files,
                                           bool isEachAlone) {
    std::vector<NamedResponse> groups;
    std::vector<std::pair<std::filesystem::path, std::string>> keys;
    for (const std::filesystem::path& file : files) {
        const std::string name =
            isEachAlone ? normalName(file.stem().string()) : groupOf(file, files);
        // A file without an ear in its name is no seating of those that have one.
        const bool isAlone = isEachAlone || name == normalName(file.stem().string());
        const std::pair key(isAlone ? file : file.parent_path(), asciiLower(name));
        const auto known = static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin());
        if (known == keys.size()) {
            keys.push_back(key);
            const std::string folder = normalName(file.parent_path().filename().string());
            const std::string base = name.empty() ? folder : name;
            std::string free = base;
            for (int number = 2;
                 free.empty() || std::ranges::count(groups, free, &NamedResponse::name) > 0;
                 ++number) {
                free = number == 2 && !folder.empty() && folder != base
                           ? fmt::format("{} ({})", base, folder)
                           : fmt::format("{} ({})", base, number);
            }
            groups.push_back({free});
        }
        if (std::ranges::count(groups[known].files.first, file) == 0) {
            groups[known].files.first.push_back(file);
        }
    }
    return groups;
}

} // namespace auricle
