#pragma once

#include "core/report/evaluation.h"
#include "core/study/steps.h"

// What a manager must weigh beside the verdict: gravest first, and one for each cause.
namespace miara {

QList<Reservation> reservationsOfReport(Evaluator& evaluator);

/// Whether the procedure asks for it of this method, planned or not.
bool isAskedFor(const Inputs& inputs, const Step& step);

} // namespace miara
