#include "ui/workbench/results_page.h"

#include "ui/layouts.h"
#include "ui/plot/figure_view.h"
#include "ui/theme.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace auricle {
namespace {

bool askForThresholds(QWidget& parent, ScreeningRules& rules) {
    QFormLayout* const form = makeForm();
    std::vector<std::pair<double*, QDoubleSpinBox*>> fields;
    const auto add = [&](const std::string& label, double& value, Interval range,
                         const QString& unit, int decimals) {
        addField(*form, toQString(label),
                 fields.emplace_back(&value, makeNumber({}, range, value, unit, decimals)).second);
    };
    add(phrase("Lowest fit grade of the hidden reference"), rules.lowestReference, {0, 100}, {}, 0);
    add(phrase("Highest fit grade of the mid anchor"), rules.highestMidAnchor, {0, 100}, {}, 0);
    add(phrase("Items that a listener may miss"), rules.toleratedPercent, {0, 100}, "%", 0);
    add(phrase("Listeners beyond whom an item is exempt"), rules.exemptPercent, {0, 100}, "%", 0);
    add(phrase("Level of BS.1116's t-test"), rules.alpha, {0.001, 0.49}, {}, 3);
    add(phrase("MOS tests: least variance of a listener's votes"), rules.leastVariance, {0, 100},
        {}, 2);
    add(phrase("MOS tests: least correlation with the panel"), rules.leastAgreement, {0, 1}, {}, 2);
    auto* outliers = new QCheckBox(
        toQString(phrase("MOS tests: leave out votes far from their condition's mean")));
    outliers->setChecked(rules.dropsOutliers);
    form->addRow(outliers);
    bool isAccepted = false;
    askWith(parent, toQString(phrase("Screening")), form, toQString(phrase("OK")), [&] {
        for (const auto& [value, field] : fields) {
            field->interpretText();
            *value = field->value();
        }
        rules.dropsOutliers = outliers->isChecked();
        isAccepted = true;
    });
    return isAccepted;
}

} // namespace

ResultsPage::ResultsPage()
    : m_parts(makeChoice(tr("Part"), {})),
      m_attributes(makeChoice(tr("Attribute"), {})),
      m_export(makeMenuButton(tr("Export"), makeExportMenu())),
      m_exportReport(
          makeCommand(tr("Write the report…"), this, &ResultsPage::reportRequested, "primary")),
      m_states(new QStackedWidget),
      m_tabs(new QTabBar),
      m_splitter(new QSplitter(Qt::Vertical)),
      m_figure(new FigureView(tr("Figure; the table below has its values"))),
      m_table(new TableView(tr("Table"))),
      m_remarks(makeLabel("muted")),
      m_remarksPane(makeScrollable(makeColumn({m_remarks, kSpace}, 0))),
      m_summary(makeLabel("muted")),
      m_listenerList(new QListWidget),
      m_screening(new QCheckBox(tr("Screening"))),
      m_perListener(new QCheckBox(tr("One mean per listener"))),
      m_training(new QCheckBox(tr("Count the training items"))),
      m_confidence(new Choice<double>(
          tr("Confidence"), {{tr("95 % intervals"), 0.95}, {tr("99 % intervals"), 0.99}})),
      m_test(new Choice<ContrastTest>(
          tr("Test of the contrasts"),
          {{tr("Paired t-test"), ContrastTest::PairedT},
           {tr("Wilcoxon test"), ContrastTest::Wilcoxon},
           {tr("Permutation test"), ContrastTest::Permutation},
           {tr("Paired permutation test"), ContrastTest::PairedPermutation}})),
      m_correction(new Choice<Correction>(tr("Correction"),
                                          {{tr("Hochberg's correction"), Correction::Hochberg},
                                           {tr("Holm's correction"), Correction::Holm}})),
      m_headline(
          new Choice<Headline>(tr("Leading figures"), {{tr("As suits the panel"), Headline::Auto},
                                                       {tr("Plain means"), Headline::Plain},
                                                       {tr("Mixed model"), Headline::Mixed}})),
      m_margin(makeNumber(tr("Margin of equivalence"), {0, 999}, 0, {}, 2)),
      m_language(makeLanguageChoice(tr("Language of the exports"))) {
    for (int index = 0; index < kResultViewCount; ++index) {
        m_tabs->addTab(nameOf(static_cast<ResultView>(index)));
    }
    m_tabs->setExpanding(false);
    m_tabs->setAccessibleName(tr("Results"));
    m_splitter->addWidget(m_figure);
    m_splitter->addWidget(m_table);
    m_splitter->setHandleWidth(10);
    m_splitter->setChildrenCollapsible(false);
    m_remarksPane->setFixedHeight(56);
    setRole(*m_remarks, "caption");
    m_table->setMinimumHeight(90);
    m_states->addWidget(makeEmptyState(tr("No results yet"),
                                       tr("They appear here as soon as a trial has been submitted. "
                                          "Start a session, or import ratings, under Panel.")));
    QWidget* const side = makeSidePane();
    QPushButton* const options =
        makeCommand(tr("Listeners and options"), this, [this, side](bool isOpen) {
            side->setVisible(isOpen);
            shareRoom();
        });
    options->setCheckable(true);
    side->hide();
    m_states->addWidget(makePane(makeRow(
        {{makeCard(makeColumn({m_tabs, {m_splitter, 1}, m_remarksPane}, 8)), 1}, side}, 14)));
    setLayout(makeColumn({makeRow({makeLine("heading", tr("Results")), m_parts, m_attributes,
                                   kSpace, options, m_export, m_exportReport}),
                          {m_states, 1}}));
    setFocusProxy(m_tabs);
    present({});

    connect(m_parts, &QComboBox::activated, this, &ResultsPage::partChosen);
    connect(m_attributes, &QComboBox::activated, this, &ResultsPage::viewChanged);
    connect(m_tabs, &QTabBar::currentChanged, this, &ResultsPage::viewChanged);
    // Queued, as the list is filled anew in answer.
    connect(m_listenerList, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QMetaObject::invokeMethod(
            this, [this, row = m_listenerList->row(item)] { overrule(row); }, Qt::QueuedConnection);
    });
}

