#pragma once

#include "core/report/report.h"

#include <QWidget>

class QHBoxLayout;
class QLineEdit;
class QSortFilterProxyModel;
class QTableView;

namespace miara {

class ListModel;

/// A long table to sort and search: the overview of analytes, the history and the home page.
class ListView : public QWidget {
    Q_OBJECT

public:
    explicit ListView(const QString& searchHint, QWidget* parent = nullptr);

    /// A cell that has a number in `values` is sorted by that.
    void setTable(const TableBlock& table, const QList<QList<double>>& values = {});
    /// In the order of the view, as rows of the table that was set.
    [[nodiscard]] QList<int> shownRows() const;
    /// As rows of the table that was set.
    [[nodiscard]] QList<int> selectedRows() const;
    /// For a short list whose long cells must be read whole.
    void wrapRows();
    /// In widths of a digit. 0 hides a column, which is still searched, and −1 gives it the room that is left.
    void setWidths(const QList<int>& digits);
    /// Beside the search field.
    void addTool(QWidget* tool);

signals:
    void activated(int row, int column);
    void clicked(int row, int column);
    void rearranged();

private:
    ListModel* m_model;
    QSortFilterProxyModel* m_sorted;
    QTableView* m_view;
    QHBoxLayout* m_tools;
};

} // namespace miara
