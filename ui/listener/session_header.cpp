#include "ui/listener/session_header.h"

#include "ui/widgets.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace auricle {

SessionHeader::SessionHeader()
    : m_heading(makeLabel("heading")),
      m_detail(makeLabel("muted")),
      m_rehearsal(makeLabel("notice")),
      m_lower(makeButton("step", "−")),
      m_trim(makeLabel("plain")),
      m_raise(makeButton("step", "+")),
      m_progress(new QProgressBar) {
    for (QLabel* label : {m_heading, m_detail, m_rehearsal, m_trim}) {
        label->setWordWrap(false);
    }
    m_trim->setAlignment(Qt::AlignCenter);
    m_trim->setMinimumWidth(104);
    m_lower->setAccessibleName(tr("Lower the level"));
    m_raise->setAccessibleName(tr("Raise the level"));
    for (QPushButton* button : {m_lower, m_raise}) {
        button->setFocusPolicy(Qt::NoFocus);
        button->setToolTip(tr("The level can be changed before a trial starts to play."));
    }
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));

    auto* row = new QHBoxLayout;
    row->addWidget(m_heading);
    row->addSpacing(8);
    row->addWidget(m_detail);
    row->addStretch();
    row->addWidget(m_rehearsal);
    row->addSpacing(8);
    row->addWidget(m_lower);
    row->addWidget(m_trim);
    row->addWidget(m_raise);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(row);
    column->addWidget(m_progress);
    m_rehearsal->hide();

    connect(m_lower, &QPushButton::clicked, this, [this] { emit trimStepRequested(-1); });
    connect(m_raise, &QPushButton::clicked, this, [this] { emit trimStepRequested(1); });
}

void SessionHeader::showPlace(const QString& heading, const QString& detail) {
    m_heading->setText(heading);
    m_detail->setText(detail);
}

void SessionHeader::showProgress(int done, int total) {
    m_progress->setRange(0, std::max(total, 1));
    m_progress->setValue(done);
}

void SessionHeader::showTrim(Decibels trimDb, bool canLower, bool canRaise) {
    const QString sign = trimDb > Decibels() ? "+" : "−";
    m_trim->setText(
        tr("Level %1 dB")
            .arg(trimDb == Decibels() ? "0" : sign + QString::number(std::abs(trimDb.value()))));
    m_lower->setEnabled(canLower);
    m_raise->setEnabled(canRaise);
}

void SessionHeader::markAsRehearsal(bool isSilent) {
    m_rehearsal->setText(isSilent ? tr("Silent rehearsal: grades do not count")
                                  : tr("Preview: nothing is stored"));
    m_rehearsal->show();
}

} // namespace auricle
