#pragma once

#include "core/io/reading/readers.h"
#include "core/io/reading/table_import.h"

namespace miara {

using NamedColumns = QList<std::pair<QString, QString>>;

/// A sheet as Miara would read it if nobody changed anything.
struct Interpretation {
    Sheet sheet{}; ///< transposed where its names ran down
    Layout layout{};
    Mapping mapping{};
};

/// Throws Problem.
Interpretation interpret(const Sheet& sheet, const TableKind& kind, const NamedColumns& named = {});

/// The first visible sheet whose headings suit the table, else the first whose columns do, else the first with
/// anything. Sheets that are named for another table count as hidden.
qsizetype firstUsableSheet(const QList<Sheet>& sheets, const QList<const TableKind*>& kinds,
                           const NamedColumns& named = {});

/// By name or by number from 1. Throws Problem.
qsizetype sheetNamed(const QList<Sheet>& sheets, const QString& name);

/// Whether one column is enough for such a table.
bool takesOneColumn(const TableKind& kind);

} // namespace miara
