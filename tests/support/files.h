#pragma once

#include "core/dsp/sound.h"

#include <filesystem>
#include <string>

namespace auricle::test {

/// A new folder that is removed with all it holds.
class TempFolder {
public:
    TempFolder();
    ~TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;

    const std::filesystem::path& path() const { return m_path; }
    std::filesystem::path operator/(const std::filesystem::path& name) const {
        return m_path / name;
    }

    /// These make folders as needed and return the file's path.
    std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;
    std::filesystem::path write(const std::filesystem::path& name, const Sound& sound) const;

    /// The names directly inside, sorted.
    std::vector<std::string> list() const;

private:
    std::filesystem::path m_path;
};

std::string readBytes(const std::filesystem::path& path);

std::filesystem::path fixture(const std::string& name);

/// Other people's data, kept beside the checkout and never in it.
std::filesystem::path referenceData();

} // namespace auricle::test
