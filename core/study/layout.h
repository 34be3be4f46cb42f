#pragma once

#include "core/study/inputs.h"
#include "core/study/table_kinds.h"

// The work that the plan asks for, as tables with nothing measured yet.
namespace miara {

struct LaidOut {
    const TableKind* kind = nullptr;
    QList<std::pair<qsizetype, Table>> tables{}; ///< by analyte, of those that plan the step
};

/// Throws Problem, naming the analyte.
QList<LaidOut> layoutOf(const Content& content, Language language);

/// Tables that hold data stay as they are. Throws Problem.
Content withLayout(Content content, Language language = Language::English);

} // namespace miara
