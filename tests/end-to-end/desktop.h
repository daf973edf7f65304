#pragma once

#include "tests/support/process.h"

#include <memory>

namespace auricle::test {

/// A private X server of 1280 x 800, with a keyboard and a mouse that tests operate.
class Desktop {
public:
    Desktop();
    ~Desktop();
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;

    const std::string& displayName() const { return m_displayName; }

    /// Waits for a window whose title starts so, and gives it the keyboard.
    void waitForWindow(const std::string& title);
    /// The title of the window on screen; empty without one.
    std::string title();

    /// One key, by its X name, returning at once.
    void tap(const std::string& key);
    /// Takes X key names, parted by spaces: "1 Home Return".
    void press(const std::string& keys);
    void drag(int fromX, int toX, int y);
    void click(int x, int y) { drag(x, x, y); }
    /// As the window manager's close button would.
    void closeWindow();
    /// The screen's pixels.
    std::string screenshot();

private:
    struct Connection;

    Process m_server;
    std::string m_displayName;
    std::unique_ptr<Connection> m_connection;
};

} // namespace auricle::test
