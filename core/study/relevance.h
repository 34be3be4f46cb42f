#pragma once

#include "core/study/inputs.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

// What of the catalogue means anything for one analyte's method, so that the rest can stay out of sight.
namespace miara {

/// Whether this kind of method can have it, and the characteristic that it serves.
bool applies(const Step& asked, const Inputs& inputs);

/// Whether it has an effect as the other settings stand, wherever its step is planned.
bool applies(const SettingKind& kind, const Inputs& inputs);

/// Whether a form has a field for it: it applies to a planned step, or holds what somebody typed for one.
bool isOffered(const SettingKind& kind, const Inputs& inputs);

/// Of a column's role.
bool applies(const QString& role, const Inputs& inputs);

/// Whether that column applies, or holds anything.
bool isInUse(const Table& table, qsizetype column, const Inputs& inputs);

} // namespace miara
