#pragma once

#include "core/report/evaluation.h"

// What a manager must weigh beside the verdict: gravest first, and one for each cause.
namespace miara {

QList<Reservation> reservationsOfReport(Evaluator& evaluator);

/// Whether the step is out of the plan and has no data, which says that this kind of method lacks it.
bool isAbsentFromMethod(const Inputs& inputs, const QString& step);

/// Whether the procedure asks for it of this method, planned or not.
bool isAskedFor(const Inputs& inputs, const Step& step);

} // namespace miara
