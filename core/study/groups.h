#pragma once

#include "core/study/table_kinds.h"

// A level, series or reference value is written once, and the rows below take it from there. These edits keep each
// row that stays in its own group.
namespace miara {

Table withoutRows(const TableKind& kind, const Table& table, qsizetype first, qsizetype count);

/// `after` is `before` with some cells changed. A name that was cleared moves down to the rows that took it.
Table withGroupsKept(const TableKind& kind, const Table& before, Table after);

/// The name above, which a row with results would take because its own was cleared; empty where none would.
QString joinedGroup(const TableKind& kind, const Table& before, const Table& after);

/// The first cell of `row` was changed. Where it heads a block, so are the rows below that repeat its name.
Table withBlockRenamed(const TableKind& kind, const Table& before, Table after, qsizetype row);

/// For each row, the number of its block: the rows that share the first carried column that is in use.
QList<int> blocksOf(const TableKind& kind, const Table& table);

} // namespace miara
