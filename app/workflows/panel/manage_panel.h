#pragma once

#include "core/job.h"
#include "db/study/merge.h"

#include <filesystem>

namespace auricle {

struct MergeRequest {
    std::filesystem::path study{};
    std::vector<std::filesystem::path> copies{};
    MergeChoices choices{};
};

/// Throws MergeConflict, or Error for a copy with other material, and then changes nothing.
MergeCounts mergeStudies(const MergeRequest& request, const Job& job);

std::string describeMerge(const MergeCounts& counts);

enum class Withdrawal { KeepData, Erase, Undo };

struct WithdrawRequest {
    std::filesystem::path study{};
    std::string listener{};
    Withdrawal action = Withdrawal::KeepData;
};

/// Erasing rewrites the file, so that none of the listener's data stays in its unused space.
void withdrawListener(const WithdrawRequest& request);

} // namespace auricle
