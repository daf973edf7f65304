#include "db/formats/file_names.h"

#include "core/language.h"
#include "core/text.h"

namespace auricle {

std::filesystem::path findSpelling(const std::filesystem::path& path) {
    std::error_code ignored;
    std::filesystem::path found;
    for (const std::filesystem::path& name : path) {
        if (exists(found / name, ignored)) {
            found /= name;
            continue;
        }
        std::vector<std::filesystem::path> matches;
        for (const auto& entry :
             std::filesystem::directory_iterator(found.empty() ? "." : found, ignored)) {
            if (asciiLower(normalName(entry.path().filename().string())) ==
                asciiLower(normalName(name.string()))) {
                matches.push_back(entry.path().filename());
            }
        }
        if (matches.size() != 1) {
            return path;
        }
        found /= matches.front();
    }
    return found;
}

std::string describeFileError(const std::filesystem::filesystem_error& error) {
    return phrase("{}: {}. Check its name and its permissions.", error.path1().string(),
                  error.code().message());
}

} // namespace auricle
