#pragma once

#include "core/analyses/counts/counts.h"

// The tables of count methods, in a study and in routine work.
namespace miara::counts {

TableKind platesTable();
TableKind tubesTable();
TableKind resultsTable();
TableKind itemsTable();
TableKind matrixPortionsTable();

QList<ColumnKind> routinePlateColumns();
QList<ColumnKind> routineTubeColumns();

/// For plates and tubes, for finished results, and for routine results.
const ImportRules& benchImport();
const ImportRules& resultsImport();
const ImportRules& routineImport();

} // namespace miara::counts
