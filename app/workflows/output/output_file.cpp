#include "app/workflows/output/output_file.h"

#include "app/platform.h"
#include "core/error.h"
#include "core/random.h"
#include "db/study/study_file.h"

#include <fstream>

namespace auricle {

namespace fs = std::filesystem;

namespace {

fs::path unlessStudy(fs::path target) {
    if (looksLikeStudy(target)) {
        fail("{}: this is a study, which a result never replaces. Choose another name.",
             target.string());
    }
    return target;
}

} // namespace

OutputFile::OutputFile(fs::path target, Overwrite overwrite)
    : m_target(std::move(target)),
      m_temporary(m_target.parent_path() / fmt::format(".auricle-{:x}.tmp", freshSeed())),
      m_overwrite(overwrite) {
    checkTarget();
    if (!std::ofstream(m_temporary)) {
        fail("{}: cannot write there ({}). Check that the folder exists and is writable.",
             m_target.string(), std::generic_category().message(errno));
    }
}

OutputFile::~OutputFile() {
    std::error_code ignored;
    fs::remove(m_temporary, ignored);
}

void OutputFile::write(std::string_view content) {
    std::ofstream file(m_temporary, std::ios::binary | std::ios::app);
    file << content;
    file.close();
    if (!file) {
        fail("{}: cannot write it. Check that the disk is not full.", m_target.string());
    }
}

void OutputFile::commit() {
    checkTarget();
    if (!flushToDisk(m_temporary)) {
        fail("{}: cannot write it. Check that the disk is not full.", m_target.string());
    }
    std::error_code error;
    fs::rename(m_temporary, m_target, error);
    if (error) {
        fail("{}: cannot write it ({}). Choose another name.", m_target.string(), error.message());
    }
}

void OutputFile::checkTarget() const {
    std::error_code ignored;
    if (!fs::exists(m_target, ignored)) {
        return;
    }
    if (!fs::is_regular_file(m_target, ignored)) {
        fail("{}: this is a folder or a device. Give the name of a file.", m_target.string());
    }
    if (m_overwrite == Overwrite::Refuse) {
        fail("{}: it already exists. Choose another name, or add --force to replace it.",
             m_target.string());
    }
}

ResultFile::ResultFile(const fs::path& target, Overwrite overwrite)
    : m_file(unlessStudy(target), overwrite) {}

void ResultFile::write(std::string_view content) {
    m_file.write(content);
    m_file.commit();
}

std::uintmax_t ResultFile::append(std::string_view content) {
    m_file.write(content);
    return fs::file_size(m_file.temporaryPath());
}

void ResultFile::truncate(std::uintmax_t bytes) {
    fs::resize_file(m_file.temporaryPath(), bytes);
}

} // namespace auricle
