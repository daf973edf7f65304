#include "tests/end-to-end/booth.h"

#include "db/study/rating_store.h"
#include "db/study/session_store.h"
#include "db/study/study_file.h"

namespace auricle::test {

void Booth::createStudy(const MarkedStudy& marked) {
    std::string plan = fmt::format("method: {}\ntraining: {}\nalign: false\n{}\nitems:\n",
                                   marked.method, marked.training, marked.extraKeys);
    for (int item = 1; item <= marked.items; ++item) {
        plan += fmt::format("  item{}:\n    reference: {}.wav\n    conditions:\n", item,
                            markOf(item, 0));
        for (int condition = 0; condition <= marked.conditions; ++condition) {
            const int mark = markOf(item, condition);
            folder.write(fmt::format("{}.wav", mark),
                         markedSound(marked.rateHz, toFrames(marked.length, marked.rateHz), mark));
            plan += condition == 0 ? "" : fmt::format("      codec{}: {}.wav\n", condition, mark);
        }
    }
    const Outcome outcome =
        runAuricle(folder, {"new", study, "--force", "--from", folder.write("plan.yaml", plan)});
    if (outcome.status != 0) {
        throw std::runtime_error(outcome.errors);
    }
}

void Booth::listen(const std::string& firstPage, const std::vector<std::string>& moreArguments) {
    std::vector<std::string> arguments{"listen", study, "--listener", "L01"};
    arguments.insert(arguments.end(), moreArguments.begin(), moreArguments.end());
    start(arguments);
    desktop.waitForWindow(firstPage);
}

void Booth::start(const std::vector<std::string>& arguments) {
    program.reset();
    waitUntil("an empty screen", [this] { return desktop.title().empty(); });
    program.emplace(commandFor(arguments), environment());
}

Environment Booth::environment() const {
    // Qt complains of a runtime folder that others can read.
    permissions(folder.path(), std::filesystem::perms::owner_all);
    Environment all = changes;
    all.insert({{"DISPLAY", desktop.displayName()},
                {"WAYLAND_DISPLAY", ""},
                {"QT_QPA_PLATFORM", "xcb"},
                {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
                {"XDG_RUNTIME_DIR", folder.path()},
                {"XDG_CONFIG_HOME", folder / "config"},
                {"XDG_DATA_HOME", folder / "data"},
                {"LC_ALL", "C.UTF-8"},
                {"LANGUAGE", ""},
                {"ALSA_CONFIG_PATH", folder.write("alsa.conf", kAlsaWithoutDevices)},
                {"PULSE_SERVER", "unix:" + (folder / "none").string()},
                {"JACK_DEFAULT_SERVER", jack.name()},
                {"JACK_NO_START_SERVER", "1"}});
    return all;
}

Outcome Booth::run(const std::vector<std::string>& arguments) const {
    Process process(commandFor(arguments), environment(), folder.path());
    const int status = process.wait();
    return {status, process.output(), process.errors()};
}

void Booth::continueTo(const std::string& page) {
    desktop.press("Return");
    desktop.waitForWindow(page);
}

Marking Booth::play(const std::string& key) {
    constexpr FrameIndex kSettle = 480;
    FrameIndex frame = jack.recordedFrames();
    desktop.press(key);
    // Every start and switch passes through a frame of silence, whatever the signals.
    const auto skipWhile = [&](bool silent) {
        waitUntil("the sound after key " + key, [&] {
            const Sound news = jack.recording({frame, jack.recordedFrames()});
            for (FrameIndex index = 0; index < news.frames(); ++index, ++frame) {
                if ((news.at(index, 0) == 0) != silent) {
                    return true;
                }
            }
            return false;
        });
    };
    skipWhile(false);
    skipWhile(true);
    return markingAt(jack.recording({frame, frame + kSettle + 2}), kSettle).value_or(Marking{});
}

std::vector<int> Booth::gradeByEar(int signalCount) {
    std::vector<int> marks;
    for (int signal = 1; signal <= signalCount; ++signal) {
        marks.push_back(play(std::to_string(signal)).mark);
        const int condition = (marks.back() - 1) % 10;
        desktop.press(condition == 0 ? "Home" : "End");
        for (int step = 0; step < condition; ++step) {
            desktop.press("Up");
        }
    }
    return marks;
}

std::vector<Trial> Booth::storedTrials() const {
    Database file = openStudy(study);
    return loadTrials(file, "L01");
}

std::vector<Rating> Booth::countedRatings() const {
    Database file = openStudy(study);
    return loadRatings(file).parts.at(0).ratings;
}

} // namespace auricle::test
