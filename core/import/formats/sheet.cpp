#include "core/import/formats/sheet.h"

#include <numeric>

namespace miara {
namespace {

constexpr qsizetype mostNamedCoveredValues = 5;

bool holdsNoText(const RawRow& row) {
    return std::ranges::all_of(row.cells, [](const RawCell& cell) { return cell.text.isEmpty(); });
}

} // namespace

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
    return Problem(Text::tr("The file has too many cells: the limit is 5000000."));
}

qsizetype Sheet::width() const {
    qsizetype widest = 0;
    for (const RawRow& row : rows)
        widest = std::max(widest, row.cells.size());
    return widest;
}

Text Sheet::place(const RawRow& row, qsizetype column) {
    return Text::tr("Row %1, column %2").arg(row.line, columnLetters(column));
}

SheetBuilder::Run SheetBuilder::runOf(qsizetype first, qsizetype count) {
    const auto bounded = [](qsizetype number) {
        return static_cast<int>(std::clamp<qsizetype>(number, -1, std::numeric_limits<int>::max()));
    };
    return {bounded(first), bounded(first + count - 1)};
}

void SheetBuilder::addRun(QList<Run>& runs, Run run) {
    if (run.last < run.first)
        return;
    if (!runs.isEmpty() && runs.last().last == run.first - 1)
        runs.last().last = run.last;
    else
        runs << run;
}

QList<int> SheetBuilder::within(QList<Run> runs, const QList<int>& rising) {
    std::ranges::sort(runs, {}, &Run::first);
    auto run = runs.cbegin();
    QList<int> found;
    for (const int number : rising) {
        while (run != runs.cend() && run->last < number)
            ++run;
        if (run != runs.cend() && run->first <= number)
            found << number;
    }
    return found;
}

void SheetBuilder::merge(qsizetype line, qsizetype column, qsizetype rows, qsizetype columns) {
    if (line < 1 || column < 0 || rows < 1 || columns < 1 || (rows == 1 && columns == 1))
        return;
    if (m_merges.size() >= mostCells)
        throw tooManyCells();
    m_merges.emplace_back(runOf(line, rows), runOf(column, columns));
}

void SheetBuilder::hideRows(qsizetype line, qsizetype count) {
    addRun(m_hiddenRows, runOf(line, count));
}

void SheetBuilder::hideColumns(qsizetype column, qsizetype count) {
    addRun(m_hiddenColumns, runOf(column, count));
}

void SheetBuilder::coverMergedCells() {
    Sheet& sheet = sheets.last();
    const qsizetype width = sheet.width();
    qsizetype dropped = 0;
    for (const auto& [lines, columns] : std::exchange(m_merges, {})) {
        const qsizetype end = std::min(qsizetype{columns.last} + 1, width);
        for (auto row = std::ranges::lower_bound(sheet.rows, lines.first, {}, &RawRow::line);
             columns.first < end && row != sheet.rows.end() && row->line <= lines.last; ++row) {
            widen(*row, end);
            // Only merges that overlap can cover more cells than there are.
            if (m_coveredCells += end - columns.first; m_coveredCells > 2 * mostCells)
                throw damagedWorkbook();
            for (qsizetype column = columns.first + (row->line == lines.first ? 1 : 0); column < end; ++column) {
                if (!row->text(column).isEmpty() && ++dropped <= mostNamedCoveredValues)
                    sheet.notes << Text::tr("%1: “%2” is hidden under a merged cell, and is left out.")
                                       .arg(Sheet::place(*row, column), row->text(column).left(80));
                row->cells[column] = {{}, column == columns.first ? RawCell::Merged : RawCell::Across};
            }
        }
    }
    if (dropped > mostNamedCoveredValues)
        sheet.notes << Text::tr("Further values left out from under merged cells: %1.")
                           .arg(dropped - mostNamedCoveredValues);
    if (dropped > 0)
        sheet.rows.removeIf(holdsNoText);
}

void SheetBuilder::finishSheet() {
    coverMergedCells();
    Sheet& sheet = sheets.last();
    QList<int> lines;
    for (const RawRow& row : std::as_const(sheet.rows))
        lines << row.line;
    sheet.hiddenRows = within(std::exchange(m_hiddenRows, {}), lines);
    QList<int> columns(sheet.width());
    std::iota(columns.begin(), columns.end(), 0);
    sheet.hiddenColumns = within(std::exchange(m_hiddenColumns, {}), columns);
}

void SheetBuilder::widen(RawRow& row, qsizetype width) {
    if (width <= row.cells.size())
        return;
    m_cells += width - row.cells.size();
    if (m_cells > mostCells)
        throw tooManyCells();
    if (width > mostColumns)
        throw Problem(Text::tr("The file has too many columns: the limit is 16384."));
    row.cells.resize(width);
}

void SheetBuilder::put(qsizetype line, qsizetype column, RawCell cell) {
    if (cell.text.size() > longestCell)
        throw Problem(Text::tr("Row %1 has a cell that is too long: the limit is 32767 characters.").arg(line));
    if (!cell.text.isEmpty() && (cell.text.at(0).isSpace() || std::as_const(cell.text).back().isSpace()))
        cell.text = std::move(cell.text).trimmed();
    if (cell.text.isEmpty() && cell.kind != RawCell::Merged && cell.kind != RawCell::Across)
        return;
    QList<RawRow>& rows = sheets.last().rows;
    if (column < 0 || line < 1 || line > std::numeric_limits<int>::max() ||
        (!rows.isEmpty() && line < rows.constLast().line))
        throw damagedWorkbook();
    if (rows.isEmpty() || rows.constLast().line != line) {
        const qsizetype usual = rows.isEmpty() ? 0 : rows.constLast().cells.size();
        rows.emplace_back(RawRow{static_cast<int>(line)}).cells.reserve(usual);
    }
    RawRow& row = rows.last();
    widen(row, column + 1);
    row.cells[column] = std::move(cell);
}

} // namespace miara
