#pragma once

#include "core/import/import_rules.h"
#include "core/import/layout/grid.h"
#include "core/import/words/column_names.h"

#include <optional>

// Where in a sheet the tables are.
namespace miara {

struct ColumnHeading {
    QString name{};
    QString key{};       ///< the name, and which of the columns so named it is
    QString group{};     ///< from a heading above it that spans several columns
    QStringList parts{}; ///< one for each row of the header, from the top
    QString unit{};
    NameMatch match{};
};

/// One table of a sheet.
struct FoundTable {
    GridView body{};
    QList<ColumnHeading> headings{};
    GridCells header{};
    QList<GridCells> titles{}; ///< from the top
    bool headed = false;       ///< also by the header of the table above
};

struct SheetLayout {
    QList<FoundTable> tables{};
    QList<GridCells> remarks{}; ///< that belong to no table
};

/// What headings mean in one kind of table, given those that the user has named.
class HeadingReader {
public:
    HeadingReader(const TableKind& tableKind, QStringList named)
        : kind(tableKind), rules(importRulesOf(tableKind)), m_named(std::move(named)) {}

    [[nodiscard]] NameMatch match(const QString& text) const;
    /// The number of different roles that the row names.
    [[nodiscard]] qsizetype namesIn(const GridView& view, int row) const;
    [[nodiscard]] bool isRequired(const NameMatch& match) const;

    /// The view's first `lead` rows stand above the data: they are titles, a header, or data with no values.
    [[nodiscard]] FoundTable read(const GridView& view, int lead) const;

    const TableKind& kind;
    const ImportRules& rules;

private:
    [[nodiscard]] int rowOfNames(const GridView& view, int top, int lead) const;
    [[nodiscard]] bool continuesHeader(const GridView& view, int row, int names, int data) const;

    QStringList m_named;
};

/// Makes values of the words that the table takes in place of numbers, where their headings allow it. `analytes`
/// are those that are known beforehand.
void markNotation(const GridView& view, const HeadingReader& reader, const QStringList& analytes);

/// Every cell of the view comes back in exactly one place. Without `transposed`, each table may run either way.
SheetLayout findTables(const GridView& view, const HeadingReader& reader, std::optional<bool> transposed);

/// The headings in these rows of the view, of which the row `names` has the columns' own names.
QList<ColumnHeading> headingsIn(const GridView& view, const std::vector<int>& rows, int names,
                                const TableKind& kind);

/// The view cut at its empty columns, where the two sides have nothing to do with each other.
QList<GridView> sideBySide(const GridView& view);

/// The columns at which tables that stand side by side under one header begin, and then the end.
std::vector<int> cutsIn(const FoundTable& table, const HeadingReader& reader);

/// Where a table ends that starts in this row and has its names down its first column; else the row itself.
int endOfTurnedTable(const GridView& view, int start, const HeadingReader& reader);

/// A title's cells as one text.
QString titleText(const GridCells& title);

/// "Day; 2" or "Compound:; Cd".
bool isKeyedTitle(const GridView& view, int row);

/// A word alone in its row that is neither a slip among numbers nor the label of a missing value. `data` is the
/// next row with values.
bool isLoneTitle(const GridView& view, int row, int data);

/// Whether the row's values are 1, 2, 3 ...
bool numbersItsColumns(const GridView& view, int row);

/// Dashes, which underline a header or stand for no unit.
bool isRuleLine(const QString& text);

/// The unit that a cell in a header's row of units gives; empty where it is none.
QString unitUnder(const QString& text);

} // namespace miara
