#pragma once

#include "core/import/table_import.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace miara {

/// The background of a cell that is used so.
QColor cellUseTint(CellUse cellUse, const QPalette& palette);

/// The start of a sheet, coloured by the cells' uses, under two rows to edit: each column's role, and the analyte
/// or series that it belongs to.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int roleRow = 0;
    static constexpr int ownerRow = 1;
    using QAbstractTableModel::QAbstractTableModel;

    void show(const Sheet& sheet, const Import& import);
    [[nodiscard]] QList<Choice> roles() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void roleChosen(const QString& key, const QString& role);
    void ownerChosen(const QString& key, const miara::ColumnUse& use);

private:
    [[nodiscard]] const ImportedColumn* columnAt(int section) const;
    [[nodiscard]] QString ColumnUse::*ownerOf(const ColumnUse& use) const;

    QList<RawRow> m_rows;
    int m_width = 0;
    Import m_import;
};

/// The list of roles, for the first row.
class RoleDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
};

} // namespace miara
