#include "ui/layouts.h"

#include "ui/widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace auricle {
namespace {

template <typename Box>
Box* makeBox(std::initializer_list<Placement> placements, int spacingPx) {
    auto* box = new Box;
    box->setContentsMargins({});
    box->setSpacing(spacingPx);
    for (const auto& [widget, layout, stretch] : placements) {
        if (widget) {
            box->addWidget(widget, stretch);
        } else if (layout) {
            box->addLayout(layout, stretch);
        } else {
            box->addStretch(stretch);
        }
    }
    return box;
}

} // namespace

QHBoxLayout* makeRow(std::initializer_list<Placement> placements, int spacingPx) {
    return makeBox<QHBoxLayout>(placements, spacingPx);
}

QVBoxLayout* makeColumn(std::initializer_list<Placement> placements, int spacingPx) {
    return makeBox<QVBoxLayout>(placements, spacingPx);
}

QFormLayout* makeForm() {
    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setHorizontalSpacing(16);
    form->setVerticalSpacing(8);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

void addField(QFormLayout& form, const QString& label, Placement field) {
    QLabel* const caption = makeLine("field", label);
    caption->setAlignment(Qt::AlignTop);
    caption->setIndent(0);
    QWidget* const widget = field.widget ? field.widget : makePane(field.layout);
    QWidget* const named = field.widget ? field.widget : field.layout->itemAt(0)->widget();
    if (named->accessibleName().isEmpty()) {
        named->setAccessibleName(label);
    }
    caption->setBuddy(named);
    form.addRow(caption, widget);
}

QWidget* makePane(QLayout* content) {
    auto* pane = new QWidget;
    pane->setLayout(content);
    return pane;
}

QFrame* makeCard(QLayout* content) {
    QFrame* const card = makeCard();
    card->setLayout(content);
    content->setContentsMargins(16, 14, 16, 14);
    return card;
}

QWidget* makeScrollable(QLayout* content) {
    auto* scroller = new QScrollArea;
    scroller->setWidget(makePane(content));
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    return scroller;
}

} // namespace auricle
