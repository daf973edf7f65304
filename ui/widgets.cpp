#include "ui/widgets.h"

#include "core/language.h"

#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace auricle {

namespace {

class StrayWheelFilter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const bool isStray =
            event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus();
        if (isStray) {
            event->ignore();
        }
        return isStray;
    }
};

} // namespace

QStringList toQStrings(std::span<const std::string> utf8) {
    QStringList strings;
    std::ranges::transform(utf8, std::back_inserter(strings), toQString);
    return strings;
}

QString plainToolTip(const QString& text) {
    const QString tag =
        text.size() > 80 && !text.contains('\n') ? "<p>" : "<p style='white-space:pre'>";
    return text.isEmpty() ? text : tag + text.toHtmlEscaped() + "</p>";
}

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

QLabel* makeCentredLabel(const char* role, const QString& text) {
    QLabel* const label = makeLabel(role, text);
    label->setAlignment(Qt::AlignCenter);
    return label;
}

QLabel* makeLine(const char* role, const QString& text) {
    QLabel* const label = makeLabel(role, text);
    label->setWordWrap(false);
    return label;
}

QPushButton* makeMenuButton(const QString& text, QMenu* menu) {
    QPushButton* const button = makeButton("menu", text);
    button->setMenu(menu);
    return button;
}

void styleChoice(QComboBox& box, const QString& accessibleName) {
    box.setAccessibleName(accessibleName);
    // The default delegate ignores the style sheet.
    box.setItemDelegate(new QStyledItemDelegate(&box));
    box.setMaxVisibleItems(16);
    ignoreStrayWheel(box);
}

QComboBox* makeChoice(const QString& accessibleName, const QStringList& choices) {
    auto* box = new QComboBox;
    styleChoice(*box, accessibleName);
    box->addItems(choices);
    return box;
}

QComboBox* makeLanguageChoice(const QString& accessibleName) {
    QComboBox* const box = makeChoice(accessibleName, {});
    for (const auto& [code, name] : kLanguages) {
        box->addItem(toQString(name), toQString(code));
    }
    box->setCurrentIndex(box->findData(toQString(LanguageScope::currentCode())));
    return box;
}

void ignoreStrayWheel(QWidget& field) {
    field.setFocusPolicy(Qt::StrongFocus);
    field.installEventFilter(new StrayWheelFilter(&field));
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
