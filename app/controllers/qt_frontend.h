#pragma once

#include "app/frontend.h"

namespace auricle {

class QtFrontend : public Frontend {
public:
    void openStudy(const std::filesystem::path& study) override;
    void listen(const ListenOptions& options) override;
    Analysis writeFigure(const FigureRequest& request, const Job& job) override;
    Analysis writeReport(const ReportRequest& request, const Job& job) override;
    std::string encodeCharts(std::span<const Chart> charts,
                             const std::filesystem::path& name) override;
    const Catalogue* catalogue(std::string_view languageCode) override;
};

} // namespace auricle
