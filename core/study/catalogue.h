#pragma once

#include "core/study/criterion_kinds.h"
#include "core/study/errata.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"
#include "core/study/table_kinds.h"

namespace miara {

/// What the analyses declare, put together.
struct Catalogue {
    QList<Step> steps{};
    QList<Form> forms{};
    QList<TableKind> tables{};
    QList<SettingKind> settings{};
    QList<Erratum> errata{};
    QList<CriterionKind> criteria{};
    QList<MethodKind> methodKinds{};
    // Those of control records are found by name, and no study lists them.
    QList<Step> routineSteps{};
    QList<TableKind> routineTables{};
    QList<SettingKind> routineSettings{};
};

/// Defined beside the list of analyses, in core/dossier, so that the layers below it need name none.
const Catalogue& catalogue();

} // namespace miara
