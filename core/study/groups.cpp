#include "core/study/groups.h"

namespace miara {
namespace {

QList<QStringList> carriedByRow(const TableKind& kind, const Table& table) {
    QList<QStringList> all;
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(table, row, carried);
        all << carried;
    }
    return all;
}

bool hasResults(const TableKind& kind, const Table& table, qsizetype row) {
    for (qsizetype column = 0; row < table.rows.size() && column < table.rows[row].cells.size(); ++column)
        if (!table.cell(row, column).text.isEmpty() && !kind.find(table.columns[column])->is(ColumnKind::Carried))
            return true;
    return false;
}

void spellOut(Table& table, qsizetype row, const QStringList& names) {
    for (qsizetype column = 0; column < names.size(); ++column)
        if (!names[column].isEmpty() && table.cell(row, column).text.isEmpty())
            table.setCell(row, column, {names[column]});
}

bool wasCleared(const Table& before, const Table& after, qsizetype row, qsizetype column) {
    return !before.cell(row, column).text.isEmpty() && after.cell(row, column).text.isEmpty();
}

} // namespace

Table withoutRows(const TableKind& kind, const Table& table, qsizetype first, qsizetype count) {
    Table cleared = table;
    for (qsizetype row = first; row < std::min(first + count, table.rows.size()); ++row)
        cleared.rows[row].cells.clear();
    Table kept = withGroupsKept(kind, table, cleared);
    kept.rows = kept.rows.mid(0, first) + kept.rows.mid(first + count);
    return kept;
}

Table withGroupsKept(const TableKind& kind, const Table& before, Table after) {
    const Table edited = after;
    QList<QStringList> names;
    for (qsizetype row = 0; row < std::min(before.rows.size(), after.rows.size()); ++row)
        for (qsizetype column = 0; column < before.rows[row].cells.size(); ++column) {
            if (!wasCleared(before, edited, row, column) ||
                !kind.find(before.columns[column])->is(ColumnKind::Carried) || hasResults(kind, edited, row))
                continue;
            if (names.isEmpty())
                names = carriedByRow(kind, before);
            qsizetype next = row + 1;
            while (next < names.size() && !hasResults(kind, edited, next))
                ++next;
            if (next < names.size() && !wasCleared(before, edited, next, column) &&
                names[next][column] == names[row][column] &&
                kind.carriedText(after, next, column) != names[next][column])
                spellOut(after, next, names[next]);
        }
    return after;
}

QString joinedGroup(const TableKind& kind, const Table& before, const Table& after) {
    for (qsizetype row = 0; row < before.rows.size(); ++row)
        for (qsizetype column = 0; column < before.rows[row].cells.size(); ++column)
            if (wasCleared(before, after, row, column) && hasResults(kind, after, row))
                if (const QString taken = kind.carriedText(after, row, column);
                    !taken.isEmpty() && taken != before.cell(row, column).text)
                    return taken;
    return {};
}

QList<int> blocksOf(const TableKind& kind, const Table& table) {
    QList<int> blocks(table.rows.size());
    for (qsizetype column = 0; column < table.columns.size() && (blocks.isEmpty() || blocks.last() == 0);
         ++column) {
        // Series are the rows of a block, not blocks.
        if (!kind.find(table.columns[column])->is(ColumnKind::Carried) ||
            (column > 0 && kind.shape == Shape::Series))
            continue;
        QString name;
        for (qsizetype row = 0; row < table.rows.size(); ++row) {
            const QString& own = table.cell(row, column).text;
            const bool begins = !own.isEmpty() && std::exchange(name, own) != own && row > 0;
            blocks[row] = (row > 0 ? blocks[row - 1] : 0) + (begins ? 1 : 0);
        }
    }
    return blocks;
}

Table withBlockRenamed(const TableKind& kind, const Table& before, Table after, qsizetype row) {
    const QString old = before.cell(row, 0).text;
    const QString name = after.cell(row, 0).text;
    if (old.isEmpty() || (row > 0 && kind.carriedText(before, row - 1, 0) == old))
        return after;
    for (++row; row < before.rows.size() && kind.carriedText(before, row, 0) == old; ++row)
        if (after.cell(row, 0).text == old)
            after.setCell(row, 0, {name});
    return after;
}

} // namespace miara
