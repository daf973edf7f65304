#pragma once

#include "core/experiment/plan.h"
#include "core/job.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// Gives the audio with this hash from the study that is being revised.
using StoredAudio = std::function<Sound(const std::string& hash)>;

bool canMakeStandardAnchor(std::string_view name, int rateHz);

/// Reads an item's files from `folder` and makes them ready to be played side by side: the
/// reference, then the conditions, then the method's anchors. `level` replaces that of the part's
/// loudness.
std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const StoredAudio& stored,
                                  const Job& job, std::optional<double> level = {});

/// An item whose anchors may be still to make, which saves holding them beside the other versions.
class PendingItem {
public:
    /// Takes what `prepareItem` does.
    PendingItem(const std::filesystem::path& folder, const PlannedPart& part,
                const PlannedItem& item, const StoredAudio& stored, const Job& job,
                std::optional<double> level);

    /// Gives the stimuli in the order of `prepareItem`, and lets each go before the next is made.
    void handOver(const Job& job, const std::function<void(const Stimulus&)>& take) &&;

private:
    std::vector<Stimulus> m_stimuli;
    std::vector<std::string_view> m_unmadeAnchors;
};

/// The one loudness of a part whose items are matched with each other: the highest that all reach.
struct CommonLevel {
    std::optional<double> level{};
    /// It comes to that level by itself, with any warning that it had to be lowered.
    const PlannedItem* setBy = nullptr;

    std::optional<double> forItem(const PlannedItem& item) const {
        return &item == setBy ? std::nullopt : level;
    }
};

/// Without a level if the items are not matched, or each by itself.
CommonLevel findCommonLevel(const std::filesystem::path& folder, const PlannedPart& part,
                            const StoredAudio& stored, const Job& job);

} // namespace auricle
