#include "core/analyses/common/evidence.h"
#include "core/analyses/range/range.h"

#include <cmath>

// The ends of the range, and what must have been measured near them.
namespace miara {
namespace {

bool isPlanned(const Inputs& inputs, Evidence::Levels Evidence::*kind) {
    return std::ranges::any_of(analyses(), [&](const Analysis& each) {
        return each.evidence.*kind != nullptr && inputs.plans(each.step.id);
    });
}

Text lackOfPrecision(Evaluator& evaluator, double end) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> levels = precisionLevels(evaluator);
    const Text place = Text::brief(end, 4).withUnit(inputs.unit());
    if (inputs.onIntervalScale()) {
        const double reach = reachOnScale(inputs);
        if (std::ranges::any_of(levels, [=](const MeasuredLevel& level) {
                return stats::atMost(std::abs(level.level - end), reach);
            }))
            return {};
        return Text::tr("Precision has not been measured within %1 of the range's end at %2.")
            .arg(Text::brief(reach, 3).withUnit(inputs.unit()), place);
    }
    // A ratio to zero means nothing.
    const double reach = inputs.number(range::reachOfPrecision);
    if (!(end > 0) ||
        std::ranges::any_of(levels, [=](const MeasuredLevel& level) { return level.isNear(end, end, reach); }))
        return {};
    return Text::tr("Precision has not been measured within a factor of %1 of the range's end at %2.")
        .arg(Text::exact(reach), place);
}

Text lackOfTrueness(Evaluator& evaluator, double low, double high) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> levels = truenessLevels(evaluator);
    const Text top = Text::brief(high, 4).withUnit(inputs.unit());
    if (inputs.onIntervalScale()) {
        const double reach = reachOnScale(inputs);
        if (std::ranges::any_of(levels, [=](const MeasuredLevel& each) {
                return each.level >= low - reach && each.level <= high + reach;
            }))
            return {};
        return Text::tr("Trueness has not been measured between %1 and %2.").arg(Text::brief(low, 4), top);
    }
    const double beside = inputs.number(range::beside);
    if (std::ranges::any_of(levels, [=](const MeasuredLevel& level) { return level.isNear(low, high, beside); }))
        return {};
    return Text::tr("Trueness has not been measured between %1 and %2, or within a factor of %3 of them.")
        .arg(Text::brief(low, 4), top, Text::exact(beside));
}

} // namespace

QList<Text> evidenceGaps(Evaluator& evaluator, double low, double high) {
    const Inputs& inputs = evaluator.inputs();
    if (!(low < high))
        return {};
    QList<Text> gaps;
    for (const double end : {low, high})
        if (const Text gap = lackOfPrecision(evaluator, end);
            isPlanned(inputs, &Evidence::precisionLevels) && !gap.isEmpty())
            gaps << gap;
    const bool planned = isPlanned(inputs, &Evidence::truenessLevels);
    if (const Text gap = lackOfTrueness(evaluator, low, high); planned && !gap.isEmpty())
        gaps << gap;
    return gaps;
}

std::vector<double> rangeEnds(Evaluator& evaluator) {
    const RangeFound range = rangeOf(evaluator);
    const double low = std::fmax(range.low, range.declaredLow);
    const double high = std::fmin(range.high, range.declaredHigh);
    if (!std::isnan(range.low) && low < high && range::options(evaluator.inputs()).endsAsDeclared)
        return {low, high};
    if (!std::isnan(range.low))
        return {range.low, range.high};
    const std::vector<double> declared{evaluator.inputs().number(range::low),
                                       evaluator.inputs().number(range::high)};
    const bool usable =
        evaluator.inputs().onIntervalScale() ? declared[0] < declared[1] : declared[0] > 0 && declared[1] > 0;
    return usable ? declared : std::vector<double>();
}

std::vector<double> rangeEndsOr(Evaluator& evaluator, const std::vector<double>& fallback) {
    const std::vector<double> ends = rangeEnds(evaluator);
    return ends.empty() ? fallback : ends;
}

} // namespace miara
