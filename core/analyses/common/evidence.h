#pragma once

#include "core/report/evaluation.h"
#include "core/uncertainty/top_down.h"

// Where the study measured, and how much scatter it saw there. A range or a U is held against this.
namespace miara {

/// A mean that stands in for a level with no nominal value may lie this many times away from it.
inline constexpr double sameLevelFactor = 1.2;

struct MeasuredLevel {
    double level = 0;
    bool nominal = true;
    Outcome verdict = Outcome::NotApplicable;

    /// Whether it lies between `low` and `high`, or within `factor` of either.
    [[nodiscard]] bool isNear(double low, double high, double factor) const;
};

/// With no true zero, a level speaks for others this far away: a quarter of the declared span, or else of that
/// from `low` to `high`.
double reachOnScale(const Inputs& inputs, double low = 0, double high = 0);

QList<MeasuredLevel> precisionLevels(Evaluator& evaluator);
/// Of reference materials and spikes, the comparison of methods, and interlaboratory rounds.
QList<MeasuredLevel> truenessLevels(Evaluator& evaluator);

/// What the planned steps lack before a range from `low` to `high` can be claimed.
QList<Text> evidenceGaps(Evaluator& evaluator, double low, double high);

/// s_I of each precision level, or s_r where it has none; and s of each reference material.
std::vector<uncertainty::SpreadAt> spreadsSeen(Evaluator& evaluator);
/// Those, and what only the top-down table holds: its duplicates, pooled, and its own precision.
std::vector<uncertainty::SpreadAt> everySpreadSeen(Evaluator& evaluator);

/// The least that the standard deviation of a result at that level can be, by the lower confidence limits of what
/// the study has seen; zero where it has seen nothing.
double leastSpreadAt(Evaluator& evaluator, double level);

/// The ends of the measuring range, as far as it is declared; else of the declared one; none where there is
/// neither.
std::vector<double> rangeEnds(Evaluator& evaluator);

} // namespace miara
