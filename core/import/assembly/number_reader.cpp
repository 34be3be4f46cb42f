#include "core/import/assembly/number_reader.h"

#include "core/import/layout/cell_ledger.h"
#include "core/text/cell_number.h"

namespace miara {
namespace {

constexpr qsizetype mostListedFaults = 20;
/// The key for the numbers that titles and headings state.
constexpr int constantsColumn = -1;

/// The same for a column of the sheet in all its tables.
int marksKey(const GridView& view, int column) {
    return view.columnPosition(column) + (view.turned ? static_cast<int>(mostColumns) : 0);
}

} // namespace

void addFault(Import& import, const TableReading& reading, int row, int column, const Text& cause) {
    const QString& heading = reading.heading(column).name;
    if (import.faults.size() < mostListedFaults)
        import.faults << Text::join({Text::join({reading.data.place(row, column),
                                                 heading.isEmpty() ? Text() : Text::notation("(%1)").arg(heading)}),
                                     cause},
                                    ": ");
}

void NumberReader::observeColumn(const GridView& view, const CellSource& source) {
    const int key = marksKey(view, source.column);
    const GridCell* above = nullptr;
    for (int row = 0; row < view.height(); ++row) {
        const GridCell& cell = view.at(row, source.column);
        // Replicates repeat their concentration, which tells nothing new.
        if (above == nullptr || cell.text().constData() != above->text().constData() || cell.type != above->type ||
            cell.raw->kind != above->raw->kind)
            cells.observe(key, cell, source.numbers);
        above = &cell;
    }
}

void NumberReader::observe(const TableReading& reading, const QList<RowPlan>& plans) {
    QSet<int> seen{-1};
    for (const RowPlan& plan : plans)
        for (const CellSource& source : plan.sources) {
            if (source.kind->isNumeric())
                cells.observe(constantsColumn, source.constant.number);
            const bool times = source.kind->role == reading.rules.dateRole && reading.rules.timeUnder != nullptr;
            if ((source.kind->isNumeric() || times) && !seen.contains(source.column)) {
                seen << source.column;
                observeColumn(reading.data, source);
            }
        }
}

void NumberReader::noteMarks(int column) {
    cells.noteMarks(marksKey(m_reading->data, column), m_reading->data.columnName(column));
}

QString NumberReader::withoutGrouping(int row, int column) {
    const GridView& view = m_reading->data;
    const GridCell& cell = view.at(row, column);
    if (cell.type != GridCell::Number || cell.raw->kind != RawCell::Typed || cell.plain)
        return cell.text();
    return cells.plainNumber(marksKey(view, column), cell.text(), [&] { return view.place(row, column); });
}

/// What the table keeps of a cell that holds no number; nothing where it holds one among other text.
std::optional<QString> NumberReader::otherThanNumber(const CellSource& source, const GridCell& cell) const {
    if (cell.isEmpty())
        return QString();
    if (std::optional<QString> own = m_reading->rules.readNotation(*source.kind, cell))
        return own;
    if (cell.type == GridCell::Notation)
        return cell.text();
    if (cell.isValue() || source.numbers != NumbersIn::Cells)
        return {};
    return source.kind->role == column::concentration && sampleTypeOf(cell.text()) == "blank" ? QString()
                                                                                              : cell.text();
}

QString NumberReader::read(const CellSource& source, int row, ImportedAnalyte& analyte) {
    const GridView& view = m_reading->data;
    const auto place = [&] { return view.place(row, std::max(source.column, 0)); };
    if (source.column < 0)
        return source.constant.number.isEmpty()
                   ? QString()
                   : inUnitOf(analyte, cells.plainNumber(constantsColumn, source.constant.number, place), source,
                              row);
    GridCell& cell = view.at(row, source.column);
    CellLedger::read(cell);
    if (cell.type == GridCell::Number)
        return inUnitOf(analyte, withoutGrouping(row, source.column), source, row);
    if (const std::optional<QString> text = otherThanNumber(source, cell))
        return *text;
    QString number = CellReader::amountOf(cell, source.numbers).number;
    if (cell.raw->kind == RawCell::Typed)
        number = cells.plainNumber(marksKey(view, source.column), number, std::cref(place));
    return inUnitOf(analyte, number, source, row);
}

QString NumberReader::inUnitOf(ImportedAnalyte& analyte, const QString& written, const CellSource& source,
                               int row) {
    const GridView& view = m_reading->data;
    const ColumnKind& kind = *source.kind;
    QString number = source.shift == 0 ? written : shiftedNumber(written, source.shift);
    const QString unit = source.unitAt(view, row);
    if (unit.isEmpty() || number.isEmpty()) {
        if (analyte.unit == u"%" && source.column >= 0 && source.inMainUnit)
            checkPerCentFormat(row, source.column);
        return number;
    }
    if (kind.role == column::response)
        checkResponseUnit(analyte, unit, row, source.column);
    // Among results that are themselves in per cent, an uncertainty in per cent is in their unit.
    if (unit == u"%" && kind.is(ColumnKind::PerCent) &&
        (!source.inMainUnit || analyte.unit != u"%" || source.relative))
        return parseCell(number).kind == CellKind::Number ? number + u'%' : number;
    if (!source.inMainUnit)
        return number;
    return cells.converted(number, unit, analyte.unit, [&] { return view.place(row, std::max(source.column, 0)); });
}

void NumberReader::checkResponseUnit(ImportedAnalyte& analyte, const QString& unit, int row, int column) {
    if (analyte.responseUnit.isEmpty())
        analyte.responseUnit = unit;
    else if (unit != analyte.responseUnit && m_reading->data.at(row, column).type == GridCell::Quantity)
        addFault(m_import, *m_reading, row, column,
                 Text::tr("The unit “%1” differs from “%2” above.").arg(unit, analyte.responseUnit));
}

/// A workbook shows 0.0052 as 0.52 %, so a bare 0.0053 beside it is not 0.0053 %.
void NumberReader::checkPerCentFormat(int row, int column) {
    const GridView& view = m_reading->data;
    const GridCell& cell = view.at(row, column);
    for (const int other : {row - 1, row + 1})
        if (other >= 0 && other < view.height() && cell.raw->kind == RawCell::Stored &&
            view.at(other, column).type == GridCell::Quantity &&
            view.at(other, column).raw->kind == RawCell::Stored)
            return addFault(
                m_import, *m_reading, row, column,
                Text::tr("“%1” is not shown in per cent, though the cell next to it is.").arg(cell.text()));
}

} // namespace miara
