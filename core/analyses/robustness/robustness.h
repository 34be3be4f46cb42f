#pragma once

#include "core/analyses/common/statement.h"
#include "core/report/analysis.h"

// The detail is the names of the factors.
namespace miara {

namespace robustness {

inline constexpr StepName<QList<Text>> step(u"robustness");

inline constexpr TableName runs(u"robustness");
inline constexpr TableName factors(u"factors");

inline constexpr LabelColumn factor(u"factor");
inline constexpr LabelColumn nominal(u"nominal");
inline constexpr LabelColumn altered(u"altered");

inline constexpr PositiveSetting sd(u"robustness.sd", InUnit::Difference);
inline constexpr PositiveSetting dof(u"robustness.dof");
inline constexpr LimitSetting effect(u"robustness.effect", InUnit::Difference);
inline constexpr PositiveSetting effectThatMatters(u"safeguard.robustness.effect");

inline constexpr StatementNames written{SentenceSetting(u"robustness.statement"),
                                        ChoiceSetting<StatedConclusion>(u"robustness.conclusion")};

inline constexpr FlagSetting robustnessGuard(u"safeguard.robustness");

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool needsPower = true; ///< s is taken as a CV, and each effect is tested at α/7
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace robustness

void evaluateRobustness(Evaluator& evaluator, Evaluation& evaluation);
void describeRobustness(Page& page);
Requirements robustnessRequirements(Page& page);

} // namespace miara
