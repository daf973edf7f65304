#include "ui/workbench/dialogs.h"

#include "core/language.h"
#include "ui/layouts.h"
#include "ui/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>

namespace auricle {
namespace {

QStringList filtersOf(FileKind kind) {
    // In the order of FileKind.
    const std::array filters{
        phrase("Auricle studies") + " (*.auricle)",
        phrase("Sound files") +
            " (*.wav *.flac *.aif *.aiff *.ogg *.opus *.mp3 *.caf *.w64 *.m4a *.aac *.webm)",
        phrase("Impulse responses and curves") + " (*.wav *.flac *.txt *.csv *.frd)",
        phrase("Plans and webMUSHRA configurations") + " (*.yaml *.yml)",
        phrase("Ratings") + " (*.csv *.tsv *.txt *.xlsx *.ods *.json *.xml)",
        phrase("Tables") + " (*.csv)",
        std::string("PDF (*.pdf);;SVG (*.svg);;PNG (*.png)"),
        std::string("PDF (*.pdf);;HTML (*.html)"),
        std::string("LaTeX (*.tex);;Markdown (*.md)"),
        phrase("Studies and ratings") + " (*.auricle *.csv *.tsv *.txt *.xlsx *.ods *.json *.xml)"};
    return toQString(filters.at(static_cast<std::size_t>(kind))).split(";;");
}

QString openingFilter(FileKind kind) {
    return filtersOf(kind).join(";;") + ";;" + toQString(phrase("All files")) + " (*)";
}

std::optional<std::filesystem::path> pathUnlessEmpty(const QString& name) {
    return name.isEmpty() ? std::nullopt : std::optional(std::filesystem::path(name.toStdString()));
}

class DropFilter : public QObject {
public:
    DropFilter(QWidget& widget, std::function<void(const Paths&, QPoint)> dropped)
        : QObject(&widget), m_dropped(std::move(dropped)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove &&
            event->type() != QEvent::Drop) {
            return false;
        }
        auto& drop = static_cast<QDropEvent&>(*event);
        Paths paths;
        for (const QUrl& url : drop.mimeData()->urls()) {
            if (url.isLocalFile()) {
                paths.emplace_back(QDir::cleanPath(url.toLocalFile()).toStdString());
            }
        }
        // A move would make the file manager delete the originals.
        drop.setDropAction(Qt::CopyAction);
        drop.setAccepted(!paths.empty());
        if (event->type() == QEvent::Drop && !paths.empty()) {
            // Queued, as the other program waits while a drop is handled.
            QMetaObject::invokeMethod(
                this, [this, paths, place = drop.position().toPoint()] { m_dropped(paths, place); },
                Qt::QueuedConnection);
        }
        return true;
    }

private:
    std::function<void(const Paths&, QPoint)> m_dropped;
};

} // namespace

Paths chooseFiles(QWidget& parent, const QString& title, FileKind kind) {
    Paths paths;
    for (const QString& name :
         QFileDialog::getOpenFileNames(&parent, title, {}, openingFilter(kind))) {
        paths.emplace_back(name.toStdString());
    }
    return paths;
}

std::optional<std::filesystem::path> chooseFile(QWidget& parent, const QString& title,
                                                FileKind kind) {
    return pathUnlessEmpty(QFileDialog::getOpenFileName(&parent, title, {}, openingFilter(kind)));
}

std::optional<std::filesystem::path> chooseFolder(QWidget& parent, const QString& title) {
    return pathUnlessEmpty(QFileDialog::getExistingDirectory(&parent, title));
}

std::optional<std::filesystem::path> chooseTarget(QWidget& parent, const QString& title,
                                                  FileKind kind,
                                                  const std::filesystem::path& suggestion) {
    const auto endingOf = [](const QString& filter) { return filter.section("*.", 1).chopped(1); };
    QFileDialog dialog(&parent, title, toQString(suggestion.string()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filtersOf(kind));
    dialog.setDefaultSuffix(endingOf(filtersOf(kind).front()));
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
    while (dialog.exec() == QDialog::Accepted) {
        const QString name = dialog.selectedFiles().value(0);
        if (std::ranges::any_of(filtersOf(kind), [&](const QString& filter) {
                return name.endsWith('.' + endingOf(filter), Qt::CaseInsensitive);
            })) {
            return pathUnlessEmpty(name);
        }
        // "codecs v1.2" has no ending yet. Adding one unasked could replace a file unasked.
        const QString whole = name + '.' + dialog.defaultSuffix();
        if (!QFile::exists(whole)) {
            return pathUnlessEmpty(whole);
        }
        dialog.selectFile(whole);
    }
    return std::nullopt;
}

void askWith(QWidget& parent, const QString& title, QLayout* content, const QString& action,
             const std::function<void()>& accepted) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* const accept = makeButton("primary", action);
    buttons->addButton(accept, QDialogButtonBox::AcceptRole);
    dialog.setLayout(makeColumn({content, buttons}, 18));
    dialog.layout()->setContentsMargins(20, 20, 20, 16);
    dialog.resize(480, dialog.layout()->totalHeightForWidth(480));
    accept->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() == QDialog::Accepted) {
        accepted();
    }
}

std::optional<std::string> askText(QWidget& parent, const QString& title, const QString& question,
                                   const std::string& initial) {
    auto* line = new QLineEdit(toQString(initial));
    line->setAccessibleName(question);
    line->selectAll();
    std::optional<std::string> answer;
    askWith(parent, title, makeColumn({makeLabel("plain", question), line}),
            toQString(phrase("OK")), [&] { answer = line->text().toStdString(); });
    return answer;
}

std::optional<std::size_t> askChoice(QWidget& parent, const QString& title, const QString& question,
                                     const QStringList& choices, int initial) {
    QComboBox* const box = makeChoice(question, choices);
    box->setCurrentIndex(std::max(initial, 0));
    std::optional<std::size_t> answer;
    askWith(parent, title, makeColumn({makeLabel("plain", question), box}), toQString(phrase("OK")),
            [&] {
                answer = choices.isEmpty() ? std::nullopt
                                           : std::optional<std::size_t>(box->currentIndex());
            });
    return answer;
}

bool confirm(QWidget& parent, const QString& question, const QString& consequence,
             const QString& action) {
    QMessageBox box(QMessageBox::NoIcon, "Auricle", question, QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(consequence);
    const QPushButton* const goAhead = box.addButton(action, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == goAhead;
}

void onFilesDropped(QWidget& widget, std::function<void(const Paths&, QPoint)> dropped) {
    widget.setAcceptDrops(true);
    widget.installEventFilter(new DropFilter(widget, std::move(dropped)));
}

} // namespace auricle
