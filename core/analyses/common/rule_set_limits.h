#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/report/hooks.h"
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
    bool isFound = false; ///< it is a figure that the study has found, and no fixed number

    /// Returns the limit.
    Tolerance recordIn(Findings& found) const; // NOLINT(modernize-use-nodiscard): the gaps alone may be wanted
};

/// What the study has found at one level, by the key of the criterion that limits it.
using FiguresFound = QMap<QString, Tolerance>;

/// The strictest limit that the set has at that level, in the result's unit, with its source. Where the set has
/// such a criterion and it cannot be applied, that is a gap.
FoundLimit ruleSetLimit(const Inputs& inputs, Name key, double level = stats::missing,
                        LevelKind kind = LevelKind::Nominal, const FiguresFound& figures = {});

/// A limit of the plan's own can only tighten the set's.
FoundLimit stricterLimit(const Inputs& inputs, const Tolerance& own, FoundLimit ofSet, double level);

/// The levels at which its bands meet.
std::vector<double> ruleSetBandEdges(const Inputs& inputs, Name key);

/// The least that the set asks for; zero where it says nothing.
int ruleSetCount(const Inputs& inputs, CriterionName key);

/// Less than the set asks for is a gap.
void requireCount(Findings& found, const Inputs& inputs, CriterionName key, double measured);

struct LevelsLacking {
    QList<Text> gaps{};
    QList<Text> replaced{}; ///< by higher ones, as the set allows where the method does not reach them

    void recordIn(Findings& found) const;
};

/// The levels that the set asks for under that key, and that none of those measured is at.
LevelsLacking lackingLevels(const Inputs& inputs, CriterionName key, QList<MeasuredLevel> measured);

/// Levels that would meet those demands, rising; none while what they follow from is not entered.
std::vector<double> levelsAskedFor(const Inputs& inputs, CriterionName key);

/// Of a multiple of the legal limit or of an end of the range, or of an amount; missing where the border is open.
/// Throws Problem where that is not entered, or the unit does not convert.
double levelOfBorder(const Inputs& inputs, const BandEdge& border);

/// Why it is not known which of the set's criteria under that key are the analyte's, or nothing.
Text lackOfGroup(const Inputs& inputs, Name key);

/// The source of a criterion that is not the set's.
Text ownCriterion();

} // namespace miara
