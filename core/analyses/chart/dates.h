#pragma once

#include "core/analyses/chart/chart.h"

// The dates in a study's tables.
namespace miara {

QStringList textsOfColumn(const Table& table, qsizetype column);

/// One for each row of a table of runs; not valid where the row has no date. Throws Problem, with its place.
QList<DateAndTime> momentsOfRuns(const Table& table, DateOrder given);

/// Equal for the same day, however it is written and whatever its time. Text that is no date stands for itself. A
/// time alone, or a ditto mark, names no day and gives nothing.
QString dayKey(const QString& text);

} // namespace miara
