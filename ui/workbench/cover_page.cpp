#include "ui/workbench/cover_page.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QLabel>
#include <QLineEdit>

namespace auricle {

CoverPage::CoverPage() : m_listener(new QLineEdit), m_problem(makeLabel("notice")) {
    m_listener->setAccessibleName(tr("Next listener"));
    m_listener->setFixedWidth(140);
    const auto start = [this] { emit sessionRequested(m_listener->text().toStdString()); };
    connect(m_listener, &QLineEdit::returnPressed, this, start);
    const auto uncover = [this] {
        if (confirm(*this, tr("Has the listener left?"),
                    tr("The workbench shows the names of the conditions, and the results."),
                    tr("Show the workbench"))) {
            emit uncoverRequested();
        }
    };
    addCentredCard(*this, 720)
        ->addLayout(makeColumn(
            {makeLabel("title", tr("The session is closed")),
             makeLabel("body", tr("Please tell the person who is running the test.")), m_problem,
             makeLabel("section", tr("For the experimenter")),
             makeRow({m_listener, makeCommand(tr("Start the next session"), this, start), kSpace,
                      makeCommand(tr("Back to the workbench…"), this, uncover)})},
            18));
    setFocusPolicy(Qt::StrongFocus);
    showProblem({});
}

void CoverPage::suggestListener(const QString& pseudonym) {
    m_listener->setText(pseudonym);
}

void CoverPage::showProblem(const QString& problem) {
    setOptionalText(*m_problem, problem);
}

} // namespace auricle
