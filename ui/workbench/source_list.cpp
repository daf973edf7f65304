#include "ui/workbench/source_list.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/page_parts.h"

#include <QLabel>
#include <QListWidget>

namespace auricle {

SourceList::SourceList(const QString& title, const QString& advice, FileKind kind)
    : m_list(new QListWidget),
      m_remove(makeCommand(tr("Remove"), this, [this] { emit removed(m_list->currentRow()); })),
      m_buttons(makeRow(
          {makeCommand(tr("Add files…"), this,
                       [this, title, kind] { emit filesAdded(chooseFiles(*this, title, kind)); }),
           kSpace, m_remove})) {
    setProperty("role", "card");
    setAccessibleName(title);
    m_list->setAccessibleName(title);
    setLayout(makeColumn(
        {makeLabel("section", title), makeLabel("muted", advice), {m_list, 1}, m_buttons}, 8));
    layout()->setContentsMargins(16, 14, 16, 14);
    onFilesDropped(*this, [this](const Paths& files, QPoint) { emit filesAdded(files); });
    present({});
}

void SourceList::addButton(QWidget* button) {
    m_buttons->insertWidget(0, button);
}

void SourceList::present(const QStringList& entries) {
    m_list->clear();
    m_list->addItems(entries);
    m_list->setCurrentRow(m_list->count() - 1);
    m_remove->setEnabled(!entries.isEmpty());
}

int SourceList::currentRow() const {
    return m_list->currentRow();
}

} // namespace auricle
