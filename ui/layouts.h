#pragma once

#include <QBoxLayout>

#include <initializer_list>

class QFormLayout;
class QFrame;

namespace auricle {

/// A widget, a layout or empty space, with its share of the spare room.
struct Placement {
    Placement(QWidget* placed, int share = 0) : widget(placed), stretch(share) {}
    Placement(QLayout* placed, int share = 0) : layout(placed), stretch(share) {}
    constexpr Placement() : stretch(1) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch;
};

constexpr Placement kSpace;

QHBoxLayout* makeRow(std::initializer_list<Placement> placements, int spacingPx = 8);
QVBoxLayout* makeColumn(std::initializer_list<Placement> placements, int spacingPx = 12);

/// Labels on the left, each the accessible name of its field.
QFormLayout* makeForm();
void addField(QFormLayout& form, const QString& label, Placement field);

/// A widget with nothing but this layout.
QWidget* makePane(QLayout* content);
QFrame* makeCard(QLayout* content);
QWidget* makeScrollable(QLayout* content);

} // namespace auricle
