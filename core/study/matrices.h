#pragma once

#include "core/study/content.h"

// The plan may list several matrices between semicolons. A row belongs to those that its level, group or medium
// names, as "Apple 10" does; a row that names none serves all. `content` is that of one analyte.
namespace miara {

/// Empty unless there are several.
QStringList listedMatrices(const Content& content);

/// Those of the listed that some row names, among the measurements of the planned steps.
QStringList matricesWithRows(const Content& content);

/// Of the measurements in one table.
struct MatrixRows {
    bool ofMatrix = false;
    bool ofNone = false; ///< that name no listed matrix
};

MatrixRows rowsOfMatrix(const Content& content, const QString& table, const QString& matrix);

/// The one of those that the label names; empty where it names none, or several.
QString matrixNamedIn(const QStringList& matrices, const QString& label);

/// As a study of that matrix alone. The rows of the others are emptied, so that every cell keeps its place.
Content contentOfMatrix(const Content& content, const QString& matrix);

} // namespace miara
