#pragma once

namespace auricle {

class WindowController;
class Workbench;

/// Fills a window's menu bar.
void addMenus(Workbench& workbench, WindowController& owner);

} // namespace auricle
