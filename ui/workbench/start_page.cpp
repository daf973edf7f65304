#include "ui/workbench/start_page.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/page_parts.h"

#include <QLabel>
#include <QListWidget>

namespace auricle {

StartPage::StartPage()
    : m_recent(new QListWidget),
      m_noRecent(makeLabel(
          "muted",
          tr("The studies that you open appear here. Begin with a new one, or try a demo."))) {
    m_recent->setAccessibleName(tr("Recent studies"));
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_noRecent->setAlignment(Qt::AlignTop);
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/auricle.png").pixmap(QSize(64, 64), devicePixelRatio()));

    QVBoxLayout* const demos = makeColumn({makeLabel("section", tr("Demos"))}, 16);
    const auto addDemo = [&](DemoStudy demo, const QString& description) {
        demos->addLayout(makeColumn(
            {makeRow({makeCommand(nameOf(demo), this, [this, demo] { emit demoChosen(demo); }),
                      kSpace}),
             makeLabel("muted", description)},
            6));
    };
    addDemo(DemoStudy::Codecs, tr("A MUSHRA test that is ready for you to take."));
    addDemo(DemoStudy::SimulatedPanel,
            tr("The same test with invented grades, to show the results and the report."));
    addDemo(DemoStudy::Earphones, tr("Invented earphones, heard over one headphone."));
    demos->addStretch();

    QPushButton* const create =
        makeCommand(tr("New study…"), this, &StartPage::newRequested, "primary");
    QVBoxLayout* const column = makeColumn(
        {makeRow(
             {logo,
              {makeColumn(
                   {makeLine("title", "Auricle"),
                    makeLabel("muted", tr("Formal listening tests, from the audio to the report"))},
                   0),
               1}},
             16),
         makeRow(
             {create, makeCommand(tr("Open…"), this, &StartPage::openRequested),
              makeCommand(tr("New from a plan or webMUSHRA…"), this, &StartPage::importRequested),
              kSpace}),
         {makeRow(
              {{makeCard(makeColumn(
                    {makeLabel("section", tr("Recent studies")), {m_recent, 1}, {m_noRecent, 1}})),
                3},
               {makeCard(demos), 2}},
              16),
          3},
         kSpace},
        24);
    column->setContentsMargins(48, 48, 48, 0);
    setLayout(column);
    setFocusProxy(create);
    onFilesDropped(*this, [this](const Paths& paths, QPoint) { emit fileChosen(paths.front()); });
    connect(m_recent, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        emit fileChosen(item->data(Qt::UserRole).toString().toStdString());
    });
}

QString StartPage::nameOf(DemoStudy demo) {
    return std::array{tr("Codecs at low bit rates"), tr("A simulated panel"),
                      tr("Earphones on a synthetic rig")}
        .at(static_cast<std::size_t>(demo));
}

void StartPage::showRecent(const Paths& studies) {
    m_recent->clear();
    for (const std::filesystem::path& study : studies) {
        auto* item = new QListWidgetItem(
            toQString(study.stem().string() + "   ·   " + study.parent_path().string()), m_recent);
        item->setData(Qt::UserRole, toQString(study.string()));
        item->setSizeHint({0, 34});
    }
    m_recent->setVisible(!studies.empty());
    m_noRecent->setVisible(studies.empty());
}

} // namespace auricle
