#include "core/experiment/trial_order.h"

#include "core/size_limits.h"
#include "core/text.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

/// Draws one listener's pages of one part.
class PartDraw {
public:
    PartDraw(const Study& study, std::size_t part, std::size_t place, Random& random)
        : m_material(study.parts[part]),
          m_settings(m_material.settings),
          m_open(m_settings.screen().open),
          m_part(part),
          m_place(place),
          m_random(random) {
        for (std::size_t item = 0; item < m_material.items.size(); ++item) {
            std::size_t turn = item;
            for (std::vector<StimulusId>& signals :
                 m_settings.method->trials.sets(m_material.items[item], m_settings)) {
                m_distinct.push_back(
                    {m_material.items[item].reference().id, std::move(signals), turn++});
            }
        }
        if (m_settings.order == TrialOrder::Balanced) {
            // The same for all listeners, so that the square's neighbours are not the plan's.
            Random(deriveSeed(study.seed, "balanced order")).shuffle(m_distinct);
        }
    }

    /// Every version of every item, unnamed, and then one trial.
    void addTraining(std::vector<Trial>& session) {
        std::vector<Trial> pages;
        for (const StudyItem& item : m_material.items) {
            std::vector<StimulusId> versions = item.ids();
            if (m_open != OpenSignal::None && item.hasReference()) {
                versions.erase(versions.begin());
            }
            m_random.shuffle(versions);
            // Where trials are pairs, an item can have more conditions than fit on a page.
            for (std::span<const StimulusId> rest = versions; !rest.empty();) {
                const auto page = rest.first(std::min(rest.size(), limits::kMaxGradedSignals));
                pages.push_back(
                    blank(Stage::Familiarisation, item.reference().id, {page.begin(), page.end()}));
                rest = rest.subspan(page.size());
            }
        }
        m_random.shuffle(pages);
        std::ranges::move(pages, std::back_inserter(session));
        session.push_back(
            presented(m_distinct[m_random.below(m_distinct.size())], Stage::Practice, 0));
    }

    void addTest(std::vector<Trial>& session) {
        std::vector<std::size_t> chosen(m_distinct.size());
        std::iota(chosen.begin(), chosen.end(), 0);
        m_random.shuffle(chosen);
        chosen.resize(m_settings.presentedTrials(chosen.size()) / m_settings.repeats);
        std::ranges::sort(chosen);
        // Repeats come as further passes, which keeps them apart.
        for (int pass = 0; pass < m_settings.repeats; ++pass) {
            for (const std::size_t index : orderOf(chosen.size(), pass)) {
                session.push_back(presented(m_distinct[chosen[index]], Stage::Test, pass));
            }
        }
    }

private:
    struct Distinct {
        StimulusId reference;
        std::vector<StimulusId> signals;
        /// Alternates between an item's pairs, and for one pair between the items.
        std::size_t turn;
    };

    std::vector<std::size_t> orderOf(std::size_t count, int pass) {
        if (m_settings.order == TrialOrder::Balanced) {
            return williamsRow(count, m_place + pass);
        }
        std::vector<std::size_t> order(count);
        std::iota(order.begin(), order.end(), 0);
        if (m_settings.order == TrialOrder::Random) {
            m_random.shuffle(order);
        }
        return order;
    }

    Trial blank(Stage stage, StimulusId reference, std::vector<StimulusId> hidden) const {
        Trial trial{m_part, stage, reference, std::move(hidden)};
        trial.answer.hidden.resize(trial.hidden.size());
        return trial;
    }

    Trial presented(const Distinct& distinct, Stage stage, int pass) {
        Trial trial = blank(stage, distinct.reference, distinct.signals);
        trial.repeat = pass + 1;
        if (!m_settings.method->trials.alternatesSides || stage != Stage::Test) {
            m_random.shuffle(trial.hidden);
        } else if ((distinct.turn + m_place + pass) % 2 == 1) {
            std::ranges::reverse(trial.hidden);
        }
        if (m_open == OpenSignal::Unknown) {
            trial.unknown = trial.hidden[m_random.below(trial.hidden.size())];
        }
        return trial;
    }

    const StudyPart& m_material;
    const PartSettings& m_settings;
    OpenSignal m_open;
    std::size_t m_part;
    std::size_t m_place;
    Random& m_random;
    std::vector<Distinct> m_distinct;
};

} // namespace

std::vector<Trial> drawTrials(const Study& study, Seed listenerSeed, std::size_t place) {
    Random random(listenerSeed);
    std::vector<Trial> session;
    for (std::size_t part = 0; part < study.parts.size(); ++part) {
        PartDraw draw(study, part, place, random);
        if (study.parts[part].settings.training && !study.parts[part].items.empty()) {
            draw.addTraining(session);
        }
        draw.addTest(session);
    }
    return session;
}

std::size_t placeInPanel(std::string_view listener, std::size_t enrolledBefore) {
    const double number =
        parseNumber(listener.substr(listener.find_last_not_of("0123456789") + 1)).value_or(0);
    return number >= 1 && number < 1e9 ? static_cast<std::size_t>(number) - 1 : enrolledBefore;
}

std::vector<std::size_t> williamsRow(std::size_t count, std::size_t row) {
    std::vector<std::size_t> order(count);
    for (std::size_t place = 0; place < count; ++place) {
        // The first row is 0, 1, n - 1, 2, n - 2, ...
        order[place] = ((place % 2 == 1 ? (place + 1) / 2 : count - place / 2) + row) % count;
    }
    if (count % 2 == 1 && row / count % 2 == 1) {
        std::ranges::reverse(order);
    }
    return order;
}

TrialNumber numberOf(std::span<const Trial> trials, std::size_t index) {
    const auto isAlike = [&](const Trial& other) {
        return other.part == trials[index].part && other.stage == trials[index].stage;
    };
    return {static_cast<int>(std::ranges::count_if(trials.first(index + 1), isAlike)),
            static_cast<int>(std::ranges::count_if(trials, isAlike))};
}

} // namespace auricle
