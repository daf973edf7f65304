#include "ui/workbench/file_field.h"

#include "ui/layouts.h"
#include "ui/workbench/page_parts.h"

#include <QLineEdit>
#include <QToolTip>

namespace auricle {

FileField::FileField(const QString& title, FileKind kind, std::size_t mostFiles)
    : m_mostFiles(mostFiles),
      m_names(new QLineEdit),
      m_clear(makeCommand(tr("Clear"), this, [this] {
          setFiles({});
          emit edited();
      })) {
    m_names->setReadOnly(true);
    m_names->setAccessibleName(title);
    m_names->setPlaceholderText(tr("None"));
    m_names->setAcceptDrops(false);
    QPushButton* const choose = makeCommand(
        tr("Choose…"), this, [this, title, kind] { take(chooseFiles(*this, title, kind)); });
    setAccessibleName(title);
    setLayout(makeRow({{m_names, 1}, choose, m_clear}));
    layout()->setContentsMargins({});
    onFilesDropped(*this, [this](const Paths& files, QPoint) { take(files); });
    setFiles({});
}

void FileField::setFiles(Paths files) {
    m_files = std::move(files);
    QStringList names;
    for (const std::filesystem::path& file : m_files) {
        names << toQString(file.filename().string());
    }
    m_names->setText(names.join(", "));
    m_names->setCursorPosition(0);
    m_clear->setVisible(!m_files.empty());
}

void FileField::take(const Paths& files) {
    if (files.size() > m_mostFiles) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           m_mostFiles == 1 ? tr("Choose one file.")
                                            : tr("Choose one file, or one for each ear."),
                           this);
    } else if (!files.empty()) {
        setFiles(files);
        emit edited();
    }
}

} // namespace auricle
