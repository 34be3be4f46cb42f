#pragma once

#include "core/study/table_kinds.h"
#include "ui/document.h"

#include <QAbstractTableModel>
#include <optional>

namespace miara {

/// One table of the analyte on view, with empty rows and replicate columns beyond it to type into.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TableModel(Document& document, const TableKind& kind, QWidget* view);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : m_rows;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : m_columns;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    [[nodiscard]] const TableKind& kind() const { return m_kind; }
    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] const ColumnKind& columnKind(qsizetype column) const {
        return *m_kind.find(m_table.columns.value(column, m_table.columns.last()));
    }
    [[nodiscard]] Text heading(int column) const;
    /// Whether that row is the first of a level or a material.
    [[nodiscard]] bool beginsBlock(int row) const {
        return row > 0 && row < m_blocks.size() && m_blocks[row] != m_blocks[row - 1];
    }
    /// The study's content with this table replaced.
    [[nodiscard]] Content contentWith(const Table& table) const;
    /// Sets a cell's text as typing does: the same value keeps its exclusion, and another loses it.
    void type(Table& table, qsizetype row, qsizetype column, const QString& text) const;

    /// The content after an edit of some cells, in which no row changes its group unasked; nothing if that is
    /// declined.
    [[nodiscard]] std::optional<Content> confirmedContent(const Table& edited) const;

signals:
    void emptied(int row, int column);

private:
    void refresh();
    [[nodiscard]] QString displayText(const QModelIndex& index) const;
    /// Fail for a bad cell, and inconclusive for a proposed outlier.
    [[nodiscard]] Outcome markOf(const QModelIndex& index) const;
    [[nodiscard]] QVariant iconOf(const QModelIndex& index) const;
    [[nodiscard]] QVariant backgroundOf(const QModelIndex& index) const;
    [[nodiscard]] bool isBlocksName(const QModelIndex& index) const;
    [[nodiscard]] Text remarkOn(const QModelIndex& index) const;

    Document& m_document;
    const TableKind& m_kind;
    QWidget* m_view;
    Table m_table;
    QSet<std::pair<int, int>> m_proposed;
    QList<int> m_blocks;
    int m_rows = 0;
    int m_columns = 0;
};

} // namespace miara
