#include "app/workflows/panel/manage_panel.h"

#include "core/text.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/study_file.h"

namespace auricle {

MergeCounts mergeStudies(const MergeRequest& request, const Job& job) {
    Database study = openStudy(request.study);
    std::vector<Database> copies;
    for (const std::filesystem::path& path : request.copies) {
        // A pattern such as *.auricle names the study too.
        if (std::error_code ignored; !equivalent(path, request.study, ignored)) {
            copies.push_back(readStudy(path));
        }
    }
    MergeCounts counts;
    {
        std::vector<Statement> heldStill;
        std::ranges::transform(copies, std::back_inserter(heldStill), holdForReading);
        counts = mergeCopies(study, copies, request.choices, job);
    }
    if (counts.erased > 0) {
        study.runScript("VACUUM");
    }
    return counts;
}

std::string describeMerge(const MergeCounts& counts) {
    std::string text = phrase("Added {} and {}.", counted("{} listener", counts.listeners),
                              counted("{} trial", counts.trials));
    if (counts.erased > 0) {
        text +=
            ' ' + phrase("Erased {}, as another copy had.", counted("{} listener", counts.erased));
    }
    if (counts.skipped > 0) {
        text += ' ' + phrase("Left out {}.", counted("{} listener", counts.skipped));
    }
    return text;
}

void withdrawListener(const WithdrawRequest& request) {
    const std::string listener = normalName(request.listener);
    Database file = openStudy(request.study);
    Transaction transaction(file);
    if (!loadMember(file, loadStudy(file), listener)) {
        fail("{}: it has no listener '{}'. Check the pseudonym.", request.study.string(), listener);
    }
    if (request.action == Withdrawal::Erase) {
        eraseListener(file, listener);
    } else {
        storeWithdrawal(file, listener, request.action == Withdrawal::KeepData);
    }
    transaction.commit();
    if (request.action == Withdrawal::Erase) {
        file.runScript("VACUUM");
    }
}

} // namespace auricle
