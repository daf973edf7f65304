#pragma once

namespace auricle {

/// Undoes `prepareOutput`, as the console outlives the program. An orderly exit does it by itself.
void restoreConsole();

} // namespace auricle
