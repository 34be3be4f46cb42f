#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/report/analysis.h"

// The evidence of all analyses together.
namespace miara {

/// With no true zero, a level speaks for others this far away: a quarter of the declared span, or else of that
/// from `low` to `high`.
double reachOnScale(const Inputs& inputs, double low = 0, double high = 0);

QList<MeasuredLevel> precisionLevels(Evaluator& evaluator);

QList<MeasuredLevel> truenessLevels(Evaluator& evaluator);

std::vector<uncertainty::SpreadAt> everySpreadSeen(Evaluator& evaluator);

/// The least that the standard deviation of a result at that level can be, by the lower confidence limits of what
/// the study has seen; zero where it has seen nothing.
double leastSpreadAt(Evaluator& evaluator, double level);

} // namespace miara
