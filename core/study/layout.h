#pragma once

#include "core/study/inputs.h"
#include "core/study/table_kinds.h"

// The work that the plan asks for, as tables with nothing measured yet.
namespace miara {

struct PlannedTables {
    const TableKind* kind = nullptr;
    QList<std::pair<qsizetype, Table>> tables{}; ///< by analyte, of those that plan the step
};

/// Where data go that say nothing of their place: the calibration, unless the plan has none.
const TableKind& firstTableToFill(const Inputs& inputs);

/// For a sheet to fill in, so without the columns that the method has no use for. Throws Problem, naming the
/// analyte.
QList<PlannedTables> layoutOf(const Content& content, Language language);

/// Tables that hold data stay as they are. Throws Problem.
Content withLayout(Content content, Language language = Language::English);

} // namespace miara
