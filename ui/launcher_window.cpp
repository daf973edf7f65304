#include "ui/launcher_window.h"

#include "ui/widgets.h"

#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace auricle {

LauncherWindow::LauncherWindow()
    : m_title(makeLabel("title", "Auricle")),
      m_summary(makeLabel("muted", tr("Open a study to run a session. To make one from a folder of "
                                      "audio, run: auricle new STUDY --from FOLDER"))),
      m_problem(makeLabel("notice")),
      m_prompt(makeLabel("body", tr("Who is listening?"))),
      m_listener(new QLineEdit),
      m_listeners(new QListWidget),
      m_start(makeButton("primary", tr("Start listening"))) {
    setWindowTitle("Auricle");
    resize(880, 640);
    m_listener->setAccessibleName(tr("Listener"));
    m_listeners->setAccessibleName(tr("Earlier listeners"));
    QPushButton* const open = makeButton("plain", tr("Open a study…"));
    open->setShortcut(QKeySequence::Open);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addStretch();
    buttons->addWidget(m_start);
    QVBoxLayout* const card = addCentredCard(*this, 720);
    card->addWidget(m_title);
    card->addWidget(m_summary);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_prompt, m_listener, m_listeners, m_problem}) {
        card->addWidget(widget);
        widget->hide();
    }
    card->addLayout(buttons);
    m_start->hide();

    connect(open, &QPushButton::clicked, this, &LauncherWindow::chooseStudy);
    connect(m_listener, &QLineEdit::returnPressed, m_start, &QPushButton::click);
    connect(m_listeners, &QListWidget::itemActivated, m_start, &QPushButton::click);
    connect(m_listeners, &QListWidget::itemSelectionChanged, this, [this] {
        for (const QListWidgetItem* item : m_listeners->selectedItems()) {
            m_listener->setText(item->data(Qt::UserRole).toString());
        }
    });
    connect(m_start, &QPushButton::clicked, this,
            [this] { emit sessionRequested(m_listener->text()); });
}

void LauncherWindow::showStudy(const Study& study, const std::vector<ListenerProgress>& listeners) {
    QStringList parts;
    for (const StudyPart& part : study.parts) {
        parts << tr("%1, trials per listener: %2")
                     .arg(toQString(methodTitle(part.settings.method)))
                     .arg(part.trialCount());
    }
    m_title->setText(toQString(study.title));
    m_summary->setText(parts.join('\n'));

    m_listeners->clear();
    for (const ListenerProgress& listener : listeners) {
        const QString progress =
            tr("%1 of %2 done").arg(listener.completedTrials).arg(listener.trials);
        auto* item =
            new QListWidgetItem(toQString(listener.name) + "  ·  " + progress, m_listeners);
        item->setData(Qt::UserRole, toQString(listener.name));
    }
    m_listeners->setVisible(!listeners.empty());
    m_listener->clear();
    m_listener->setPlaceholderText(listeners.empty()
                                       ? tr("A pseudonym, such as L01")
                                       : tr("A new pseudonym, or choose one below to resume"));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_prompt, m_listener, m_start}) {
        widget->show();
    }
    m_listener->setFocus();
    showProblem({});
}

void LauncherWindow::showProblem(const QString& message) {
    setOptionalText(*m_problem, message);
}

void LauncherWindow::chooseStudy() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open a study"), {}, tr("Auricle studies (*.auricle);;All files (*)"));
    if (!path.isEmpty()) {
        emit studyChosen(path);
    }
}

} // namespace auricle
