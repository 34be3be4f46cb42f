#pragma once

#include "core/report/evaluation.h"
#include "core/study/criteria.h"
#include "core/study/rule_set.h"

// Holds a step's findings to the study's rule set. Without one, nothing here has an effect.
namespace miara {

/// The set's criteria under that key that are meant for this analyte.
QList<RuleSetCriterion> ruleSetCriteria(const Inputs& inputs, Name key);

/// The strictest limit that the set has at that level, in the result's unit, with its source cited. Where the set
/// has such a criterion and it cannot be applied, that is a gap.
Tolerance ruleSetLimit(Findings& found, const Inputs& inputs, Name key, double level = stats::missing,
                       LevelKind kind = LevelKind::Nominal);

/// A limit of the plan's own can only tighten the set's.
Tolerance stricterLimit(Findings& found, const Inputs& inputs, const Tolerance& own, const Tolerance& ofSet,
                        double level);

/// The levels at which its bands meet.
std::vector<double> ruleSetBandEdges(const Inputs& inputs, Name key);

/// The least that the set asks for; zero where it says nothing.
int ruleSetCount(const Inputs& inputs, CriterionName key);

/// Less than the set asks for is a gap.
void requireCount(Findings& found, const Inputs& inputs, CriterionName key, double measured);

void addGapOnce(Findings& found, const Text& gap);

/// The source of a criterion that is not the set's.
Text ownCriterion();

} // namespace miara
