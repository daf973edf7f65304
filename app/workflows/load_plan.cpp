#include "app/workflows/load_plan.h"

#include "core/error.h"
#include "core/experiment/folder_layout.h"
#include "core/size_limits.h"
#include "core/text.h"
#include "db/plan_reader.h"
#include "db/text_file.h"

#include <algorithm>

namespace auricle {
namespace {

namespace fs = std::filesystem;

/// Hidden files and what archivers leave behind.
bool isClutter(const fs::path& path) {
    const std::string name = path.filename().string();
    return name.starts_with('.') || name == "__MACOSX";
}

LoadedPlan loadFolder(const fs::path& folder) {
    constexpr int kMaxDepth = 4;
    std::vector<fs::path> sounds;
    std::vector<std::string> ignored;
    for (fs::recursive_directory_iterator entry(folder,
                                                fs::directory_options::follow_directory_symlink);
         entry != fs::end(entry); ++entry) {
        const fs::path relative = entry->path().lexically_relative(folder);
        if (isClutter(relative)) {
            entry.disable_recursion_pending();
        } else if (entry->is_directory() && entry.depth() >= kMaxDepth) {
            fail("{}: this lies more than {} folders deep. Name the folder that holds the audio.",
                 entry->path().string(), kMaxDepth);
        } else if (!entry->is_directory() && looksLikeSoundFile(relative)) {
            sounds.push_back(relative);
        } else if (!entry->is_directory()) {
            ignored.push_back(relative.string());
        }
    }
    FolderLayout layout = recogniseLayout(folder, std::move(sounds));
    LoadedPlan loaded{.plan = {.folder = folder}, .layout = layout.description};
    loaded.plan.parts.push_back({.items = std::move(layout.items)});
    if (!ignored.empty()) {
        std::ranges::sort(ignored);
        loaded.warnings.push_back(
            fmt::format("Not sound files, so left out: {}.", listed(ignored)));
    }
    return loaded;
}

LoadedPlan loadPlanFile(const fs::path& path) {
    TextFile file = readTextFile(path, limits::kMaxPlanBytes);
    Plan plan = parsePlan(file.text, path);
    return {.plan = std::move(plan), .text = std::move(file.text), .warnings = file.warnings};
}

} // namespace

LoadedPlan loadPlan(const fs::path& source, std::optional<Method> method) {
    if (!fs::exists(source)) {
        fail("{}: there is no such plan or folder. Check its name.", source.string());
    }
    LoadedPlan loaded = fs::is_directory(source) ? loadFolder(source) : loadPlanFile(source);
    for (PlannedPart& part : loaded.plan.parts) {
        part.settings.method = method.value_or(part.settings.method);
    }
    std::ranges::move(checkPlan(loaded.plan, source.string()), std::back_inserter(loaded.warnings));
    return loaded;
}

} // namespace auricle
