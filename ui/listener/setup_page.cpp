#include "ui/listener/setup_page.h"

#include "ui/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace auricle {

SetupPage::SetupPage()
    : m_title(makeLabel("title")),
      m_text(makeLabel("body")),
      m_devices(new QListWidget),
      m_channelTest(new QWidget),
      m_status(makeLabel("muted")),
      m_notice(makeLabel("notice")),
      m_saveProblem(makeLabel("notice")),
      m_search(makeButton("plain", tr("Look again"))),
      m_rehearse(makeButton("plain", tr("Rehearse without sound"))),
      m_continue(makeButton("primary", tr("Continue"))),
      m_mainButton(m_continue) {
    m_devices->setAccessibleName(tr("Sound devices"));
    m_devices->setFixedHeight(170);
    (new QGridLayout(m_channelTest))->setContentsMargins({});

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {m_search, m_rehearse, m_continue}) {
        buttons->addWidget(button);
    }
    QVBoxLayout* const card = addCentredCard(*this, 820);
    for (QWidget* widget : std::initializer_list<QWidget*>{
             m_title, m_text, m_devices, m_channelTest, m_status, m_notice, m_saveProblem}) {
        card->addWidget(widget);
    }
    card->addLayout(buttons);
    showSaveProblem({});
    setFocusProxy(m_devices);

    connect(m_devices, &QListWidget::itemSelectionChanged, this, [this] {
        for (const QListWidgetItem* item : m_devices->selectedItems()) {
            emit deviceChosen(item->text());
        }
    });
    connect(m_search, &QPushButton::clicked, this, &SetupPage::searchRequested);
    connect(m_rehearse, &QPushButton::clicked, this, &SetupPage::rehearsalRequested);
    connect(m_continue, &QPushButton::clicked, this, &SetupPage::continueRequested);
}

void SetupPage::present(const SetupView& view) {
    using State = SetupView::State;
    const bool isReady = view.state == State::Ready;
    const bool isBusy = view.state == State::Connecting;
    const bool hasNoDevice = view.devices.isEmpty() && view.state == State::Unavailable;

    m_mainButton = isReady || isBusy ? m_continue : m_search;
    if (view.state == State::Lost) {
        m_title->setText(tr("The sound has stopped"));
        m_text->setText(tr("The sound device was lost. Please call the person who is running the "
                           "test to reconnect it; you then go on where you were."));
    } else if (hasNoDevice && view.offersRehearsal) {
        m_title->setText(tr("No sound device"));
        m_text->setText(tr("Connect one and look again. Or rehearse without sound: you see every "
                           "screen, but the grades are not saved and never count."));
        m_mainButton = m_rehearse;
    } else {
        m_title->setText(tr("Sound set-up"));
        m_text->setText(
            tr("Choose the device, then check that each channel sounds where it should."));
    }

    if (!isBusy) {
        const QSignalBlocker quiet(m_devices);
        m_devices->clear();
        m_devices->addItems(view.devices);
        m_devices->setCurrentRow(static_cast<int>(view.devices.indexOf(view.chosenDevice)));
    }
    m_devices->setVisible(!view.devices.isEmpty());
    showChannelButtons(view.channels);
    m_channelTest->setVisible(!view.devices.isEmpty());
    m_channelTest->setEnabled(isReady);
    setOptionalText(*m_status, isBusy ? tr("Connecting…") : view.status);
    setOptionalText(*m_notice, view.notice);

    m_rehearse->setVisible(view.offersRehearsal && !isReady && !isBusy);
    m_continue->setVisible(isReady || isBusy);
    m_continue->setEnabled(isReady);
    for (QPushButton* button : {m_search, m_rehearse}) {
        setRole(*button, button == m_mainButton ? "primary" : "plain");
    }
}

void SetupPage::showSaveProblem(const QString& explanation) {
    setOptionalText(*m_saveProblem,
                    explanation.isEmpty()
                        ? QString()
                        : tr("The last grades are not saved yet, so keep this window open: %1")
                              .arg(explanation));
}

void SetupPage::pressMainButton() {
    m_mainButton->click();
}

void SetupPage::showChannelButtons(int channels) {
    constexpr int kPerRow = 4;
    auto* grid = static_cast<QGridLayout*>(m_channelTest->layout());
    for (int channel = grid->count(); channel < channels; ++channel) {
        const QString stereoName = channel == 0 ? tr("Test left") : tr("Test right");
        QPushButton* const button = makeButton(
            "plain", channels == 2 ? stereoName : tr("Test channel %1").arg(channel + 1));
        connect(button, &QPushButton::clicked, this,
                [this, channel] { emit channelTestRequested(channel); });
        grid->addWidget(button, channel / kPerRow, channel % kPerRow);
        setTabOrder(channel == 0 ? m_devices : grid->itemAt(channel - 1)->widget(), button);
    }
}

} // namespace auricle
