#include "ui/listener/message_page.h"

#include "ui/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace auricle {

MessagePage::MessagePage()
    : m_title(makeLabel("title")),
      m_text(makeLabel("body")),
      m_notice(makeLabel("notice")),
      m_setup(makeButton("plain", tr("Sound set-up"))),
      m_continue(makeButton("primary")) {
    QLabel* const keyHint = makeLine("muted", tr("Enter continues"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_setup);
    buttons->addStretch();
    buttons->addWidget(keyHint);
    buttons->addWidget(m_continue);

    QVBoxLayout* const card = addCentredCard(*this, 820);
    card->addWidget(m_title);
    card->addWidget(m_text);
    card->addWidget(m_notice);
    card->addSpacing(8);
    card->addLayout(buttons);
    setFocusProxy(findChild<QScrollArea*>());

    connect(m_continue, &QPushButton::clicked, this, &MessagePage::continueRequested);
    connect(m_setup, &QPushButton::clicked, this, &MessagePage::setupRequested);
}

void MessagePage::present(const Message& message) {
    m_title->setText(message.title);
    m_text->setText(message.paragraphs.join("\n\n"));
    setOptionalText(*m_notice, message.notice);
    m_setup->setVisible(message.offersSetup);
    m_continue->setText(message.action);
}

} // namespace auricle
