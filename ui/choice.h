#pragma once

#include "ui/widgets.h"

#include <QComboBox>
#include <algorithm>
#include <vector>

namespace auricle {

/// A choice whose entries stand for values, so that nothing depends on their order.
template <typename Value>
class Choice : public QComboBox {
public:
    explicit Choice(const QString& accessibleName,
                    std::initializer_list<std::pair<QString, Value>> entries = {}) {
        styleChoice(*this, accessibleName);
        for (const auto& [text, value] : entries) {
            add(text, value);
        }
    }

    void add(const QString& text, const Value& value) {
        m_values.push_back(value);
        addItem(text);
    }

    Value value() const { return m_values.at(currentIndex()); }
    void setValue(const Value& value) {
        setCurrentIndex(static_cast<int>(std::ranges::find(m_values, value) - m_values.begin()));
    }

private:
    std::vector<Value> m_values;
};

} // namespace auricle
