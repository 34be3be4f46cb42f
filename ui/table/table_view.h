#pragma once

#include "ui/table/table_model.h"

#include <QTableView>

namespace miara {

/// The spreadsheet-like editor of one table.
class TableView : public QTableView {
    Q_OBJECT

public:
    TableView(Document& document, const TableKind& kind, QWidget* parent = nullptr);

    [[nodiscard]] const TableKind& kind() const { return m_model->kind(); }
    [[nodiscard]] CellRef currentCell() const { return {kind().id, currentIndex().row(), currentIndex().column()}; }
    void selectCell(const CellRef& cell);
    /// That shows every filled column.
    [[nodiscard]] int widthForData() const;

    void copy();
    void cut();
    void paste();
    void clearCells();
    void fillDown();
    void insertRows();
    void deleteRows();
    /// To a table of series: a block with a row for each.
    void addLevel();
    /// Excludes the selected values, or takes them back in if all are excluded.
    void toggleExclusion();
    void showCellHistory();
    void exportCsv();

signals:
    void cellSelected(const miara::CellRef& cell);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    /// Columns along x, rows along y.
    [[nodiscard]] QRect selectedBlock() const;
    void change(const std::function<void(Table&)>& edit);
    void clearBlock(const QRect& block, bool offerExclusion);
    /// Offers to exclude its measured values instead. Returns whether to go on and delete.
    bool confirmDeletion(const QRect& block);
    void toggleExclusionOf(QModelIndexList cells);
    void moveDown();
    void fitColumns();

    Document& m_document;
    TableModel* m_model;
    int m_rowStart = -1; ///< the column where a run of Tab presses began
};

} // namespace miara
