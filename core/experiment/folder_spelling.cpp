#include "core/experiment/folder_spelling.h"

#include "core/error.h"
#include "core/experiment/name_crossing.h"
#include "core/experiment/plan_editing.h"
#include "core/language.h"
#include "core/text.h"

#include <algorithm>
#include <map>

namespace auricle {
namespace {

namespace fs = std::filesystem;

/// In the order in which they are tried.
constexpr auto kOtherReferenceNames = std::to_array<std::string_view>(
    {"groundtruth_speech", "ground_truth", "ground-truth", "ground truth", "groundtruth", "gt",
     "ori", "natural", "clean", "real", "recording"});

/// The files by the names that they are taken to have.
using Respelling = std::map<fs::path, fs::path>;

/// As it was if two files would get one name.
template <typename Change>
Respelling respelt(const Respelling& files, Change change) {
    Respelling changed;
    for (const auto& [spelling, file] : files) {
        changed.emplace(change(spelling), file);
    }
    return changed.size() == files.size() ? changed : files;
}

std::vector<fs::path> spellingsIn(const Respelling& files) {
    std::vector<fs::path> spellings(files.size());
    std::ranges::transform(files, spellings.begin(), &Respelling::value_type::first);
    return spellings;
}

/// With "ref" for `word` where that is the whole name, or its first or last words.
std::string withReference(const std::string& name, std::string_view word) {
    const std::string lower = asciiLower(name);
    for (const char separator : std::string_view("_-. ")) {
        if (lower.ends_with(separator + std::string(word))) {
            return name.substr(0, name.size() - word.size()) + "ref";
        }
        if (lower.starts_with(std::string(word) + separator)) {
            return "ref" + name.substr(word.size());
        }
    }
    return lower == word ? "ref" : name;
}

Respelling withReferenceCalled(const Respelling& files, const std::string& word) {
    const auto isInIt = [&](const fs::path& path) {
        return asciiLower(path.parent_path().generic_string()) == word;
    };
    const bool isAFolder = std::ranges::any_of(spellingsIn(files), isInIt);
    return respelt(files, [&](const fs::path& path) {
        if (isAFolder) {
            return isInIt(path) ? "ref" / path.filename() : path;
        }
        return path.parent_path() /
               (withReference(path.stem().string(), word) + path.extension().string());
    });
}

/// "Tune_01-Reference" is numbered as a condition, and its number is no part of the item.
Respelling withoutNumbersOfReferences(const Respelling& files) {
    return respelt(files, [](const fs::path& path) {
        const std::string stem = path.stem().string();
        const std::size_t gap = stem.find_last_of("_-. ");
        if (gap == std::string::npos || gap == 0 || !isReferenceName(stem.substr(gap + 1))) {
            return path;
        }
        return path.parent_path() /
               (stem.substr(0, stem.find_last_not_of("0123456789", gap - 1) + 1) +
                stem.substr(gap + 1) + path.extension().string());
    });
}

/// Where each folder's files repeat a name of its own, such as "set_voc_a_1", and no two folders
/// share a name until that is gone.
Respelling withoutFolderWords(const Respelling& files) {
    std::map<fs::path, std::set<std::string>> stems;
    for (const auto& [path, file] : files) {
        stems[path.parent_path()].insert(path.stem().string());
    }
    std::map<fs::path, SharedEnds> ends;
    for (const auto& [folder, names] : stems) {
        ends[folder] = sharedEndsOf(names);
    }
    const Respelling bare = respelt(files, [&](const fs::path& path) {
        return path.parent_path() / (ends.at(path.parent_path()).within(path.stem().string()) +
                                     path.extension().string());
    });
    const auto countStems = [](const Respelling& named) {
        std::set<fs::path> all;
        for (const auto& [path, file] : named) {
            all.insert(path.stem());
        }
        return all.size();
    };
    return countStems(files) == files.size() && 3 * countStems(bare) <= 2 * files.size() &&
                   countStems(bare) > 1
               ? bare
               : files;
}

FolderLayout withOwnPaths(FolderLayout layout, const Respelling& files) {
    for (PlannedItem& item : layout.items) {
        item.reference.path = item.reference.isGiven() ? files.at(item.reference.path) : fs::path();
        for (PlannedFile& file : item.conditions) {
            file.path = files.at(file.path);
        }
    }
    return layout;
}

FolderLayout byPattern(const fs::path& folder, std::vector<fs::path> files,
                       const FolderOptions& options, std::vector<std::string>& warnings) {
    if (!options.pattern->has(NameField::Condition)) {
        fail("The pattern {} has no field {}. Add it.", options.pattern->text(), "{condition}");
    }
    std::ranges::sort(files, naturalLess,
                      [](const fs::path& path) { return path.generic_string(); });
    PlannedPart grid;
    std::vector<std::string> others;
    std::map<std::string, fs::path> taken;
    for (const fs::path& path : files) {
        std::optional<NameFields> fields = options.pattern->match(path.generic_string());
        if (!fields) {
            others.push_back(path.generic_string());
            continue;
        }
        const std::string item = fields->try_emplace(NameField::Item, "item").first->second;
        const std::string& name = fields->at(NameField::Condition);
        const bool isReference = options.reference.empty()
                                     ? isReferenceName(name)
                                     : asciiLower(name) == asciiLower(options.reference);
        const std::string condition = isReference ? std::string(kReference) : name;
        if (const auto [earlier, isNew] =
                taken.emplace(asciiLower(fmt::format("{}\n{}", item, condition)), path);
            !isNew) {
            fail("{} and {} are both '{}' of item '{}'. Remove or rename one of them.",
                 (folder / earlier->second).string(), (folder / path).string(), condition, item);
        }
        placeFile(grid, item, {condition, path});
    }
    if (grid.items.empty()) {
        fail("{}: no sound file matches the pattern {}. It must match a whole path below the "
             "folder, such as {}.",
             folder.string(), options.pattern->text(), others.front());
    }
    if (!others.empty()) {
        warnings.push_back(
            phrase("Left out, as they do not match the pattern: {}.", listed(others)));
    }
    return {phrase("the pattern says"), grid.items};
}

Respelling withUsualReference(const Respelling& files, const fs::path& folder,
                              const FolderOptions& options, std::vector<std::string>& warnings) {
    if (!options.reference.empty()) {
        Respelling named = withReferenceCalled(files, asciiLower(options.reference));
        if (named == files && !isReferenceName(options.reference)) {
            fail("{}: no file or folder in it is called '{}'. Check --reference.", folder.string(),
                 options.reference);
        }
        return named;
    }
    if (options.guessesReference && !namesAReference(spellingsIn(files))) {
        for (const std::string_view word : kOtherReferenceNames) {
            if (Respelling named = withReferenceCalled(files, std::string(word)); named != files) {
                warnings.push_back(
                    phrase("'{}' is taken for the reference; --reference names another.", word));
                return named;
            }
        }
    }
    return files;
}

} // namespace

FolderLayout readLayout(const fs::path& folder, const std::vector<fs::path>& files,
                        const FolderOptions& options, std::vector<std::string>& warnings) {
    if (files.empty()) {
        return recogniseLayout(folder, files);
    }
    if (options.pattern) {
        return byPattern(folder, files, options, warnings);
    }
    Respelling named;
    for (const fs::path& file : files) {
        named.emplace(file, file);
    }
    named = withUsualReference(named, folder, options, warnings);
    const Respelling bare = withoutFolderWords(named);
    for (const Respelling& each : {named, bare, withoutNumbersOfReferences(named)}) {
        if (FolderLayout layout;
            errorIn([&] { layout = recogniseLayout(folder, spellingsIn(each)); }).empty()) {
            return withOwnPaths(layout, each);
        }
    }
    return options.needsReference ? recogniseLayout(folder, spellingsIn(named))
                                  : withOwnPaths(guessLayout(spellingsIn(bare)), bare);
}

} // namespace auricle
