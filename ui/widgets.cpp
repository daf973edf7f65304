#include "ui/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QVBoxLayout>

namespace auricle {

QLabel* makeLabel(const char* role, const QString& text) {
    auto* label = new QLabel;
    label->setProperty("role", role);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QPushButton* makeButton(const char* role, const QString& text) {
    auto* button = new QPushButton(text);
    button->setProperty("role", role);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QFrame* makeCard() {
    auto* card = new QFrame;
    card->setProperty("role", "card");
    return card;
}

void setRole(QWidget& widget, const char* role) {
    if (widget.property("role").toString() != role) {
        widget.setProperty("role", role);
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
        widget.updateGeometry();
    }
}

void setOptionalText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QVBoxLayout* addCentredCard(QWidget& page, int widthPx) {
    QFrame* const card = makeCard();
    card->setFixedWidth(widthPx);
    auto* content = new QVBoxLayout(card);
    content->setContentsMargins(48, 36, 48, 36);
    content->setSpacing(16);

    auto* row = new QHBoxLayout;
    row->addStretch();
    row->addWidget(card);
    row->addStretch();
    auto* canvas = new QWidget;
    auto* column = new QVBoxLayout(canvas);
    column->setContentsMargins({});
    column->addStretch(2);
    column->addLayout(row);
    column->addStretch(3);

    // An experimenter's instructions can be of any length.
    auto* scroller = new QScrollArea;
    scroller->setWidget(canvas);
    scroller->setWidgetResizable(true);
    auto* whole = new QVBoxLayout(&page);
    whole->setContentsMargins({});
    whole->addWidget(scroller);
    return content;
}

} // namespace auricle
