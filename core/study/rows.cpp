#include "core/study/rows.h"

#include "core/text/arithmetic.h"

#include <cmath>

namespace miara {

std::vector<double> valuesOf(const MeasuredValues& readings) {
    std::vector<double> values(readings.size());
    std::ranges::transform(readings, values.begin(), &MeasuredValue::value);
    return values;
}

Text placeOf(const TableKind& kind, const Table& table, qsizetype row, qsizetype column) {
    if (column < 0)
        return Text::tr("Row %1").arg(table.rowNumber(row));
    return Text::tr("Row %1, %2").arg(table.rowNumber(row), kind.columnLabel(table, column));
}

Text exclusionNote(const TableKind& kind, const Table& table, qsizetype row, qsizetype column) {
    const Cell& cell = table.cell(row, column);
    return Text::tr("%1: %2 is excluded. Reason: %3")
        .arg(placeOf(kind, table, row, column), Text::typed(cell.text), cell.exclusion);
}

RowReader::RowReader(const Inputs& inputs, TableName table)
    : m_kind(tableKind(table)), m_table(inputs.table(table)), m_readsUnits(inputs.options().writtenUnits),
      m_calculates(inputs.options().calculatesCells),
      m_carries(std::ranges::any_of(m_kind.columns,
                                    [](const ColumnKind& column) { return column.is(ColumnKind::Carried); })),
      m_takesPerCent(std::ranges::none_of(m_kind.columns,
                                          [](const ColumnKind& column) {
                                              return column.is(ColumnKind::PerCent) &&
                                                     !column.is(ColumnKind::Arithmetic);
                                          }) ||
                     hasTrueZero(inputs)) {
    m_carried.resize(m_table.columns.size());
}

bool RowReader::next() {
    while (++m_row < m_table.rows.size()) {
        if (m_table.rows.at(m_row).cells.isEmpty())
            continue;
        if (m_carries)
            m_kind.carryInto(m_table, m_row, m_carried);
        return true;
    }
    return false;
}

const QString& RowReader::textAt(int column) const {
    const QString& own = m_table.cell(m_row, column).text;
    return own.isEmpty() && column >= 0 ? m_carried[column] : own;
}

QString RowReader::label(ColumnName role) const {
    const ColumnKind& column = *m_kind.find(role);
    const QString& text = textAt(columnOf(role));
    if (const Text fault = column.fault(text); !fault.isEmpty())
        throw problem(role, fault);
    try {
        if (column.type == ColumnKind::Limit && !m_readsUnits)
            parseTolerance(text, false);
    } catch (const Problem& refused) {
        throw problem(role, refused.message);
    }
    return column.type == ColumnKind::Choose ? matchChoice(column.choices, text) : text;
}

CellNumber RowReader::numberAt(int column) {
    const QString& text = textAt(column);
    CellNumber number = parseCell(text);
    if (number.kind == CellKind::Marker)
        m_notes << Text::tr("%1: “%2” is not a measured value, and is left out.").arg(place(m_row, column), text);
    else if (number.kind != CellKind::Number && number.kind != CellKind::Empty)
        throw problemAt(column, cellFault(text));
    return number;
}

double RowReader::calculated(ColumnName role, const QString& text) const {
    const ColumnKind* column = m_calculates && !text.isEmpty() ? m_kind.find(role) : nullptr;
    return column != nullptr && column->is(ColumnKind::Arithmetic) ? arithmeticValue(text) : std::nan("");
}

double RowReader::number(NumberColumn role) {
    const double value = calculated(role, text(role));
    return std::isnan(value) ? numberAt(columnOf(role)).value : value;
}

double RowReader::required(NumberColumn role) {
    if (textAt(columnOf(role)).isEmpty())
        throw problem(role, Text::tr("A value is needed here."));
    return number(role);
}

double RowReader::spread(NumberColumn role, double whole) {
    const QString& text = textAt(columnOf(role));
    const double percent = text.endsWith(u'%') && m_readsUnits
                               ? std::fmax(parseCell(text.chopped(1)).value, calculated(role, text.chopped(1)))
                               : std::nan("");
    if (!std::isnan(percent) && !m_takesPerCent)
        throw problem(role, Text::tr("The quantity has no true zero, so a per cent of it means nothing. Write the "
                                     "value in the result's unit."));
    const double given = std::isnan(percent) ? number(role) : percent;
    if (given < 0)
        throw problem(role, Text::tr("An uncertainty cannot be negative."));
    return std::isnan(percent) ? given : percent * std::abs(whole) / 100;
}

Tally RowReader::tally(MeasuredColumn role) const {
    Tally found;
    for (int column = columnOf(role);
         column >= 0 && column < m_table.columns.size() && m_table.columns.at(column) == role; ++column) {
        const Cell& cell = m_table.cell(m_row, column);
        const bool counts = cell.exclusion.isEmpty() && parseCell(cell.text).kind == CellKind::Number;
        if (counts || !cell.exclusion.isEmpty() || isCensored(cell.text))
            found += {1, counts ? 0 : 1};
    }
    return found;
}

Tally RowReader::tallyOfPair(MeasuredColumn first, MeasuredColumn second) const {
    const Tally both = tally(first) += tally(second);
    return {std::min<qsizetype>(1, both.measured), std::min<qsizetype>(1, both.leftOut)};
}

void RowReader::collect(MeasuredColumn role, MeasuredValues& to) {
    for (int column = columnOf(role);
         column >= 0 && column < m_table.columns.size() && m_table.columns.at(column) == role; ++column) {
        const Cell& cell = m_table.cell(m_row, column);
        if (!cell.exclusion.isEmpty())
            m_notes << exclusionNote(m_kind, m_table, m_row, column);
        else if (const CellNumber number = numberAt(column); number.kind == CellKind::Number)
            to.push_back({number.value, number.resolution(), m_row, column});
    }
}

QList<int> RowReader::writtenIn(MeasuredColumn role) {
    QList<int> columns;
    for (int column = columnOf(role);
         column >= 0 && column < m_table.columns.size() && m_table.columns.at(column) == role; ++column)
        if (const Cell& cell = m_table.cell(m_row, column); !cell.exclusion.isEmpty())
            m_notes << exclusionNote(m_kind, m_table, m_row, column);
        else if (!cell.text.isEmpty())
            columns << column;
    return columns;
}

qsizetype RowReader::excludedIn(MeasuredColumn role) const {
    qsizetype excluded = 0;
    for (int column = 0; column < m_table.columns.size(); ++column)
        excluded += m_table.columns.at(column) == role && !m_table.cell(m_row, column).exclusion.isEmpty() ? 1 : 0;
    return excluded;
}

MeasuredValues RowReader::measuredValues(MeasuredColumn role) {
    MeasuredValues found;
    collect(role, found);
    return found;
}

Problem RowReader::problemAt(int column, const Text& cause) const {
    return Problem(Text::join({place(m_row, column), cause}, ": "), {m_kind.id, m_row, std::max(0, column)});
}

Problem RowReader::problem(ColumnName role, const Text& cause) const {
    return problemAt(columnOf(role), cause);
}

void RowReader::note(ColumnName role, const Text& text) {
    m_notes << problem(role, text).message;
}

} // namespace miara
