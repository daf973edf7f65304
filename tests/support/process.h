#pragma once

#include "tests/support/files.h"

#include <functional>
#include <map>
#include <optional>

namespace auricle::test {

/// Changes to the environment of a child. An empty value removes the variable.
using Environment = std::map<std::string, std::string>;

/// PortAudio aborts unless ALSA has a default, so this one exists but cannot be opened.
constexpr std::string_view kAlsaWithoutDevices = "pcm.default { type hw card 31 }\n";

/// A child process, ended with this object at the latest.
class Process {
public:
    Process(std::vector<std::string> command, const Environment& environment,
            const std::filesystem::path& folder = {});
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// The exit status, or 128 plus the signal that ended it; nothing while it runs.
    std::optional<int> status();
    int wait();
    void sendSignal(int signalNumber);
    /// Makes the child's writes fail as on a full disk, or work again.
    void setDiskFull(bool full) const;

    double residentMegabytes() const;
    /// These two are known once it has ended.
    double peakMegabytes() const { return m_peakMegabytes; }
    Seconds processorTime() const { return m_processorTime; }
    std::string output() const { return readBytes(m_logs / "out"); }
    std::string errors() const { return readBytes(m_logs / "err"); }

private:
    TempFolder m_logs;
    int m_pid = 0;
    double m_peakMegabytes = 0;
    Seconds m_processorTime{};
    std::optional<int> m_status;
};

/// Polls until the condition holds. Throws, naming `what`, if that takes so long that it is a hang.
void waitUntil(const std::string& what, const std::function<bool()>& condition);

std::vector<std::string> auricleCommand(std::vector<std::string> arguments);

struct Outcome {
    int status;
    std::string output;
    std::string errors;
};

/// Runs a command in `folder`, without a display or a sound device.
Outcome runApart(const TempFolder& folder, const std::vector<std::string>& command,
                 Environment changes = {});
/// The same for the program that was built.
Outcome runAuricle(const TempFolder& folder, std::vector<std::string> arguments,
                   const Environment& changes = {});
/// The same under the shell's `ulimit` with these options.
Outcome runLimited(const std::string& limits, const TempFolder& folder,
                   std::vector<std::string> arguments);

/// As another program reads it.
std::string pdfText(const std::filesystem::path& pdf);

} // namespace auricle::test
