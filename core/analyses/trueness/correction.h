#pragma once

#include "core/report/evaluation.h"
#include "core/uncertainty/offset.h"
#include "core/uncertainty/recovery.h"

// Whether an analyte's results are corrected for recovery. It is decided here, once; Forms 52, 27 and 29 follow it.
namespace miara {

/// Null where the study has no recovery. Its uncertainties are those of the top-down evaluation where that can be
/// made, else Form 52's own.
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
/// From a result as measured to the one that is reported: a factor, or with no true zero a bias to subtract.
struct Correction {
    double factor = 1;
    double bias = 0;

    [[nodiscard]] double of(double measured) const { return measured * factor - bias; }
};

Correction correctionOf(Evaluator& evaluator);
double correctionFactor(Evaluator& evaluator);

/// The one sentence that every form prints; empty where the study has no recovery.
Text correctionStatement(Evaluator& evaluator);

/// Empty unless the recoveries differ.
Text recoveriesDiffer(Evaluator& evaluator);

/// For revisions signed by Miara 0.1.0, in which each level of Form 52 decided for itself.
bool aLevelAsksForCorrection(Evaluator& evaluator);

} // namespace miara
