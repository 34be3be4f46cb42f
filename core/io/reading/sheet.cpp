#include "core/io/reading/sheet.h"

namespace miara {

const QString& RawRow::text(qsizetype column) const {
    static const QString empty;
    return column >= 0 && column < cells.size() ? cells[column].text : empty;
}

QString columnLetters(qsizetype column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) +
           QChar(u'A' + static_cast<int>(column % 26));
}

Problem damagedWorkbook() {
    return Problem(Text::tr("The workbook is damaged."));
}

Problem tooManyCells() {
    return Problem(Text::tr("The file has too many cells: the limit is 2000000."));
}

qsizetype Sheet::width() const {
    qsizetype widest = 0;
    for (const RawRow& row : rows)
        widest = std::max(widest, row.cells.size());
    return widest;
}

Text Sheet::place(const RawRow& row, qsizetype column) const {
    return Text::tr("Row %1, column %2")
        .arg(transposed ? column + 1 : row.line, columnLetters(transposed ? row.line - 1 : column));
}

Sheet Sheet::transpose() const {
    SheetBuilder builder;
    builder.startSheet(name) = {name, {}, hidden, !transposed, delimiter, notes};
    const qsizetype columns = width();
    if (columns * rows.size() > 4 * mostCells)
        throw tooManyCells();
    for (qsizetype column = 0; column < columns; ++column)
        for (const RawRow& row : rows)
            if (!row.text(column).isEmpty())
                builder.put(column + 1, row.line - 1, row.cells[column]);
    return builder.sheets.front();
}

void SheetBuilder::markMerged(qsizetype top, qsizetype bottom, qsizetype column) {
    QList<RawRow>& rows = sheets.last().rows;
    for (auto row = std::ranges::upper_bound(rows, top, {}, &RawRow::line);
         row != rows.end() && row->line <= bottom && ++m_mergedCells < mostCells; ++row)
        if (column >= 0 && column < row->cells.size() && row->cells[column].text.isEmpty())
            row->cells[column].kind = RawCell::Merged;
}

void SheetBuilder::put(qsizetype line, qsizetype column, RawCell cell) {
    if (cell.text.size() > longestCell)
        throw Problem(Text::tr("Row %1 has a cell that is too long: the limit is 32767 characters.").arg(line));
    cell.text = std::move(cell.text).trimmed();
    if (cell.text.isEmpty() && cell.kind != RawCell::Merged)
        return;
    QList<RawRow>& rows = sheets.last().rows;
    if (column < 0 || line < 1 || line > std::numeric_limits<int>::max() ||
        (!rows.isEmpty() && line < rows.constLast().line))
        throw damagedWorkbook();
    if (rows.isEmpty() || rows.constLast().line != line) {
        const qsizetype usual = rows.isEmpty() ? 0 : rows.constLast().cells.size();
        rows.emplace_back(RawRow{static_cast<int>(line)}).cells.reserve(usual);
    }
    QList<RawCell>& cells = rows.last().cells;
    if (column >= cells.size()) {
        m_cells += column + 1 - cells.size();
        if (m_cells > mostCells)
            throw tooManyCells();
        if (column >= mostColumns)
            throw Problem(Text::tr("The file has too many columns: the limit is 16384."));
        cells.resize(column + 1);
    }
    cells[column] = std::move(cell);
}

} // namespace miara
