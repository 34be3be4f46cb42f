#pragma once

#include "core/import/formats/sheet.h"

#include <vector>

// A sheet's cells, each classified once and each with its use.
namespace miara {

enum class CellUse : quint8 {
    None,
    Read,
    Heading,
    // The reasons for leaving a cell out.
    Hidden,
    Outside,
    OtherTable,
    Summary,
    Numbering,
    Unused,
    Filtered,
    NoConcentration,
};
inline constexpr std::size_t cellUseCount = static_cast<std::size_t>(CellUse::NoConcentration) + 1;

Text cellUseText(CellUse cellUse);

struct GridCell {
    enum Type : quint8 {
        Empty,
        Number,
        Quantity, ///< a number with its unit
        Marker,
        Date,
        Word,
        Notation, ///< a value that is no number, of a kind that the wanted table takes
    };
    const RawCell* raw = nullptr;
    double value = std::numeric_limits<double>::quiet_NaN(); ///< with a lone mark taken as decimal
    int line = 0;
    qint16 column = 0;
    Type type : 4 = Empty;
    bool plain : 1 = false; ///< a number in which no mark could group digits
    CellUse cellUse = CellUse::None;

    [[nodiscard]] const QString& text() const { return raw->text; }
    [[nodiscard]] bool isEmpty() const { return type == Empty; }
    [[nodiscard]] bool isValue() const {
        return type == Number || type == Quantity || type == Marker || type == Notation;
    }
    [[nodiscard]] bool isLabel() const { return type == Word || type == Date; }
    [[nodiscard]] Text place() const;
    /// One in the last digit that was typed.
    [[nodiscard]] double resolution() const;
};

/// Cells that are not empty, such as those of one row.
using GridCells = QList<GridCell*>;

QString excerptOf(const GridCells& cells);

class Grid {
public:
    /// The sheet must outlive it. Throws Problem.
    explicit Grid(const Sheet& sheet);
    Q_DISABLE_COPY_MOVE(Grid)
    ~Grid() = default;

    [[nodiscard]] const Sheet& sheet() const { return m_sheet; }
    [[nodiscard]] int width() const { return m_width; }
    /// `row` indexes the sheet's rows.
    [[nodiscard]] GridCell& at(int row, int column) {
        const std::size_t index = m_starts[row] + column;
        return index < m_starts[row + 1] ? m_cells[index] : m_nothing;
    }
    [[nodiscard]] const std::vector<GridCell>& cells() const { return m_cells; }

private:
    const Sheet& m_sheet;
    int m_width;
    std::vector<GridCell> m_cells;
    std::vector<std::size_t> m_starts;
    GridCell m_nothing;
};

/// Some rows and columns of a grid, perhaps turned so that its rows are the sheet's columns.
struct GridView {
    Grid* grid = nullptr;
    std::vector<int> rows{};
    std::vector<int> columns{};
    bool turned = false;

    [[nodiscard]] int height() const { return static_cast<int>(rows.size()); }
    [[nodiscard]] int width() const { return static_cast<int>(columns.size()); }
    [[nodiscard]] GridCell& at(int row, int column) const {
        return turned ? grid->at(columns[column], rows[row]) : grid->at(rows[row], columns[column]);
    }
    [[nodiscard]] GridCells row(int row) const;
    [[nodiscard]] GridCells column(int column) const;
    /// The width where the row is empty.
    [[nodiscard]] int firstFilled(int row) const;
    [[nodiscard]] int filledIn(int row) const;
    [[nodiscard]] int valuesIn(int row) const;
    /// Whether an empty row stands before it in the sheet.
    [[nodiscard]] bool followsGap(int row) const;
    /// Where the row or column is in the sheet, from 0.
    [[nodiscard]] int rowPosition(int row) const;
    [[nodiscard]] int columnPosition(int column) const;
    /// "row 3" or "column B", as in the file.
    [[nodiscard]] Text rowName(int row) const;
    [[nodiscard]] Text columnName(int column) const;
    [[nodiscard]] Text place(int row, int column) const;

    [[nodiscard]] GridView withRows(const std::vector<int>& chosen) const;
    [[nodiscard]] GridView withRows(int first, int end) const {
        return {grid, {rows.begin() + first, rows.begin() + end}, columns, turned};
    }
    /// Less the rows that are then empty.
    [[nodiscard]] GridView withColumns(int first, int end) const;
    [[nodiscard]] GridView turn() const { return {grid, columns, rows, !turned}; }
};

} // namespace miara
