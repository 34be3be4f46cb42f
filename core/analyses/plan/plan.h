#pragma once

#include "core/report/analysis.h"

// Its names are in core/study/frame.h.
namespace miara {

namespace plan {
Analysis analysis();
} // namespace plan

void evaluatePlan(Evaluator& evaluator, Evaluation& evaluation);
Text planConclusion(Page& page);
void describePlan(Page& page);

} // namespace miara
