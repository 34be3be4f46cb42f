#pragma once

#include "core/study/inputs.h"
#include "core/study/table_kinds.h"

#include <vector>

namespace miara {

/// A measured value that counts.
struct MeasuredValue {
    double value = 0;
    double resolution = 0; ///< one unit of the last typed digit
    int row = 0;
    int column = 0;
};

using MeasuredValues = std::vector<MeasuredValue>;

std::vector<double> valuesOf(const MeasuredValues& readings);

/// How many results were measured, and how many of those do not count: excluded, or censored as <LOQ is.
struct Tally {
    qsizetype measured = 0;
    qsizetype leftOut = 0;

    Tally& operator+=(const Tally& other) {
        measured += other.measured;
        leftOut += other.leftOut;
        return *this;
    }
};

/// "Row 3, Response 2".
Text placeOf(const TableKind& kind, const Table& table, qsizetype row, qsizetype column);
Text exclusionNote(const TableKind& kind, const Table& table, qsizetype row, qsizetype column);

/// Reads a table row by row. A bad cell throws Problem; what is left out is added to `notes`.
class RowReader {
public:
    RowReader(const Inputs& inputs, TableName table);

    /// Moves to the next row that is not empty.
    bool next();

    /// A choice gives its id.
    [[nodiscard]] QString label(ColumnName role) const;
    /// Missing where the cell is empty or holds a marker.
    double number(NumberColumn role);
    /// As `number`, but an empty cell throws.
    double required(NumberColumn role);
    /// As `number`, for a spread that may be written as a percentage of `whole`. Throws where it is negative.
    double spread(NumberColumn role, double whole);
    /// The values of every column of that role, without those excluded.
    MeasuredValues measuredValues(MeasuredColumn role);
    /// As `measuredValues`, added to `to`.
    void collect(MeasuredColumn role, MeasuredValues& to);

    /// The columns of that role whose cells hold anything that is not excluded, for a notation to be read.
    QList<int> writtenIn(MeasuredColumn role);
    /// How many of this row's cells of that role are excluded.
    [[nodiscard]] qsizetype excludedIn(MeasuredColumn role) const;

    /// Of this row's cells of that role.
    [[nodiscard]] Tally tally(MeasuredColumn role) const;
    /// A row whose two values make one result, which is lost with either.
    [[nodiscard]] Tally tallyOfPair(MeasuredColumn first, MeasuredColumn second) const;

    /// As it was typed.
    [[nodiscard]] const QString& text(ColumnName role) const { return textAt(columnOf(role)); }
    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] int row() const { return m_row; }
    [[nodiscard]] Problem problem(ColumnName role, const Text& cause) const;
    [[nodiscard]] Problem problemAt(int column, const Text& cause) const;
    [[nodiscard]] const QString& textAt(int column) const;
    [[nodiscard]] CellRef cellAt(int column) const { return {m_kind.id, m_row, column}; }
    [[nodiscard]] Text place(int row, int column) const { return placeOf(m_kind, m_table, row, column); }
    /// The notes since the last call.
    QList<Text> takeNotes() { return std::exchange(m_notes, {}); }
    void note(ColumnName role, const Text& text);

private:
    [[nodiscard]] int columnOf(Name role) const {
        return static_cast<int>(m_table.columns.indexOf(role.spelling()));
    }
    CellNumber numberAt(int column);
    /// Missing unless the column takes a calculation, and the text is one.
    [[nodiscard]] double calculated(ColumnName role, const QString& text) const;

    const TableKind& m_kind;
    Table m_table;
    QStringList m_carried;
    QList<Text> m_notes;
    int m_row = -1;
    bool m_readsUnits;
    bool m_calculates;
    bool m_carries;
    bool m_takesPerCent;
};

} // namespace miara
