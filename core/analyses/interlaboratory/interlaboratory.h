#pragma once

#include "core/report/analysis.h"

namespace miara {

struct Round {
    QString name;
    CellRef cell;
};

namespace interlaboratory {

inline constexpr StepName<QList<Round>> step(u"interlaboratory");

inline constexpr TableName rounds(u"interlaboratory");

inline constexpr LabelColumn round(u"round");
inline constexpr NumberColumn sigma(u"sigma", InUnit::Difference);
inline constexpr NumberColumn uResult(u"u_result", InUnit::Difference);
inline constexpr NumberColumn expandedResult(u"expanded_result", InUnit::Difference);
inline constexpr NumberColumn kResult(u"k_result");

enum class Score { Z, ZPrime };
inline constexpr ChoiceSetting<Score> score(u"interlaboratory.score");

inline constexpr FlagSetting proficiencyPowerGuard(u"safeguard.proficiency_power");

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool needsPower = true; ///< a large uncertainty passes no large difference
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace interlaboratory

/// What other analyses take from one round.
struct RoundFound {
    double result = stats::missing;
    double assigned = stats::missing;
    double uAssigned = stats::missing;
    Outcome outcome = Outcome::NotApplicable;
};

/// None where the plan leaves them out.
QList<RoundFound> roundsOf(Evaluator& evaluator);
QList<MeasuredLevel> levelsOfRounds(Evaluator& evaluator);

void evaluateRounds(Evaluator& evaluator, Evaluation& evaluation);
void describeRounds(Page& page);
Requirements roundRequirements(Page& page);

} // namespace miara
