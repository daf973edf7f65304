#include "ui/workbench/table_view.h"

#include "core/text.h"
#include "ui/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

namespace auricle {

class TableView::Cells : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(TextTable table) {
        beginResetModel();
        m_table = std::move(table);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : std::max(static_cast<int>(m_table.rows.size()) - 1, 0);
    }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_table.alignment.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return cell(index.row() + 1, index.column(), role);
    }
    QVariant headerData(int section, Qt::Orientation side, int role) const override {
        return side == Qt::Horizontal ? cell(0, section, role) : QVariant();
    }

private:
    QVariant cell(int row, int column, int role) const {
        if (row >= std::ssize(m_table.rows) || column < 0 ||
            column >= std::ssize(m_table.rows[row])) {
            return {};
        }
        const QString text = toQString(m_table.rows[row][column]);
        if (role == Qt::TextAlignmentRole) {
            return (Qt::AlignVCenter |
                    (m_table.alignment[column] == 'r' ? Qt::AlignRight : Qt::AlignLeft))
                .toInt();
        }
        if (role == Qt::ToolTipRole && text.size() > 40) {
            return plainToolTip(text);
        }
        return role == Qt::DisplayRole ? text : QVariant();
    }

    TextTable m_table;
};

TableView::TableView(const QString& accessibleName) : m_cells(new Cells(this)) {
    setAccessibleName(accessibleName);
    QTableView::setModel(m_cells);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(28);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setMaximumSectionSize(520);
}

void TableView::setTable(TextTable table) {
    const QVariant selected =
        selectedRow() ? m_cells->index(static_cast<int>(*selectedRow()), 0).data() : QVariant();
    const int scrolled = verticalScrollBar()->value();
    const bool endsInText = table.alignment.ends_with('l');
    horizontalHeader()->setStretchLastSection(false);
    m_cells->reset(std::move(table));
    resizeColumnsToContents();
    horizontalHeader()->setStretchLastSection(endsInText);
    for (const QModelIndex& found :
         m_cells->match(m_cells->index(0, 0), Qt::DisplayRole, selected, 1, Qt::MatchExactly)) {
        selectRow(found.row());
    }
    verticalScrollBar()->setValue(scrolled);
}

std::optional<std::size_t> TableView::selectedRow() const {
    const QModelIndexList rows = selectionModel()->selectedRows();
    return rows.isEmpty() ? std::nullopt : std::optional<std::size_t>(rows.front().row());
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        QTableView::keyPressEvent(event);
        return;
    }
    QString text;
    for (int row = -1; row < m_cells->rowCount({}); ++row) {
        for (int column = 0;
             (row < 0 || selectionModel()->isRowSelected(row)) && column < m_cells->columnCount({});
             ++column) {
            const QString cell =
                (row < 0 ? m_cells->headerData(column, Qt::Horizontal, Qt::DisplayRole)
                         : m_cells->index(row, column).data())
                    .toString();

            const bool isName =
                m_cells->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt() !=
                static_cast<int>(Qt::AlignVCenter | Qt::AlignRight);
            text += (isName && needsFormulaGuard(cell.toStdString()) ? "'" : "") + cell;
            text += column + 1 == m_cells->columnCount({}) ? '\n' : '\t';
        }
    }
    QApplication::clipboard()->setText(text);
}

} // namespace auricle
