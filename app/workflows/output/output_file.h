#pragma once

#include <filesystem>
#include <string_view>

namespace auricle {

enum class Overwrite { Refuse, Allow };

/// An empty temporary file beside `target`, which takes its name on `commit` and is otherwise
/// removed. So the target is never seen half written.
class OutputFile {
public:
    /// Throws Error at once if the target may not be replaced or its folder cannot be written.
    OutputFile(std::filesystem::path target, Overwrite overwrite);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    const std::filesystem::path& target() const { return m_target; }
    const std::filesystem::path& temporaryPath() const { return m_temporary; }
    /// Adds to what is there.
    void write(std::string_view content);
    void commit();

private:
    void checkTarget() const;

    std::filesystem::path m_target;
    std::filesystem::path m_temporary;
    Overwrite m_overwrite;
};

/// A table, figure or report. It never replaces a study, even where `overwrite` allows it.
class ResultFile {
public:
    /// Throws Error at once if the result could not be written, before any work is spent on it.
    ResultFile(const std::filesystem::path& target, Overwrite overwrite);

    /// Writes the rest of it and puts it in place.
    void write(std::string_view content);
    /// For a result too long to hold. Returns its size so far, to which it can be cut back.
    std::uintmax_t append(std::string_view content);
    void truncate(std::uintmax_t bytes);

private:
    OutputFile m_file;
};

} // namespace auricle
