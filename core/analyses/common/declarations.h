#pragma once

#include "core/analyses/common/shared_settings.h"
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
/// For tables that have no level in which to name the matrix.
ColumnKind matrixColumn();
ColumnKind dateColumn();
ColumnKind analystColumn();

/// `count` round levels across the declared range, between semicolons; none while there is no range.
QString levelsAcrossRange(const Inputs& inputs, int count, double factor = 1);
/// Those that the rule set asks for under `asked`. Else three across the range, or as many as the set wants, with
/// its legal limit among them.
QString levelsOfDesign(const Inputs& inputs, CriterionName least, CriterionName asked);
/// A planned number as a count of rows or columns. Throws Problem where it is none, or too large to lay out.
int plannedCount(const Inputs& inputs, NumericSetting setting);
/// The planned levels. Throws Problem where there are none.
QStringList plannedLevels(const Inputs& inputs, ListSetting setting);

/// A guard or a floor that is on until a manager switches it off.
/// `applies` as for any setting.
SettingKind safeguard(FlagSetting name, const Text& label, bool (*applies)(const Inputs&) = nullptr);

Text limitHelp();
Text byTheTTest(const Inputs& inputs);

} // namespace miara
