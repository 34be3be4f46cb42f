#pragma once

#include "core/report/analysis.h"

// What the declarations of several analyses share.
namespace miara {

using ColumnKinds = QList<ColumnKind>;

QList<Headings> concentrationHeadings();
QList<Headings> seriesHeadings();
QList<Headings> levelHeadings();
QList<Headings> referenceHeadings();
QList<Headings> kReferenceHeadings();
QList<Headings> resultHeadings();

ColumnKind concentrationColumn();
ColumnKind resultColumn(int flags = 0);
ColumnKind levelColumn();
ColumnKind referenceColumn(int flags);
/// Standard, or expanded with its k as a certificate gives it.
ColumnKinds referenceUncertaintyColumns();
ColumnKinds summaryColumns();
ColumnKind dateColumn();
ColumnKind analystColumn();

Text limitHelp();
Text byTheTTest(const Inputs& inputs);

} // namespace miara
