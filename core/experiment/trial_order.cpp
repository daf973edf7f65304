#include "core/experiment/trial_order.h"

#include "core/size_limits.h"

#include <algorithm>

namespace auricle {
namespace {

Trial presented(std::size_t part, Stage stage, const StudyItem& item,
                std::vector<StimulusId> hidden, Random& random) {
    random.shuffle(hidden);
    Trial trial{part, stage, item.reference().id, std::move(hidden)};
    trial.answer.hidden.resize(trial.hidden.size());
    return trial;
}

std::vector<StimulusId> idsOf(std::span<const StudyStimulus> stimuli) {
    std::vector<StimulusId> ids(stimuli.size());
    std::ranges::transform(stimuli, ids.begin(), &StudyStimulus::id);
    return ids;
}

/// Every version of every item, unnamed.
std::vector<Trial> drawFamiliarisation(const Study& study, std::size_t part, Random& random) {
    std::vector<Trial> pages;
    for (const StudyItem& item : study.parts[part].items) {
        std::vector<StimulusId> versions = idsOf(std::span(item.stimuli).subspan(1));
        random.shuffle(versions);
        // An item of a BS.1116 part can have more conditions than fit on a page.
        for (std::span<const StimulusId> rest = versions; !rest.empty();) {
            const auto page = rest.first(std::min(rest.size(), limits::kMaxGradedSignals));
            pages.push_back(
                presented(part, Stage::Familiarisation, item, {page.begin(), page.end()}, random));
            rest = rest.subspan(page.size());
        }
    }
    random.shuffle(pages);
    return pages;
}

std::vector<Trial> drawGraded(const Study& study, std::size_t part, Stage stage, Random& random) {
    std::vector<Trial> trials;
    for (const StudyItem& item : study.parts[part].items) {
        if (study.parts[part].settings.method != Method::Bs1116) {
            trials.push_back(presented(part, stage, item, idsOf(item.stimuli), random));
            continue;
        }
        for (const StudyStimulus& version : std::span(item.stimuli).subspan(1)) {
            trials.push_back(
                presented(part, stage, item, {item.reference().id, version.id}, random));
        }
    }
    random.shuffle(trials);
    return trials;
}

} // namespace

std::vector<Trial> drawTrials(const Study& study, Seed listenerSeed) {
    Random random(listenerSeed);
    std::vector<Trial> session;
    for (std::size_t part = 0; part < study.parts.size(); ++part) {
        if (study.parts[part].settings.training) {
            std::ranges::move(drawFamiliarisation(study, part, random),
                              std::back_inserter(session));
            session.push_back(drawGraded(study, part, Stage::Practice, random).front());
        }
        std::ranges::move(drawGraded(study, part, Stage::Test, random),
                          std::back_inserter(session));
    }
    return session;
}

TrialNumber numberOf(std::span<const Trial> trials, std::size_t index) {
    const auto isAlike = [&](const Trial& other) {
        return other.part == trials[index].part && other.stage == trials[index].stage;
    };
    return {static_cast<int>(std::ranges::count_if(trials.first(index + 1), isAlike)),
            static_cast<int>(std::ranges::count_if(trials, isAlike))};
}

} // namespace auricle
