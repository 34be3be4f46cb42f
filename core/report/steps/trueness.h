#pragma once

#include "core/report/analyses.h"
#include "core/uncertainty/top_down.h"

namespace miara {

/// The trueness step's materials, with their names.
QList<std::pair<Text, uncertainty::RecoveryMaterial>> truenessMaterials(Evaluator& evaluator);

/// Whether Form 52 finds a bias that calls for a correction.
bool truenessNeedsCorrection(Evaluator& evaluator);

/// Whether Form 52 or the top-down evaluation finds one. Form 29 states the consequence, and Form 27 follows it.
bool biasIsSignificant(Evaluator& evaluator);
bool resultsAreCorrected(Evaluator& evaluator);
Text correctionStatement(Evaluator& evaluator);

} // namespace miara
