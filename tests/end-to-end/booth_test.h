#pragma once

#include "tests/end-to-end/booth.h"
#include "tests/support/checks.h"

namespace auricle::test {

class BoothTest : public testing::Test, public Booth {
protected:
    void startFirstTrial(const MarkedStudy& marked = {}) {
        createStudy(marked);
        listen();
        continueTo("Trial 1 of");
    }

    /// Waits for the draft of a trial to hold these grades.
    void waitForDraft(std::size_t trial, const std::vector<std::optional<double>>& grades) const {
        waitUntil("the saved draft", [&] {
            return std::ranges::equal(storedTrials().at(trial).answer.hidden, grades, {},
                                      &SignalAnswer::grade);
        });
    }

    /// As "item1 codec2 2", for a score of 2.
    std::vector<std::string> countedScores() const {
        std::vector<std::string> scores;
        for (const Rating& rating : countedRatings()) {
            scores.push_back(fmt::format("{} {} {}", rating.item, rating.condition, rating.score));
        }
        return scores;
    }

    void TearDown() override {
        if (HasFailure() && program) {
            std::cerr << "The window was '" << desktop.title() << "'.\n" << program->errors();
        }
    }
};

} // namespace auricle::test
