#include "app/workflows/study/load_plan.h"

#include "core/error.h"
#include "core/experiment/folder_layout.h"
#include "core/experiment/folder_spelling.h"
#include "core/experiment/plan_editing.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "db/formats/plans/plan_reader.h"
#include "db/formats/plans/webmushra_reader.h"
#include "db/formats/text_file.h"

#include <algorithm>

namespace auricle {
namespace {

namespace fs = std::filesystem;

/// Hidden files and what archivers leave behind.
bool isClutter(const fs::path& path) {
    const std::string name = path.filename().string();
    return name.starts_with('.') || name == "__MACOSX";
}

/// The files in a folder and its subfolders, or the file itself.
std::vector<fs::path> filesUnder(const fs::path& source) {
    constexpr int kMaxDepth = 4;
    if (!is_directory(source)) {
        return {source};
    }
    std::vector<fs::path> files;
    for (fs::recursive_directory_iterator entry(source,
                                                fs::directory_options::follow_directory_symlink);
         entry != fs::end(entry); ++entry) {
        if (isClutter(entry->path())) {
            entry.disable_recursion_pending();
        } else if (!entry->is_directory()) {
            files.push_back(entry->path());
        } else if (entry.depth() >= kMaxDepth) {
            fail("{}: this lies more than {} folders deep. Name the folder that holds the audio.",
                 entry->path().string(), kMaxDepth);
        }
    }
    return files;
}

std::string methodsWithoutReference() {
    std::string lines;
    for (const auto& [key, method] : allMethods()) {
        if (method->material.reference == ReferenceUse::Optional) {
            lines += fmt::format("\n  --method {:<11}{}", key, translated(method->purpose));
        }
    }
    return lines;
}

LoadedPlan arrange(const fs::path& folder, const std::vector<fs::path>& files,
                   const FolderOptions& options) {
    std::vector<fs::path> sounds;
    std::vector<std::string> ignored;
    for (const fs::path& file : files) {
        if (looksLikeSoundFile(file)) {
            sounds.push_back(file.lexically_relative(folder));
        } else {
            ignored.push_back(file.lexically_relative(folder).string());
        }
    }
    FolderLayout layout;
    std::vector<std::string> guesses;
    if (const std::string problem =
            errorIn([&] { layout = readLayout(folder, sounds, options, guesses); });
        !problem.empty()) {
        if (sounds.empty() || options.pattern || !options.reference.empty() ||
            namesAReference(sounds)) {
            throw Error(problem);
        }
        fail("{} {}\nIf there is no reference, choose a method that needs none. For synthesised "
             "speech that is usually acr:{}",
             problem, phrase("--reference takes another name."), methodsWithoutReference());
    }
    LoadedPlan loaded{
        .plan = {.folder = folder}, .layout = layout.description, .warnings = guesses};
    loaded.plan.parts.push_back({.items = std::move(layout.items)});
    if (!ignored.empty()) {
        std::ranges::sort(ignored);
        loaded.warnings.push_back(phrase("Not sound files, so left out: {}.", listed(ignored)));
    }
    return loaded;
}

/// webMUSHRA's paths start from its own folder, which is usually the one above the configuration.
fs::path webMushraRoot(const fs::path& config, const fs::path& namedFile) {
    const fs::path folder = absolute(config).lexically_normal().parent_path();
    for (const fs::path& root :
         {folder.parent_path(), folder, folder.parent_path().parent_path()}) {
        if (std::error_code ignored; exists(root / namedFile, ignored)) {
            return root;
        }
    }
    return folder.parent_path();
}

Plan importWebMushra(const std::string& text, const fs::path& path,
                     std::vector<std::string>& warnings) {
    WebMushraImport imported = parseWebMushraConfig(text, path);
    if (imported.plan.parts.empty()) {
        fail("{}: it has no page that Auricle can run, which are those of the types mushra, "
             "bs1116, paired_comparison, likert_single_stimulus and likert_multi_stimulus.\n{}",
             path.string(), joinLines(imported.notes));
    }
    imported.plan.folder =
        webMushraRoot(path, imported.plan.parts.front().items.front().versions().front()->path);
    std::ranges::move(imported.notes, std::back_inserter(warnings));
    return std::move(imported.plan);
}

LoadedPlan loadPlanFile(const fs::path& path) {
    TextFile file = readTextFile(path, limits::kMaxPlanBytes);
    Plan plan = isWebMushraConfig(file.text) ? importWebMushra(file.text, path, file.warnings)
                                             : parsePlan(file.text, path);
    return {.plan = std::move(plan), .text = std::move(file.text), .warnings = file.warnings};
}

} // namespace

namespace {

void change(PlannedPart& part, const PlanChanges& changes, std::vector<std::string>& warnings) {
    PartSettings& settings = part.settings;
    if (changes.swap) {
        transpose(part);
    }
    if (changes.method) {
        changeMethod(settings, *changes.method);
    }
    if (changes.baseline) {
        if (!settings.method->material.rivals) {
            fail("{} has no baseline. Leave out --baseline.", translated(settings.method->title));
        }
        settings.baseline = normalName(*changes.baseline);
    } else if (settings.method->material.startsWithBaseline && settings.baseline == kReference &&
               std::ranges::none_of(
                   part.items, [](const PlannedItem& item) { return item.reference.isGiven(); })) {
        settings.baseline.clear();
        warnings.push_back(
            phrase("There is no reference to serve as the baseline, so all pairs are compared. "
                   "Name one with --baseline, or 'baseline' in a plan."));
    }
}

} // namespace

LoadedPlan loadPlan(const fs::path& source, const PlanChanges& changes) {
    const std::optional<Method>& method = changes.method;
    if (!fs::exists(source)) {
        fail("{}: there is no such plan or folder. Check its name.", source.string());
    }
    const bool needsReference = !method || (*method)->material.reference != ReferenceUse::Optional;
    if (!fs::is_directory(source) && (changes.pattern || !changes.reference.empty())) {
        fail("{}: --reference and --pattern are for a folder. Leave them out.", source.string());
    }
    LoadedPlan loaded =
        fs::is_directory(source)
            ? arrange(source, filesUnder(source),
                      {changes.reference, changes.pattern, needsReference, needsReference})
            : loadPlanFile(source);
    for (PlannedPart& part : loaded.plan.parts) {
        change(part, changes, loaded.warnings);
    }
    if (!loaded.layout.empty() && !changes.pattern &&
        !loaded.plan.parts.front().items.front().reference.isGiven()) {
        const PlannedPart& part = loaded.plan.parts.front();
        loaded.warnings.push_back(phrase("Without a reference, the conditions are taken to be {}. "
                                         "If those are the items, add --swap.",
                                         listed(part.conditions())));
    }
    std::ranges::move(checkPlan(loaded.plan, source.string()), std::back_inserter(loaded.warnings));
    return loaded;
}

LoadedPlan guessPlan(const std::vector<fs::path>& sources) {
    std::vector<fs::path> files;
    fs::path common = absolute(sources.at(0)).lexically_normal();
    for (const fs::path& source : sources) {
        std::ranges::move(filesUnder(absolute(source).lexically_normal()),
                          std::back_inserter(files));
    }
    for (const fs::path& file : files) {
        while (common == file || *file.lexically_relative(common).begin() == "..") {
            common = common.parent_path();
        }
    }
    LoadedPlan loaded = arrange(common, files, {.needsReference = false});
    for (PlannedItem& item : loaded.plan.parts.front().items) {
        if (item.name == "item" && common.has_filename()) {
            item.name = normalName(common.filename().string());
        }
        item.reference.path = item.reference.isGiven() ? common / item.reference.path : fs::path();
        for (PlannedFile& file : item.conditions) {
            file.path = common / file.path;
        }
    }
    return loaded;
}

} // namespace auricle
