#include "db/formats/scores/stimulus_finder.h"

#include "core/experiment/folder_layout.h"
#include "core/stimuli/stimulus.h"
#include "core/text.h"
#include "db/formats/file_names.h"

#include <fmt/format.h>

namespace auricle {
namespace {

std::string withoutSoundEnding(std::string name) {
    if (const std::size_t dot = name.rfind('.');
        dot != std::string::npos && looksLikeSoundFile("x" + name.substr(dot))) {
        name.erase(dot);
    }
    return name;
}

/// "a/b/c.wav" gives "a/b/c", "b/c" and "c".
std::vector<std::string> tailsOf(std::string_view path) {
    std::string whole = withoutSoundEnding(asciiLower(normalName(path)));
    std::ranges::replace(whole, '\\', '/');
    std::vector<std::string> tails;
    for (std::size_t start = 0; start < whole.size();) {
        tails.push_back(whole.substr(start));
        start = std::min(whole.find('/', start), whole.size()) + 1;
    }
    return tails;
}

} // namespace

StimulusFinder::StimulusFinder(const std::vector<KnownStimulus>& stimuli) : m_stimuli(stimuli) {
    for (std::size_t place = 0; place < stimuli.size(); ++place) {
        const auto& [part, item, condition, source] = stimuli[place];
        m_byName[{item, condition}].insert(place);
        m_byLowerName[{asciiLower(item), asciiLower(condition)}].insert(place);
        for (const std::string& path :
             {source, fmt::format("part{}/{}/{}.wav", part, fitForFileName(item),
                                  fitForFileName(condition))}) {
            for (const std::string& tail : tailsOf(path)) {
                m_byTail[tail].insert(place);
            }
        }
    }
}

StimulusFinder::Places StimulusFinder::byName(std::string_view item,
                                              std::string_view condition) const {
    if (const auto exact = m_byName.find({std::string(item), std::string(condition)});
        exact != m_byName.end()) {
        return exact->second;
    }
    const std::string system = withoutSoundEnding(asciiLower(condition));
    for (const std::string& each :
         {system, isReferenceName(system) ? std::string(kReference) : system}) {
        if (const auto loose = m_byLowerName.find({withoutSoundEnding(asciiLower(item)), each});
            loose != m_byLowerName.end()) {
            return loose->second;
        }
    }
    return {};
}

StimulusFinder::Places StimulusFinder::byPath(std::string_view path) const {
    for (const std::string& tail : tailsOf(path)) {
        if (const auto found = m_byTail.find(tail); found != m_byTail.end()) {
            const KnownStimulus& first = m_stimuli[*found->second.begin()];
            const bool isOne = std::ranges::all_of(found->second, [&](std::size_t place) {
                return m_stimuli[place].item == first.item &&
                       m_stimuli[place].condition == first.condition;
            });
            return isOne ? found->second : Places();
        }
    }
    return {};
}

} // namespace auricle
