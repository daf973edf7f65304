#pragma once

#include <string_view>
#include <vector>

namespace auricle {

/// Names a description that lasts as long as the program, such as that of a method or a meter.
template <typename Description>
class Handle {
public:
    Handle(const Description& description) : m_description(&description) {}
    Handle(const Description&&) = delete;

    const Description* operator->() const { return m_description; }
    const Description& operator*() const { return *m_description; }
    bool operator==(const Handle&) const = default;

private:
    const Description* m_description;
};

/// As pairs of a spelling and a value, which options and plans choose from.
template <typename Description>
auto byKey(std::initializer_list<Handle<Description>> handles) {
    std::vector<std::pair<std::string_view, Handle<Description>>> choices;
    for (const Handle<Description> handle : handles) {
        choices.emplace_back(handle->key, handle);
    }
    return choices;
}

} // namespace auricle
