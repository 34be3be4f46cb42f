#pragma once

#include "core/analyses/common/approach.h"
#include "core/report/analysis.h"
#include "core/uncertainty/offset.h"
#include "core/uncertainty/recovery.h"

// Whether an analyte's results are corrected for recovery. It is decided here, once; Forms 52, 27 and 29 follow it.
namespace miara {

/// The analysis that joins the study's trueness with data of its own; null where the plan has none.
const Analysis* poolingAnalysis(const Inputs& inputs);

/// Null where the study has no recovery. It is the pooling analysis's where that can be calculated, else Form 52's
/// own.
const uncertainty::MeanRecovery* meanRecoveryOf(Evaluator& evaluator);

/// In its place, for a quantity with no true zero.
const uncertainty::MeanBias* meanBiasOf(Evaluator& evaluator);
/// The study's precision, where it tells the error that the results of one day share; else null.
const uncertainty::ScatterByLevel* scatterOfDays(Evaluator& evaluator);
/// The bias that the study has shown to be left in a reported result of that level, in its unit.
double biasLeftAt(Evaluator& evaluator, double level);
uncertainty::RecoveryRules recoveryRules(Evaluator& evaluator);

bool biasIsSignificant(Evaluator& evaluator);
bool resultsAreCorrected(Evaluator& evaluator);

Correction correctionOf(Evaluator& evaluator);
double correctionFactor(Evaluator& evaluator);

/// The one sentence that every form prints; empty where the study has no recovery.
Text correctionStatement(Evaluator& evaluator);

/// Empty unless the recoveries differ.
Text recoveriesDiffer(Evaluator& evaluator);

/// For revisions signed by Miara 0.1.0, in which each level of Form 52 decided for itself.
bool aLevelAsksForCorrection(Evaluator& evaluator);

} // namespace miara
