#pragma once

#include "app/workflows/output/output_file.h"

namespace auricle {

enum class CopyKind { Whole, WithoutListeners };

/// Safe while the study is being written to.
void copyStudy(const std::filesystem::path& study, const std::filesystem::path& copy, CopyKind kind,
               Overwrite overwrite);

} // namespace auricle
