#pragma once

#include "app/workflows/study/create_study.h"
#include "core/earphones/earphone_plan.h"

namespace auricle {

struct EarphoneStudy {
    CreatedStudy created;
    InverseFilter inverse;
    /// For each excerpt, the spectral distance of the control from the reference.
    std::vector<double> controlDistancesDb;
    /// What that distance is evidence of.
    std::string controlBasis;
};

/// Writes a ready study or, on any failure, nothing. `planText` is kept in it.
EarphoneStudy prepareEarphoneStudy(const EarphonePlan& given, std::string_view planText,
                                   const std::filesystem::path& path, Overwrite overwrite,
                                   const Job& job);
EarphoneStudy prepareEarphoneStudy(const NewStudy& request, const Job& job);

} // namespace auricle
