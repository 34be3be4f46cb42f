#pragma once

#include "core/control/routine_result.h"
#include "core/import/table_import.h"

// Routine results of a method whose results are no amounts.
namespace miara {

/// Fills in the result's status, figures, line and conformity. `limits` are as given, with U's whole widening.
void stateOwnResult(RoutineResult& result, const OwnResults& method, Evaluator& evaluator,
                    const ResultLimits& limits);

/// With one row for each result, in the columns of a plain table of results. Throws Problem.
Import withOneRowPerResult(Import import, const Content& study);

} // namespace miara
