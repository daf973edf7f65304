#pragma once

#include <sndfile.h>

#include <string>

namespace auricle {

/// What libsndfile noted of a file: the only place where it tells some things.
inline std::string parserLog(SNDFILE* file) {
    std::string log(16'384, '\0');
    log.resize(sf_command(file, SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size())));
    return log;
}

} // namespace auricle
