#pragma once

#include "core/experiment/report_details.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {

/// `others`, then the keys of what a plan says for the report.
std::vector<std::string_view> withDetailKeys(std::vector<std::string_view> others);
ReportDetails readDetailFields(const YamlRecord& record);

} // namespace auricle
