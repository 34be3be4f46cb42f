#pragma once

#include "core/report/analysis.h"
#include "core/stats/measuring_range.h"

namespace miara {

struct RangeDetail {
    stats::MeasuringRange range{};
    bool calibrated = false;
    bool lowIsReach = false; ///< the end is as far as precision speaks for
    bool highIsReach = false;
    bool unsupported = false; ///< standards pass, but nothing else that was measured near them does
};

namespace range {

inline constexpr StepName<RangeDetail> step(u"range");

inline constexpr NumberSetting low(u"range.low");
inline constexpr NumberSetting high(u"range.high");
inline constexpr PositiveSetting tolerance(u"range.tolerance");
inline constexpr PositiveSetting toleranceLowest(u"range.tolerance_lowest");
inline constexpr PositiveSetting reachOfPrecision(u"safeguard.range_evidence.precision");
inline constexpr PositiveSetting beside(u"safeguard.range_evidence.beside");

Analysis analysis();

} // namespace range

/// What other analyses take from this one. All is missing where the plan leaves it out.
struct RangeFound {
    double low = stats::missing;
    double high = stats::missing;
    double declaredLow = stats::missing;
    double declaredHigh = stats::missing;
};

RangeFound rangeOf(Evaluator& evaluator);

void evaluateRange(Evaluator& evaluator, Evaluation& evaluation);
Text rangeConclusion(Page& page);
void describeRange(Page& page);
KeyFigures rangeKeyFigures(Page& page);
Requirements rangeRequirements(Page& page);

} // namespace miara
