#include "app/workflows/study/read_folder.h"

#include "audio/sound_reader.h"
#include "core/dsp/outline.h"
#include "core/experiment/known_names.h"
#include "core/experiment/plan_editing.h"
#include "core/text.h"
#include "db/formats/file_names.h"

#include <algorithm>
#include <map>

namespace auricle {
namespace {

namespace fs = std::filesystem;

/// Reads each file at most once.
class SoundDistances {
public:
    SoundDistances(fs::path folder, const Job& job) : m_folder(std::move(folder)), m_job(job) {}

    std::optional<double> operator()(const std::string& first, const std::string& second) {
        const std::optional<Outline>& left = outlineOf(first);
        const std::optional<Outline>& right = outlineOf(second);
        return left && right ? std::optional(distanceBetween(*left, *right)) : std::nullopt;
    }

private:
    const std::optional<Outline>& outlineOf(const std::string& name) {
        m_job.throwIfCancelled();
        const auto [entry, isNew] = m_outlines.try_emplace(name);
        if (isNew) {
            // A file that cannot be read is reported when it is prepared.
            failureIn([&, &outline = entry->second] {
                SoundReader reader(m_folder / name);
                outline = outlineOfSound(reader);
            });
        }
        return entry->second;
    }

    fs::path m_folder;
    const Job& m_job;
    std::map<std::string, std::optional<Outline>> m_outlines;
};

std::string methodsWithoutReference() {
    std::string lines;
    for (const auto& [key, method] : allMethods()) {
        if (method->material.reference == ReferenceUse::Optional) {
            lines += fmt::format("\n  --method {:<11}{}", key, translated(method->purpose));
        }
    }
    return lines;
}

/// Relative to the folder. A warning names the other files.
std::vector<fs::path> soundsAmong(const std::vector<fs::path>& files, const fs::path& folder,
                                  std::vector<std::string>& warnings) {
    std::vector<fs::path> sounds;
    std::vector<std::string> ignored;
    for (const fs::path& file : files) {
        if (looksLikeSoundFile(file)) {
            sounds.push_back(file.lexically_relative(folder));
        } else {
            ignored.push_back(file.lexically_relative(folder).string());
        }
    }
    if (!ignored.empty()) {
        warnings.push_back(phrase("Not sound files, so left out: {}.", listed(ignored)));
    }
    return sounds;
}

fs::path commonFolderOf(const std::vector<fs::path>& files, fs::path folder) {
    for (const fs::path& file : files) {
        if (file.root_name() != folder.root_name()) {
            fail("{}: it lies on another drive than {}. Copy the files to one drive.",
                 file.string(), folder.string());
        }
        while (folder == file || *file.lexically_relative(folder).begin() == "..") {
            folder = folder.parent_path();
        }
    }
    return folder;
}

} // namespace

bool holdsSounds(const fs::path& folder) {
    return std::ranges::any_of(filesUnder(folder), looksLikeSoundFile);
}

LoadedPlan readFolder(const fs::path& folder, const FolderOptions& options, const Job& job) {
    LoadedPlan loaded{.plan = {.folder = folder}};
    const std::vector<fs::path> sounds = soundsAmong(filesUnder(folder), folder, loaded.warnings);
    FolderOptions heard = options;
    heard.distance = SoundDistances(folder, job);
    FolderLayout layout;
    if (const std::optional<Fact> failure =
            failureIn([&] { layout = readLayout(folder, sounds, heard, loaded.warnings); })) {
        if (sounds.empty() || !options.needsReference || !options.reference.empty() ||
            namesAReference(sounds)) {
            throw Error(*failure);
        }
        fail("{} {}\nIf there is no reference, choose a method that needs none. For synthesised "
             "speech that is usually acr:{}",
             failure->text(), phrase("--reference takes another name."), methodsWithoutReference());
    }
    loaded.layout = layout.description;
    loaded.plan.parts.push_back({.items = std::move(layout.items)});
    return loaded;
}

AddedSounds arrangeAddedSounds(const std::vector<fs::path>& sources, const PlannedPart& part,
                               const PlanChanges& changes, const Job& job) {
    std::vector<fs::path> files;
    for (const fs::path& source : sources) {
        std::ranges::move(filesUnder(absolute(source).lexically_normal()),
                          std::back_inserter(files));
    }
    AddedSounds added{commonFolderOf(files, absolute(sources.at(0)).lexically_normal())};
    const std::vector<fs::path> sounds = soundsAmong(files, added.folder, added.warnings);
    std::erase_if(files, std::not_fn(looksLikeSoundFile));
    const std::optional<FolderLayout> known =
        changes.pattern || !changes.reference.empty() ? std::nullopt : matchKnownNames(files, part);
    added.layout = known ? *known
                         : readLayout(added.folder, sounds,
                                      {changes.reference, changes.pattern, false, true,
                                       SoundDistances(added.folder, job)},
                                      added.warnings);

    PlannedPart grid{.items = std::move(added.layout.items)};
    for (PlannedItem& item : grid.items) {
        if (item.name == "item" && !known && added.folder.has_filename()) {
            item.name = normalName(added.folder.filename().string());
        }
        item.reference.path =
            item.reference.isGiven() ? added.folder / item.reference.path : fs::path();
        std::ranges::for_each(item.conditions,
                              [&](PlannedFile& file) { file.path = added.folder / file.path; });
    }
    std::ranges::for_each(added.layout.spare, [&](fs::path& file) { file = added.folder / file; });
    if (changes.swap) {
        transpose(grid);
    }
    added.layout.items = std::move(grid.items);
    return added;
}

} // namespace auricle
