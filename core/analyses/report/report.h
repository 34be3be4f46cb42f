#pragma once

#include "core/report/analysis.h"

// Its names are in core/study/frame.h.
namespace miara {

namespace report {
Analysis analysis();
AnalysisErrata errata();
} // namespace report

/// The statement of fitness for that verdict.
Text fitnessStatement(Outcome verdict, bool deviationAccepted = false);

/// "✓ meets", or "! accepted" where a justification accepts the failure.
Text characteristicOutcome(Evaluator& evaluator, const QString& step);

QList<Step> plannedCharacteristics(const Inputs& inputs);
QString justificationOf(const Inputs& inputs, const QString& step);
bool isJustified(const Inputs& inputs, const QString& step);

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation);
Text validationConclusion(Page& page);
void describeValidation(Page& page);

} // namespace miara
