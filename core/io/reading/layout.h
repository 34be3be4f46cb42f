#pragma once

#include "core/io/reading/column_names.h"
#include "core/io/reading/sheet.h"

namespace miara {

struct ColumnHeading {
    QString name{};
    QString group{}; ///< from a heading above it that spans several columns
    QString unit{};
    NameMatch match{};
};

/// Where in a sheet the table is.
struct Layout {
    qsizetype headerRow = -1; ///< the row of names, as an index into the sheet's rows
    qsizetype firstRow = 0;   ///< of the data
    QList<ColumnHeading> headings{};
    bool recognised = false; ///< whether a heading names a column that the table needs

    [[nodiscard]] bool hasHeader() const { return headerRow >= 0; }
};

bool holdsValue(const QString& text);

/// "O.21", "0,5a": meant as a number, so never a heading or a note.
bool isMistypedNumber(const QString& text);

/// `known` are headings that the user has named. Throws Problem where the sheet holds no numbers.
Layout findLayout(const Sheet& sheet, const TableKind& kind, const QStringList& known = {});

/// Whether the names run down the first column, with the values across.
bool looksTransposed(const Sheet& sheet, const TableKind& kind);

} // namespace miara
