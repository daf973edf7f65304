#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/trial.h"
#include "tests/end-to-end/desktop.h"
#include "tests/end-to-end/jack_server.h"
#include "tests/end-to-end/marked_audio.h"

namespace auricle::test {

struct MarkedStudy {
    std::string method = "mushr";
    int items = 2;
    int conditions = 2;
    int rateHz = kJackRateHz;
    Seconds length{6};
    bool training = false;
    /// Further lines for the plan.
    std::string extraKeys{};
};

/// In a MarkedStudy, item i is called "item<i>" and its condition c "codec<c>", both from 1.
/// The reference counts as condition 0.
constexpr int markOf(int item, int condition) {
    return 10 * (item - 1) + condition + 1;
}

/// The real program on a private screen and sound server, with a listener called L01.
class Booth {
public:
    explicit Booth(int periodFrames = 256) : jack(periodFrames) {}

    void createStudy(const MarkedStudy& marked);
    /// Starts `auricle listen` and waits for the page with this title.
    void listen(const std::string& firstPage = "How this test works",
                const std::vector<std::string>& moreArguments = {});
    void start(const std::vector<std::string>& arguments);
    Environment environment() const;
    /// Runs a command to its end, in the folder.
    Outcome run(const std::vector<std::string>& arguments) const;
    /// Presses Enter and waits for the page with this title.
    void continueTo(const std::string& page);

    /// Presses the key and waits until the marked sound that it starts is at full level.
    Marking play(const std::string& key);
    /// Hears every signal of a trial and gives the reference the top of the scale, "codec<c>" c
    /// steps above the bottom. Returns the marks from left to right.
    std::vector<int> gradeByEar(int signalCount);

    std::vector<Trial> storedTrials() const;
    std::vector<Rating> countedRatings() const;

    const TempFolder folder;
    const std::filesystem::path study = folder / "study.auricle";
    Desktop desktop;
    JackServer jack;
    /// In place of the usual, such as those that lead to another server.
    Environment changes;
    std::function<std::vector<std::string>(std::vector<std::string>)> commandFor = auricleCommand;
    std::optional<Process> program;
};

} // namespace auricle::test
