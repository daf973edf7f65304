#pragma once

namespace auricle {

class MetersPage;
class TaskRunner;

/// Keeps the page's table and figures up with its files and settings.
void connectMeters(MetersPage& page, TaskRunner& tasks);

} // namespace auricle
