#include "db/study/study_file.h"

#include "core/language.h"
#include "db/study/schema.h"

#include <fstream>

namespace auricle {
namespace {

/// "Auri" in ASCII.
constexpr std::int64_t kApplicationId = 0x41757269;

void migrate(Database& study) {
    Transaction transaction(study);
    // Read under the lock, as another program may have got there first.
    const std::int64_t format = study.integer("PRAGMA user_version");
    for (const std::string_view step : schemaSteps().subspan(format)) {
        study.runScript(std::string(step));
    }
    study.runScript(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}",
                                kApplicationId, schemaSteps().size()));
    transaction.commit();
}

} // namespace

Database openStudy(const std::filesystem::path& path) {
    if (std::error_code error; !std::filesystem::is_regular_file(path, error)) {
        throw StorageError(
            path,
            phrase("there is no such study, or it has been moved. Check its name and its folder."));
    }
    Database study(path);
    const std::int64_t format = study.integer("PRAGMA user_version");
    if (study.integer("PRAGMA application_id") != kApplicationId || format < 1) {
        throw StorageError(
            path, phrase("this is not an Auricle study. Name a file made by 'auricle new'."));
    }
    if (format > std::ssize(schemaSteps())) {
        throw StorageError(path, phrase("the study has format {}, which is newer than the {} "
                                        "of this Auricle. Install a newer version.",
                                        format, schemaSteps().size()));
    }
    if (format < std::ssize(schemaSteps())) {
        migrate(study);
    }
    return study;
}

Database initialiseStudy(const std::filesystem::path& emptyFile) {
    Database study(emptyFile);
    migrate(study);
    return study;
}

Statement holdForReading(Database& study) {
    Statement unfinished = study.query("SELECT id FROM study");
    unfinished.step();
    return unfinished;
}

bool looksLikeStudy(const std::filesystem::path& path) {
    constexpr std::string_view kMagic = "SQLite format 3";
    std::string head(kMagic.size(), '\0');
    std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
    return head == kMagic;
}

} // namespace auricle