QMenu* ResultsPage::makeExportMenu() {
    auto* menu = new QMenu(this);
    m_exportFigure = menu->addAction(tr("This figure…"), this, &ResultsPage::figureExportRequested);
    menu->addAction(tr("The table of results, in LaTeX or Markdown…"), this,
                    &ResultsPage::tableExportRequested);
    menu->addAction(tr("The ratings…"), this, &ResultsPage::ratingsExportRequested);
    return menu;
}

QWidget* ResultsPage::makeSidePane() {
    m_margin->setSpecialValueText(tr("No test"));
    m_margin->setKeyboardTracking(false);
    connect(m_margin, &QDoubleSpinBox::valueChanged, this, &ResultsPage::optionsChanged);
    m_listenerList->setAccessibleName(tr("Listeners who count"));
    m_listenerList->setUniformItemSizes(true);
    m_screening->setChecked(true);
    for (const QCheckBox* box : {m_screening, m_perListener, m_training}) {
        connect(box, &QCheckBox::clicked, this, &ResultsPage::optionsChanged);
    }
    for (const QComboBox* box :
         std::array<QComboBox*, 4>{m_confidence, m_test, m_correction, m_headline}) {
        connect(box, &QComboBox::activated, this, &ResultsPage::optionsChanged);
    }
    QPushButton* const thresholds = makeCommand(tr("Limits…"), this, [this] {
        if (askForThresholds(*this, m_rules)) {
            emit optionsChanged();
        }
    });
    m_listenerList->setMinimumHeight(130);
    QWidget* const side = makeScrollable(makeColumn(
        {{makeCard(makeColumn({makeLabel("section", tr("Listeners who count")),
                               m_summary,
                               {m_listenerList, 1},
                               makeRow({m_screening, kSpace, thresholds})},
                              8)),
          1},
         makeCard(makeColumn({makeCaptioned(tr("Confidence"), m_confidence),
                              makeCaptioned(tr("Test of the contrasts"), m_test),
                              makeCaptioned(tr("Correction"), m_correction),
                              makeCaptioned(tr("Leading figures"), m_headline),
                              makeCaptioned(tr("Margin of equivalence"), m_margin), m_perListener,
                              m_training, makeCaptioned(tr("Language of the exports"), m_language)},
                             6))},
        16));
    side->setFixedWidth(252);
    return side;
}

void ResultsPage::showStudy(const Plan& plan, std::size_t part, bool hasRatings) {
    showParts(*m_parts, plan, part);
    m_export->setEnabled(hasRatings);
    m_exportReport->setEnabled(hasRatings);
}

