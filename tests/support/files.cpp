#include "tests/support/files.h"

#include "audio/sound_file.h"
#include "core/random.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

namespace auricle::test {

namespace fs = std::filesystem;

TempFolder::TempFolder()
    : m_path(fs::temp_directory_path() / fmt::format("auricle-test-{:x}", freshSeed())) {
    fs::create_directories(m_path);
}

TempFolder::~TempFolder() {
    std::error_code ignored;
    fs::permissions(m_path, fs::perms::owner_all, ignored);
    fs::remove_all(m_path, ignored);
}

fs::path TempFolder::write(const fs::path& name, std::string_view bytes) const {
    fs::create_directories((m_path / name).parent_path());
    std::ofstream(m_path / name, std::ios::binary) << bytes;
    return m_path / name;
}

fs::path TempFolder::write(const fs::path& name, const Sound& sound) const {
    writeSoundFile(write(name, ""), sound, SoundFormat::FloatWav);
    return m_path / name;
}

std::vector<std::string> TempFolder::list() const {
    std::vector<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(m_path)) {
        names.push_back(entry.path().filename().string());
    }
    std::ranges::sort(names);
    return names;
}

std::string readBytes(const fs::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

fs::path fixture(const std::string& name) {
    return fs::path(AURICLE_FIXTURES) / name;
}

fs::path referenceData() {
    return fs::path(AURICLE_REFERENCE_DATA).lexically_normal();
}

} // namespace auricle::test
