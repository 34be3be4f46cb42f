#include "core/analyses/common/approach.h"
#include "core/analyses/common/evidence.h"
#include "core/analyses/range/range.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/stats/decimal.h"

#include <cmath>

namespace miara {

MeasuredSpan measuredSpanOf(const Findings& found) {
    return {found.value("measured.low"), found.value("measured.high"), found.value("correction"),
            found.has("blanks.sd")};
}

UncertaintyAt withinReach(const Inputs& inputs, const MeasuredSpan& span, double level, UncertaintyAt found) {
    if (!uncertainty::options(inputs).limitedReach)
        return found;
    const double measured = level / span.correction;
    const double nearest = std::fmin(std::fmax(measured, span.low), span.high);
    const double apart = stats::factorApart(measured, nearest) / strayOfAMean;
    found.extrapolated = apart > inputs.number(range::beside);
    // Below the lowest level, the blanks tell how much scatter is left.
    const bool supported = measured < nearest && span.hasBlanks;
    const double reach = inputs.number(range::reachOfPrecision) * std::max(span.correction, 1 / span.correction);
    return supported || stats::atMost(apart, reach) ? found : UncertaintyAt();
}

std::vector<double> rangeEndsOr(Evaluator& evaluator, const std::vector<double>& fallback) {
    const std::vector<double> ends = rangeEnds(evaluator);
    return ends.empty() ? fallback : ends;
}

Text roundedResult(double value, double expanded, const QString& unit) {
    const int places = stats::placesForDigits(expanded, 2);
    const Text both =
        expanded > 0 ? Text::notation("%1 ± %2").arg(Text::places(value, places), Text::places(expanded, places))
                     : Text::notation("%1 ± 0").arg(Text::digits(value, 6));
    return unit.isEmpty() ? both : Text::notation("(%1)").arg(both).withUnit(unit);
}

} // namespace miara