void ResultsPage::present(ResultSheet sheet) {
    const bool hasResults = !sheet.listeners.empty();
    const bool hasFigure = !sheet.figure.shapes().empty();
    m_states->setCurrentIndex(hasResults ? 1 : 0);
    const qsizetype attribute = sheet.attributes.indexOf(m_attributes->currentText());
    m_attributes->clear();
    m_attributes->addItems(sheet.attributes);
    m_attributes->setCurrentIndex(std::max(static_cast<int>(attribute), 0));
    m_attributes->setVisible(!sheet.attributes.isEmpty());
    m_attributes->setEnabled(view() != ResultView::Attributes);
    m_exportFigure->setEnabled(hasFigure);
    m_test->setEnabled(hasResults &&
                       sheet.applicableViews.at(static_cast<std::size_t>(ResultView::Contrasts)));
    m_training->setVisible(m_training->isChecked() || !sheet.warnings.isEmpty());
    m_remarks->setText((sheet.warnings + '\n' + sheet.remarks).trimmed());
    m_remarksPane->setVisible(!m_remarks->text().isEmpty());
    m_figure->setVisible(hasFigure);
    m_figure->setDrawing(std::move(sheet.figure));
    shareRoom();
    m_table->setTable(std::move(sheet.table));
    m_summary->setText(sheet.summary);
    m_listeners = std::move(sheet.listeners);
    showListeners();
    for (int index = 0; index < std::ssize(sheet.applicableViews); ++index) {
        // In Qt 6.4 a call that changes nothing cancels the new layout of an earlier one.
        if (m_tabs->isTabVisible(index) != sheet.applicableViews[index]) {
            m_tabs->setTabVisible(index, sheet.applicableViews[index]);
        }
    }
}

void ResultsPage::shareRoom() {
    m_states->currentWidget()->layout()->activate();
    m_splitter->parentWidget()->layout()->activate();
    // The figure gets the room that it needs, and leaves the table a few rows.
    const int roomPx = m_splitter->height() - m_splitter->handleWidth();
    const double scale = (m_splitter->width() - 12) / FigureView::kWidthPt;
    const int figurePx = std::min(qRound(m_figure->drawing().size.height() * scale) + 4,
                                  roomPx - m_table->minimumHeight());
    m_splitter->setSizes({figurePx, roomPx - figurePx});
}

void ResultsPage::showListeners() {
    const QSignalBlocker presenting(m_listenerList);
    while (m_listenerList->count() > std::ssize(m_listeners)) {
        delete m_listenerList->item(m_listenerList->count() - 1);
    }
    for (int row = 0; row < std::ssize(m_listeners); ++row) {
        const ListenerScreening& listener = m_listeners[row];
        QListWidgetItem* const item = row < m_listenerList->count()
                                          ? m_listenerList->item(row)
                                          : new QListWidgetItem(m_listenerList);
        item->setText(toQString(listener.overruled ? phrase("{} (overruled)", listener.listener)
                                                   : listener.listener));
        item->setCheckState(listener.excluded ? Qt::Unchecked : Qt::Checked);
        item->setToolTip(plainToolTip(toQString(listener.reason)));
    }
}

void ResultsPage::overrule(int row) {
    if (row < 0 || row >= std::ssize(m_listeners)) {
        return;
    }
    const ListenerScreening listener = m_listeners[row];
    // The tick changes only once the decision has been stored.
    showListeners();
    const QString question = listener.excluded
                                 ? tr("Why should %1 count? The report prints the reason.")
                                 : tr("Why should %1 be left out? The report prints the reason.");
    if (listener.overruled) {
        emit overruled(listener.listener, std::nullopt, {});
    } else if (const auto reason = askText(*this, tr("Overrule the screening"),
                                           question.arg(toQString(listener.listener)))) {
        emit overruled(listener.listener, !listener.excluded, *reason);
    }
}

ResultView ResultsPage::view() const {
    return static_cast<ResultView>(m_tabs->currentIndex());
}

std::string ResultsPage::attribute() const {
    return view() == ResultView::Attributes ? "" : m_attributes->currentText().toStdString();
}

AnalysisOptions ResultsPage::options() const {
    AnalysisOptions options{.screening = m_rules,
                            .confidence = m_confidence->value(),
                            .perListener = m_perListener->isChecked(),
                            .contrastTest = m_test->value(),
                            .correction = m_correction->value()};
    options.screening.enabled = m_screening->isChecked();
    options.keepsTraining = m_training->isChecked();
    options.headline = m_headline->value();
    options.margin = m_margin->value();
    return options;
}

void ResultsPage::showOptions(const AnalysisOptions& options) {
    const QSignalBlocker presenting(m_margin);
    m_margin->setValue(options.margin);
    m_headline->setValue(options.headline);
    m_rules = options.screening;
    m_screening->setChecked(options.screening.enabled);
    m_perListener->setChecked(options.perListener);
    m_training->setChecked(options.keepsTraining);
    m_confidence->setValue(options.confidence);
    m_test->setValue(options.contrastTest);
    m_correction->setValue(options.correction);
}

std::string ResultsPage::exportLanguage() const {
    return m_language->currentData().toString().toStdString();
}

} // namespace auricle
