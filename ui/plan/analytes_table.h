#pragma once

#include "ui/document.h"

#include <QTableWidget>

namespace miara {

/// Each analyte's name, unit, range, legal limits and target U. A name typed in the last row adds an analyte.
class AnalytesTable : public QTableWidget {
    Q_OBJECT

public:
    explicit AnalytesTable(Document& document, QWidget* parent = nullptr);

    void paste();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void showHeadings();
    QTableWidgetItem* put(int row, int column, const QString& text);
    /// Between per cent and the unit, for that limit. Returns what is left for the limit's own cell.
    QString showSwitch(int row, const QString& limit);
    /// `groups` are the names of those in the rule set.
    void showAnalyte(int row, const QStringList& groups);
    void hideUnusedColumns();
    void refresh();
    void take(int row, int column, const QString& text);
    void commit(const Content& next);
    /// Shows the study again after an edit that was not made. It may be called once the table is gone.
    std::function<void()> restorer();

    Document& m_document;
    QList<Analyte> m_shown;
    ContentPart m_shownShared;
};

} // namespace miara
