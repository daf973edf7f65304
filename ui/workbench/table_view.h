#pragma once

#include "core/report/document.h"

#include <QTableView>

namespace auricle {

/// A read-only table of any length. Copy puts the selected rows on the clipboard.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(const QString& accessibleName);

    /// Keeps the selection on the row with the same first cell, and the scrolling position.
    void setTable(TextTable table);
    /// From 0, without the headings.
    std::optional<std::size_t> selectedRow() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Cells;

    Cells* m_cells;
};

} // namespace auricle
