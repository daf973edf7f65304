#include "app/workflows/study/copy_study.h"

#include "app/workflows/study/new_study_file.h"
#include "db/study/panel_store.h"
#include "db/study/study_file.h"

namespace auricle {

void copyStudy(const std::filesystem::path& study, const std::filesystem::path& copy, CopyKind kind,
               Overwrite overwrite) {
    if (std::error_code ignored; equivalent(study, copy, ignored)) {
        fail("{}: a copy needs a name of its own. Choose another.", copy.string());
    }
    // A fault of the study is named as the study's, and not as the copy's.
    readStudy(study);
    writeNewStudy(copy, overwrite, [&](Database& file) {
        copyStudyInto(file, study);
        if (kind == CopyKind::WithoutListeners) {
            Transaction transaction(file);
            clearPanel(file);
            transaction.commit();
            file.runScript("VACUUM");
        }
    });
}

} // namespace auricle
