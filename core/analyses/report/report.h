#pragma once

#include "core/report/analysis.h"

// Its names are in core/study/common_names.h.
namespace miara {

namespace report {
Analysis analysis();
AnalysisErrata errata();
} // namespace report

/// The statement of fitness for that verdict.
Text fitnessStatement(Outcome verdict, bool deviationAccepted = false);

struct MatrixVerdict {
    QString matrix{};
    Outcome verdict = Outcome::Inconclusive;
    bool deviationAccepted = false;
};

/// Empty where the matrices are not judged apart.
QList<MatrixVerdict> matrixVerdicts(Evaluator& evaluator);

/// Of the matrix in which the step fares worst; the step's own where none are judged apart.
StepState poorestState(Evaluator& evaluator, const QString& id);

/// "✓ meets", or "! accepted" where a justification accepts the failure. Of matrices, the poorest.
Text characteristicOutcome(Evaluator& evaluator, const QString& step);

QList<Step> plannedCharacteristics(const Inputs& inputs);
QString justificationOf(const Inputs& inputs, const QString& step);
bool isJustified(const Inputs& inputs, const QString& step);

/// What kind of method it is, what it is held to, and what it takes from another study. None weakens the verdict.
QList<Text> factsOfReport(const Inputs& inputs);

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation);
Text validationConclusion(Page& page);
void describeValidation(Page& page);
/// What a signed page repeats besides the verdict.
TableBlock rangeAndUncertainty(Evaluator& evaluator);

} // namespace miara
