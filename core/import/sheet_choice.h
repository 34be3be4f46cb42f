#pragma once

#include "core/import/table_import.h"

// Which of a workbook's sheets is read, and into which table.
namespace miara {

/// The first visible sheet whose headings suit the table, else the first whose columns do, else the first with
/// anything. Sheets that are named for another table count as hidden.
qsizetype firstUsableSheet(const QList<Sheet>& sheets, const QList<const TableKind*>& kinds,
                           const ImportChoices& importChoices = {});

/// By name or by number from 1. Throws Problem.
qsizetype sheetNamed(const QList<Sheet>& sheets, const QString& name);

/// The study's table that a sheet is for, by its name or else by its headings; null where neither tells.
const TableKind* tableForSheet(const Sheet& sheet, const Content& study);

/// Of those tables, the one whose columns the sheet's headings name most of; the first where they name none.
const TableKind* bestNamedTable(const Sheet& sheet, const QList<const TableKind*>& kinds,
                                const ImportChoices& importChoices);

/// Names the sheets that were not read, and those that are hidden.
QList<Text> notesOnSheets(const QList<Sheet>& sheets, const QList<qsizetype>& read);

/// Whether one column is enough for such a table.
bool takesOneColumn(const TableKind& kind);

} // namespace miara
