#pragma once

#include "core/io/reading/table_file.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace miara {

/// The start of a sheet under two rows to edit: each column's role, and the analyte or series that it belongs to.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int roleRow = 0;
    static constexpr int ownerRow = 1;
    using QAbstractTableModel::QAbstractTableModel;

    void show(Interpretation* read, const TableKind& kind);
    /// The lines that were read; the others are greyed.
    void setLinesRead(const QSet<int>& lines);
    [[nodiscard]] QList<Choice> roles() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void mappingChanged();

private:
    Interpretation* m_read = nullptr;
    const TableKind* m_kind = nullptr;
    QSet<int> m_linesRead;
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
