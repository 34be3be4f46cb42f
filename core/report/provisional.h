#pragma once

#include "core/report/evaluation.h"

#include <optional>

namespace miara {

/// What a step would give without its bad cells: something to look at while they are mended, never a verdict.
struct ProvisionalResults {
    Evaluator evaluator;
    qsizetype badCells = 0;
};

/// Nothing where no bad cell stops the step, or it cannot be calculated without them either.
std::optional<ProvisionalResults> provisionalResults(Evaluator& evaluator, const QString& step);

} // namespace miara
