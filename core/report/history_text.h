#pragma once

#include "core/report/report.h"

namespace miara {

Text actionName(const QString& action);

/// Where the change was made: analyte, table or setting, and cell.
Text changePlace(const Change& change);
Text changeValue(const Change& change, const QString& value);

/// What, old value, new value.
QList<TableCell> changeCells(const Change& change);

TableBlock historyTable(const QList<Entry>& history);
TableBlock differencesTable(const QList<Change>& changes);

} // namespace miara
