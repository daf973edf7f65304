#include "tests/end-to-end/desktop.h"

#include <sstream>
#include <thread>

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>

namespace auricle::test {

struct Desktop::Connection {
    std::unique_ptr<Display, decltype(&XCloseDisplay)> owner;
    Display* display = owner.get();

    /// The visible window that has a title.
    std::pair<Window, std::string> window() const {
        Window root = 0;
        Window parent = 0;
        Window* children = nullptr;
        unsigned count = 0;
        XQueryTree(display, XDefaultRootWindow(display), &root, &parent, &children, &count);
        std::pair<Window, std::string> found;
        for (const Window child : std::span(children, count)) {
            XWindowAttributes attributes{};
            XTextProperty name{};
            if (XGetWindowAttributes(display, child, &attributes) != 0 &&
                attributes.map_state == IsViewable &&
                XGetTextProperty(display, child, &name,
                                 XInternAtom(display, "_NET_WM_NAME", False)) != 0) {
                found = {child, std::string(name.value, name.value + name.nitems)};
                XFree(name.value);
            }
        }
        XFree(children);
        return found;
    }
};

Desktop::Desktop()
    : m_server({"Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp",
                "-noreset"},
               {}) {
    waitUntil("Xvfb", [this] { return m_server.output().ends_with('\n'); });
    m_displayName = ":" + std::to_string(std::stoi(m_server.output()));
    m_connection = std::make_unique<Connection>(
        Connection{{XOpenDisplay(m_displayName.c_str()), &XCloseDisplay}});
    if (!m_connection->display) {
        throw std::runtime_error("Cannot reach Xvfb: " + m_server.errors());
    }
    // A window can vanish between two requests.
    XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
}

Desktop::~Desktop() = default;

void Desktop::waitForWindow(const std::string& title) {
    waitUntil("the window '" + title + "'", [&] { return this->title().starts_with(title); });
    XSetInputFocus(m_connection->display, m_connection->window().first, RevertToParent,
                   CurrentTime);
    XSync(m_connection->display, False);
}

std::string Desktop::title() {
    return m_connection->window().second;
}

void Desktop::tap(const std::string& key) {
    Display* const display = m_connection->display;
    const KeyCode code = XKeysymToKeycode(display, XStringToKeysym(key.c_str()));
    XTestFakeKeyEvent(display, code, True, 0);
    XTestFakeKeyEvent(display, code, False, 0);
    XSync(display, False);
}

void Desktop::press(const std::string& keys) {
    std::istringstream names(keys);
    for (std::string name; names >> name;) {
        tap(name);
        // Qt takes a press in the instant of the same key's release for an auto-repeat.
        std::this_thread::sleep_for(std::chrono::milliseconds(12));
    }
}

void Desktop::drag(int fromX, int toX, int y) {
    Display* const display = m_connection->display;
    XTestFakeMotionEvent(display, 0, fromX, y, 0);
    XTestFakeButtonEvent(display, Button1, True, 0);
    XTestFakeMotionEvent(display, 0, toX, y, 0);
    XTestFakeButtonEvent(display, Button1, False, 0);
    XSync(display, False);
}

void Desktop::closeWindow() {
    Display* const display = m_connection->display;
    XEvent event{};
    event.xclient.type = ClientMessage;
    event.xclient.window = m_connection->window().first;
    event.xclient.message_type = XInternAtom(display, "WM_PROTOCOLS", False);
    event.xclient.format = 32;
    event.xclient.data.l[0] = static_cast<long>(XInternAtom(display, "WM_DELETE_WINDOW", False));
    XSendEvent(display, event.xclient.window, False, NoEventMask, &event);
    XSync(display, False);
}

std::string Desktop::screenshot() {
    Display* const display = m_connection->display;
    XImage* const image =
        XGetImage(display, XDefaultRootWindow(display), 0, 0, 1280, 800, AllPlanes, ZPixmap);
    std::string pixels(image->data,
                       static_cast<std::size_t>(image->bytes_per_line) * image->height);
    XDestroyImage(image);
    return pixels;
}

} // namespace auricle::test
