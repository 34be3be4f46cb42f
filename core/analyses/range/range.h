#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/report/analysis.h"
#include "core/stats/measuring_range.h"

namespace miara {

struct RangeDetail {
    stats::MeasuringRange range{};
    bool calibrated = false;
    bool lowIsReach = false; ///< the end is as far as precision speaks for
    bool highIsReach = false;
    bool unsupported = false; ///< standards pass, but nothing else that was measured near them does
    bool highIsDiluted = false;
};

namespace range {

inline constexpr StepName<RangeDetail> step(u"range");

inline constexpr PositiveSetting dilution(u"range.dilution");
inline constexpr PositiveSetting tolerance(u"range.tolerance");
inline constexpr PositiveSetting toleranceLowest(u"range.tolerance_lowest");

inline constexpr FlagSetting rangeEvidenceGuard(u"safeguard.range_evidence");

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool bestStretch = true;    ///< else the first
    bool needsEvidence = true;  ///< of precision and trueness
    bool correctsLoq = true;    ///< for recovery
    bool materialsApart = true; ///< with no calibration; else those that count as the same level are one
    double sameLevel = sameLevelFactor;
    bool endsAsDeclared = true; ///< U is claimed for no more than was declared
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace range

/// What other analyses take from this one. All is missing where the plan leaves it out.
struct RangeFound {
    double low = stats::missing;
    double high = stats::missing;
    double declaredLow = stats::missing;
    double declaredHigh = stats::missing;
    double undilutedHigh = stats::missing; ///< where the study validates a dilution
};

RangeFound rangeOf(Evaluator& evaluator);

/// With no calibration, the range comes from the levels at which precision and trueness pass.
void evaluateRangeOfMaterials(Evaluator& evaluator, Evaluation& evaluation);

/// What the standards' stretch becomes by dilution.
struct DilutedTop {
    double possible = stats::missing; ///< as far as nothing fails
    double shown = stats::missing;    ///< as far as precision and trueness pass
};

DilutedTop dilutedTop(Evaluator& evaluator, double top);
/// The levels that would show the declared end.
Text adviceOnDilution(Evaluator& evaluator, double top);

/// What both kinds of range record.
void recordLoq(Findings& found, Evaluator& evaluator);
void judgeDeclaredRange(Findings& found, const Inputs& inputs);
void judgeLoq(Findings& found, const Inputs& inputs);
void reserveAboutTrueness(Findings& found, Evaluator& evaluator);

void evaluateRange(Evaluator& evaluator, Evaluation& evaluation);
Text rangeConclusion(Page& page);
void describeRange(Page& page);
KeyFigures rangeKeyFigures(Page& page);
Requirements rangeRequirements(Page& page);

/// What the planned steps lack before a range from `low` to `high` can be claimed.
QList<Text> evidenceGaps(Evaluator& evaluator, double low, double high);

/// The ends of the measuring range, as far as it is declared; else of the declared one; none where there is
/// neither.
std::vector<double> rangeEnds(Evaluator& evaluator);
std::vector<double> rangeEndsOr(Evaluator& evaluator, const std::vector<double>& fallback);

} // namespace miara
