#pragma once

#include "core/analyses/common/approach.h"
#include "core/report/analysis.h"
#include "core/uncertainty/recovery.h"

namespace miara {

using NordtestReferences = std::vector<uncertainty::RecoveryMaterial>;

namespace nordtest {

inline constexpr StepName<NordtestReferences> step(u"nordtest");

inline constexpr TableName references(u"nordtest");

inline constexpr PositiveSetting withinLabCv(u"nordtest.within_lab_cv");
inline constexpr PositiveSetting withinLabSd(u"nordtest.within_lab_sd", InUnit::Difference);

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool spikesByMatrix = true;
    bool oneCorrection = true;
    bool floorsPrecision = true;
    bool countsBlanks = true;
    bool coverageByDof = true; ///< else k is 2
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace nordtest

/// Once it was calculated.
Approach nordtestApproach(Evaluator& evaluator, const QString& step);

/// Of its figures: per cent, or with no true zero the result's.
QString nordtestUnit(const Inputs& inputs);

void evaluateByNordtest(Evaluator& evaluator, Evaluation& evaluation);
Text nordtestConclusion(Page& page);
void describeNordtest(Page& page);
KeyFigures nordtestKeyFigures(Page& page);

} // namespace miara
