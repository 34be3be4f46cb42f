#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/report/evaluation.h"
#include "core/study/criteria.h"
#include "core/study/rule_set.h"

// Holds a step's findings to the study's rule set. Without one, nothing here has an effect.
namespace miara {

/// The set's criteria under that key that are meant for this analyte.
QList<RuleSetCriterion> ruleSetCriteria(const Inputs& inputs, Name key);

/// A limit, with what findings that are judged by it must say.
struct FoundLimit {
    Tolerance limit{};
    QList<Text> notes{};
    QList<Text> gaps{}; ///< about this level
    Text generalGap{};  ///< which findings say once, however many levels have it
    QList<Text> sources{};

    /// Returns the limit.
    Tolerance recordIn(Findings& found) const; // NOLINT(modernize-use-nodiscard): the gaps alone may be wanted
};

/// The strictest limit that the set has at that level, in the result's unit, with its source. Where the set has
/// such a criterion and it cannot be applied, that is a gap.
FoundLimit ruleSetLimit(const Inputs& inputs, Name key, double level = stats::missing,
                        LevelKind kind = LevelKind::Nominal);

/// A limit of the plan's own can only tighten the set's.
FoundLimit stricterLimit(const Inputs& inputs, const Tolerance& own, FoundLimit ofSet, double level);

/// The levels at which its bands meet.
std::vector<double> ruleSetBandEdges(const Inputs& inputs, Name key);

/// The least that the set asks for; zero where it says nothing.
int ruleSetCount(const Inputs& inputs, CriterionName key);

/// Less than the set asks for is a gap.
void requireCount(Findings& found, const Inputs& inputs, CriterionName key, double measured);

/// The source of a criterion that is not the set's.
Text ownCriterion();

} // namespace miara
