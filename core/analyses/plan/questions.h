#pragma once

#include "core/report/evaluation.h"
#include "core/study/setting_kinds.h"

// The settings that a verdict hangs on, which the window therefore asks for in the open.
namespace miara {

using AskedSettings = QList<const SettingKind*>;

/// What a verdict is judged against, in the order of the plan's first page.
const AskedSettings& verdictSettings();
/// How the method gives its results.
const AskedSettings& resultSettings();
/// A standard is judged by its r and R, and any other method by the laboratory's own s. What is set is always
/// asked.
bool isAskedFirst(const SettingKind& kind, const Inputs& inputs);

/// The field to fill in while nothing would judge precision, neither a limit nor AOAC's; else null.
const SettingKind* lackingCriterion(const Inputs& inputs);

/// The steps that a method may simply not have, each with the words that say so.
QList<Choice> stepsAMethodMayLack();

/// Whether any of the step's own tables has data.
bool holdsRows(const Inputs& inputs, const QString& step);

/// Whether the step is out of the plan and has no data, which says that this kind of method lacks it.
bool isAbsentFromMethod(const Inputs& inputs, const QString& step);

} // namespace miara
