#include "app/workflows/earphones/earphone_setup.h"

#include "db/study/earphone_store.h"
#include "db/study/study_file.h"

namespace auricle {

std::optional<EarphonePlan> readEarphoneSetup(const std::filesystem::path& study) {
    Database file = readStudy(study);
    return loadEarphoneSetup(file, study.parent_path());
}

void saveEarphoneSetup(const std::filesystem::path& study, const EarphonePlan& plan) {
    Database file = openStudy(study);
    Transaction transaction(file);
    storeEarphoneSetup(file, plan, study.parent_path());
    transaction.commit();
}

} // namespace auricle
