#pragma once

#include <QAbstractButton>

namespace auricle {

/// Plays one signal. The chosen one is filled and carries bars or a pause mark, so that it stands
/// out by shape as well as by colour.
class SignalButton : public QAbstractButton {
    Q_OBJECT

public:
    enum class State { Unheard, Heard, Paused, Playing };

    explicit SignalButton(const QString& name);

    void rename(const QString& name);
    State state() const { return m_state; }
    void setState(State state);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintMark(QPainter& painter, QPointF centre, const QColor& colour) const;

    State m_state = State::Unheard;
};

} // namespace auricle
