#include "core/report/raw_data.h"

namespace miara {
namespace {

/// About as many characters as fit across an A4 table.
constexpr qsizetype charactersAcross = 104;

struct Group {
    qsizetype firstRow = 0;
    qsizetype lastRow = 0;
    QStringList keys{};
    QList<Cell> values{};
};

qsizetype widestIn(const Table& table, qsizetype column) {
    qsizetype widest = 0;
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        widest = std::max(widest, table.cell(row, column).text.size());
    return widest;
}

/// Single values in consecutive rows with the same keys are joined into one group.
QList<Group> groupRows(const TableKind& kind, const Table& table, qsizetype firstValue) {
    QList<Group> groups;
    QStringList carried;
    const bool joinable = firstValue == table.columns.size() - 1;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        if (table.rows[row].cells.isEmpty())
            continue;
        kind.carryInto(table, row, carried);
        QStringList keys;
        for (qsizetype column = 0; column < firstValue; ++column)
            keys << (carried[column].isEmpty() ? table.cell(row, column).text : carried[column]);
        if (!joinable || groups.isEmpty() || groups.last().keys != keys || groups.last().lastRow + 1 != row)
            groups << Group{row, row, keys};
        groups.last().lastRow = row;
        groups.last().values +=
            joinable ? QList<Cell>{table.cell(row, firstValue)} : table.rows[row].cells.mid(firstValue);
    }
    return groups;
}

Text rowSpan(const Table& table, qsizetype first, qsizetype last) {
    return table.rowNumber(first) == table.rowNumber(last)
               ? Text(table.rowNumber(first))
               : Text::join({table.rowNumber(first), table.rowNumber(last)}, "–");
}

TableBlock tabulate(const TableKind& kind, const Table& table) {
    const bool onlyLastIsMeasured =
        std::ranges::count(kind.columns, ColumnKind::Measured, &ColumnKind::type) == 1 &&
        kind.columns.last().type == ColumnKind::Measured;
    const qsizetype firstValue =
        onlyLastIsMeasured ? table.columns.indexOf(table.columns.last()) : table.columns.size();
    const QList<Group> groups = groupRows(kind, table, firstValue);
    TableBlock block{{Text::tr("Row")}};
    QList<qsizetype> keyColumns;
    qsizetype room = charactersAcross - 8;
    qsizetype widestValue = 5;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        const qsizetype widest = widestIn(table, column);
        if (column >= firstValue)
            widestValue = std::max(widestValue, widest);
        if (column >= firstValue || widest == 0)
            continue;
        keyColumns << column;
        block.header << kind.columnLabel(table, column);
        room -= std::clamp<qsizetype>(widest, 10, 24) + 2;
    }
    qsizetype longest = 0;
    for (const Group& group : groups)
        longest = std::max(longest, group.values.size());
    const qsizetype across = std::min(longest, std::clamp<qsizetype>(room / (widestValue + 2), 1, 10));
    for (qsizetype i = 0; i < across; ++i) {
        const Text numbers = Text::join({i + 1, across + i < longest ? across + i + 1 : Text(),
                                         2 * across + i < longest ? QString("…") : QString()},
                                        ", ");
        block.header << Text::join({i == 0 ? kind.columns.last().label : Text(), across > 1 ? numbers : Text()});
    }

    for (const Group& group : groups) {
        const bool down = group.lastRow > group.firstRow;
        for (qsizetype start = 0; start == 0 || start < group.values.size();
             start += std::max<qsizetype>(1, across)) {
            QList<TableCell> cells{down ? rowSpan(table, group.firstRow + start,
                                                  std::min(group.lastRow, group.firstRow + start + across - 1))
                                        : rowSpan(table, group.firstRow, group.firstRow)};
            for (const qsizetype column : keyColumns)
                cells << TableCell(kind.find(table.columns[column])->shown(group.keys[column]),
                                   !table.cell(group.firstRow, column).exclusion.isEmpty());
            for (qsizetype i = start; i < start + across; ++i)
                cells << TableCell(Text::typed(group.values.value(i).text),
                                   !group.values.value(i).exclusion.isEmpty());
            block.rows << cells;
        }
    }
    return block;
}

} // namespace

QList<Block> rawDataBlocks(const TableKind& kind, const Table& table) {
    QList<Block> blocks{Heading{Text::tr("Data: %1").arg(kind.title)}, tabulate(kind, table)};
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        for (qsizetype column = 0; column < table.rows[row].cells.size(); ++column)
            if (!table.cell(row, column).exclusion.isEmpty())
                blocks << Paragraph{exclusionNote(kind, table, row, column), Paragraph::Note};
    for (const Source& source : table.sources)
        blocks << Paragraph{Text::tr("Imported from %1, SHA-256 %2").arg(source.file, source.sha256),
                            Paragraph::Note};
    return blocks;
}

} // namespace miara
