#include "core/report/analyte_history.h"

#include "core/study/editing.h"

namespace miara {
namespace {

/// No table is as wide. A history that was changed outside Miara may name any cell.
constexpr int widestRewound = 20'000;

/// The changes of an entry that added columns count cells as if the old table had had them too.
void rewindColumns(const TableKind& kind, const Change& change, Table& table) {
    Table old{change.before.split(u',')};
    if (std::ranges::any_of(old.columns, [&](const QString& role) { return kind.find(role) == nullptr; }))
        return;
    Table widened = old;
    for (const QString& role : change.after.split(u','))
        if (!widened.columns.contains(role) && kind.find(role) != nullptr)
            kind.addColumn(widened, role);
    for (qsizetype column = widened.columns.size() - 1; column >= 0; --column)
        for (Row& row : table.rows)
            if (!old.columns.contains(widened.columns[column]) && column < row.cells.size())
                row.cells.removeAt(column);
    table.columns = old.columns;
}

void rewindChange(const TableKind& kind, const Change& change, Table& table) {
    const qsizetype row = std::clamp<qsizetype>(change.row, 0, table.rows.size());
    if (change.kind == u"cell" && change.column >= 0 && change.column < widestRewound) {
        table.setCell(row, change.column, {change.before});
    } else if (change.kind == u"rows-added") {
        table.rows.remove(row, std::min(change.after.count(u'\n') + 1, table.rows.size() - row));
    } else if (change.kind == u"rows-removed") {
        QList<Row> removed;
        for (const QString& line : change.before.split(u'\n')) {
            QList<Cell>& cells = removed.emplace_back().cells;
            for (const QString& text : line.split(u'\t'))
                cells << Cell{text};
        }
        table.rows = table.rows.first(row) + removed + table.rows.mid(row);
    } else if (change.kind == u"columns") {
        rewindColumns(kind, change, table);
    }
}

} // namespace

AnalyteHistory::AnalyteHistory(QList<Entry> entries, QString analyte)
    : m_entries(std::move(entries)), m_names(size()), m_converts(size()), m_takenBack(size()) {
    for (qsizetype i = size() - 1; i >= 0; --i) {
        m_names[i] = analyte;
        for (const Change& change : at(i).changes)
            if (change.kind == u"analyte" && change.subject == u"renamed" && change.after == m_names[i])
                analyte = change.before;
    }
    followUndo();
}

void AnalyteHistory::followUndo() {
    QList<qsizetype> done;
    QList<qsizetype> undone;
    for (qsizetype i = 0; i < size(); ++i) {
        const QString& action = at(i).action;
        if (action == u"undo" && !done.isEmpty()) {
            undone << done.takeLast();
            m_converts[i] = m_converts[undone.last()];
            // The releases that recorded no saves took a value that was undone for a slip.
            if (!at(i).terms.contains(savedTerm))
                std::fill(m_takenBack.begin() + undone.last() + 1, m_takenBack.begin() + i + 1, true);
        } else if (!at(i).changes.isEmpty()) {
            m_converts[i] =
                action == u"redo" && !undone.isEmpty() ? m_converts[undone.takeLast()] : action == u"convert";
            done << i;
        }
    }
}

bool AnalyteHistory::concerns(qsizetype entry, const Change& change) const {
    return change.analyte.isEmpty() || change.analyte == nameAt(entry);
}

bool AnalyteHistory::isInTable(qsizetype entry, const Change& change, const TableKind& kind) const {
    return change.subject == kind.id && change.kind != u"setting" && change.kind != u"analyte" &&
           (kind.shared || change.analyte == nameAt(entry));
}

bool AnalyteHistory::followsSave(qsizetype entry) const {
    // A save writes the whole history, so each one changes the count in the edits after it.
    const QString saved = at(entry).terms.value(savedTerm);
    return !m_takenBack.at(entry) && saved != u"0" &&
           (entry == 0 || saved.isEmpty() || saved != at(entry - 1).terms.value(savedTerm));
}

bool AnalyteHistory::rewind(qsizetype entry, const TableKind& kind, Table& table) const {
    bool changed = false;
    const QList<Change>& changes = at(entry).changes;
    for (qsizetype i = changes.size() - 1; i >= 0; --i)
        if (isInTable(entry, changes[i], kind)) {
            rewindChange(kind, changes[i], table);
            changed = true;
        }
    return changed;
}

} // namespace miara
