#include "core/version.h"

namespace auricle {

std::string_view programVersion() {
    return AURICLE_VERSION;
}

} // namespace auricle
