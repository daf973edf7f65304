#include "ui/workbench/workbench_window.h"

#include "ui/layouts.h"
#include "ui/widgets.h"

#include <QCloseEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QProgressBar>
#include <QScreen>
#include <QStackedWidget>
#include <QTimer>

namespace auricle {

WorkbenchWindow::WorkbenchWindow()
    : m_navigation(new QListWidget),
      m_pages(new QStackedWidget),
      m_layers(new QStackedWidget),
      m_message(new Banner(
          {makeCommand(tr("Dismiss"), this, [this] { showMessage({}, Banner::Tone::News); })})),
      m_activity(makeLine("muted")),
      m_progress(new QProgressBar),
      m_progressRow(
          makePane(makeRow({m_activity,
                            {m_progress, 1},
                            makeCommand(tr("Cancel"), this, &WorkbenchWindow::cancelRequested)},
                           16))),
      m_progressDelay(new QTimer(this)) {
    m_navigation->setObjectName("navigation");
    m_navigation->setAccessibleName(tr("Pages"));
    m_navigation->setFixedWidth(168);
    m_message->setObjectName("message");
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_progressRow->hide();
    m_progressDelay->setSingleShot(true);
    m_progressDelay->setInterval(std::chrono::milliseconds(400));

    QVBoxLayout* const content = makeColumn({m_message, {m_pages, 1}, m_progressRow});
    content->setContentsMargins(24, 16, 24, 16);
    m_layers->addWidget(makePane(makeRow({m_navigation, {content, 1}}, 0)));
    setCentralWidget(m_layers);
    resize(QSize(1280, 800).boundedTo(screen()->availableSize()));

    connect(m_progressDelay, &QTimer::timeout, m_progressRow, &QWidget::show);
    connect(m_navigation, &QListWidget::currentRowChanged, this, [this](int row) {
        m_pages->setCurrentIndex(row);
        if (m_message->property("role") == "news") {
            m_message->hide();
        }
        emit pageChanged();
    });
}

void WorkbenchWindow::addPage(Page page, const QString& name, QWidget* widget) {
    m_navigation->insertItem(static_cast<int>(page), name);
    m_pages->insertWidget(static_cast<int>(page), widget);
}

void WorkbenchWindow::turnTo(Page page) {
    if (!m_navigation->isRowHidden(static_cast<int>(page))) {
        m_navigation->setCurrentRow(static_cast<int>(page));
        m_pages->currentWidget()->setFocus();
    }
}

Page WorkbenchWindow::currentPage() const {
    return static_cast<Page>(m_pages->currentIndex());
}

void WorkbenchWindow::showStudy(const std::optional<QString>& title) {
    for (int row = 0; row < static_cast<int>(Page::Meters); ++row) {
        m_navigation->setRowHidden(row,
                                   (static_cast<Page>(row) == Page::Start) == title.has_value());
    }
    m_title = title ? *title + " - Auricle" : "Auricle";
    setWindowTitle(m_layers->currentIndex() == 0 ? m_title : "Auricle");
}

void WorkbenchWindow::showMessage(const QString& text, Banner::Tone tone) {
    m_message->present(text, tone);
}

void WorkbenchWindow::showProgress(const QString& activity, double fractionDone) {
    m_activity->setText(activity);
    m_progress->setRange(0, fractionDone < 0 ? 0 : 1000);
    m_progress->setValue(qRound(1000 * fractionDone));
    if (m_progressRow->isHidden() && !m_progressDelay->isActive()) {
        m_progressDelay->start();
    }
}

void WorkbenchWindow::hideProgress() {
    m_progressDelay->stop();
    m_progressRow->hide();
}

void WorkbenchWindow::setBlocked(bool blocked) {
    if (m_pages->isEnabled() == blocked) {
        m_pages->setEnabled(!blocked);
        m_pages->currentWidget()->setFocus();
    }
}

QString WorkbenchWindow::nameOf(Page page) const {
    return m_navigation->item(static_cast<int>(page))->text();
}

void WorkbenchWindow::setCover(QWidget* cover) {
    m_layers->addWidget(cover);
}

void WorkbenchWindow::setCovered(bool isCovered) {
    m_layers->setCurrentIndex(isCovered ? 1 : 0);
    // A disabled menu's shortcuts are dead too.
    menuBar()->setEnabled(!isCovered);
    menuBar()->setVisible(!isCovered);
    setWindowTitle(isCovered ? "Auricle" : m_title);
    (isCovered ? m_layers : m_pages)->currentWidget()->setFocus();
}

void WorkbenchWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(!m_mayClose || m_mayClose());
    if (event->isAccepted()) {
        emit closed();
    }
}

} // namespace auricle
