#include "ui/listener/category_buttons.h"

#include "ui/layouts.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>

namespace auricle {
namespace {

constexpr const char* kActiveProperty = "active";

/// Its words wrap, which a push button's do not.
class CategoryButton : public QAbstractButton {
public:
    CategoryButton(const QString& words, QString key) : m_words(words), m_key(std::move(key)) {
        setAccessibleName(words);
        setCheckable(true);
        setFocusPolicy(Qt::NoFocus);
        setAttribute(Qt::WA_Hover);
        setMinimumSize(28, 30);
        setMaximumHeight(72);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

protected:
    /// Only the answer decides what is checked.
    void nextCheckState() override {}
    /// The second click of a double click that only meant to play the signal must not grade it.
    void mouseDoubleClickEvent(QMouseEvent* event) override { event->accept(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& colours = theme();
        const bool isActive = property(kActiveProperty).toBool();
        const bool isFilled = isChecked() && isActive;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor restingEdge = isActive ? colours.outline : colours.line;
        const QColor restingFill =
            isChecked() || (isActive && underMouse()) ? colours.accentWash : colours.surface;
        painter.setPen(QPen(isChecked() ? colours.accent : restingEdge, isChecked() ? 2 : 1));
        painter.setBrush(isFilled ? colours.accent : restingFill);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 10, 10);
        const QColor restingInk = isActive || isChecked() ? colours.text : colours.muted;
        painter.setPen(isFilled ? colours.onAccent : restingInk);
        painter.setFont(
            uiFont(m_key.isNull() ? 17 : 20, isChecked() ? QFont::DemiBold : QFont::Normal));
        painter.drawText(rect().adjusted(m_key.isNull() ? 4 : 64, 0, -4, 0),
                         (m_key.isNull() ? Qt::AlignCenter : Qt::AlignVCenter) | Qt::TextWordWrap,
                         m_words);
        if (!m_key.isEmpty()) {
            const QRectF cap(20.5, std::round(height() / 2.0) - 12.5, 24, 24);
            painter.setFont(uiFont(14));
            painter.drawText(cap, Qt::AlignCenter, m_key);
            painter.setPen(isFilled ? colours.onAccent : restingEdge);
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(cap, 5, 5);
        }
    }

private:
    QString m_words;
    /// Null where no category has one.
    QString m_key;
};

} // namespace

CategoryButtons::CategoryButtons(const LabelledScale& grading, const QString& signalName, Face face)
    : GradeControl(signalName) {
    QVBoxLayout* const column = makeColumn({kSpace, kSpace}, 6);
    for (int key = 1; const double grade : grading.scale.categories()) {
        const std::string label = face == Face::Number ? "" : grading.labelAt(grade);
        const QString digit = key <= 10 ? QString::number(key % 10) : "";
        auto* button =
            new CategoryButton(toQString(label.empty() ? grading.scale.format(grade) : label),
                               face == Face::KeyAndLabel ? digit : QString());
        connect(button, &QAbstractButton::clicked, this,
                [this, grade] { m_active ? emit gradeChosen(grade) : emit activationRequested(); });
        column->insertWidget(1, m_buttons[grade] = button, 1000);
        ++key;
    }
    setLayout(column);
}

void CategoryButtons::setGrade(std::optional<double> grade) {
    for (const auto& [own, button] : m_buttons) {
        button->setChecked(own == grade);
    }
}

void CategoryButtons::setActive(bool active) {
    if (std::exchange(m_active, active) != active) {
        for (const auto& [grade, button] : m_buttons) {
            button->setProperty(kActiveProperty, active);
            button->update();
        }
    }
}

double CategoryButtons::yOf(double grade) const {
    const auto nearest = std::ranges::min_element(
        m_buttons, {}, [grade](const auto& entry) { return std::abs(entry.first - grade); });
    return QRectF(nearest->second->geometry()).center().y();
}

} // namespace auricle
