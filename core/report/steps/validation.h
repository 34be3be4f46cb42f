#pragma once

#include "core/report/analyses.h"

namespace miara {

/// The statement of fitness for that verdict.
Text fitnessStatement(Outcome verdict, bool deviationAccepted = false);

/// "✓ meets", or "! accepted" where a justification accepts the failure.
Text characteristicOutcome(Evaluator& evaluator, const QString& step);

} // namespace miara
