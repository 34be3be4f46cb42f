#pragma once

#include "ui/table/table_view.h"

class QTableWidget;

namespace miara {

/// A table under its hint and its buttons, with what is to be read beside its rows.
class TablePage : public QWidget {
    Q_OBJECT

public:
    TablePage(Document& document, const TableKind& kind, QWidget* parent = nullptr);

    [[nodiscard]] TableView* table() const { return m_table; }

signals:
    void importWanted();

private:
    void refreshBeside();

    Document& m_document;
    TableView* m_table;
    QTableWidget* m_beside = nullptr;
};

} // namespace miara
