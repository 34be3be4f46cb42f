#include "core/analyses/common/evidence.h"

#include "core/analyses/compare/compare.h"
#include "core/analyses/interlaboratory/interlaboratory.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/trueness.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

namespace miara {

bool MeasuredLevel::isNear(double low, double high, double factor) const {
    return stats::atMost(stats::factorApart(level, std::clamp(level, low, std::max(low, high))),
                         factor * (nominal ? 1 : sameLevelFactor));
}

double reachOnScale(const Inputs& inputs, double low, double high) {
    const double declared = inputs.number(range::high) - inputs.number(range::low);
    return (declared > 0 ? declared : high - low) / 4;
}

QList<MeasuredLevel> precisionLevels(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (!std::isnan(level.mean))
            levels << MeasuredLevel{level.level(), !std::isnan(level.nominal), level.verdict};
    return levels;
}

QList<MeasuredLevel> truenessLevels(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const TruenessAt& level : truenessOf(evaluator))
        if (!std::isnan(level.level))
            levels << MeasuredLevel{level.level, true, level.verdict};
    const ComparisonFound comparison = comparisonOf(evaluator);
    for (const double level : {comparison.lowest, comparison.mean, comparison.highest})
        if (!std::isnan(level))
            levels << MeasuredLevel{level, true, comparison.verdict};
    for (const RoundFound& round : roundsOf(evaluator))
        levels << MeasuredLevel{round.assigned, true, round.outcome};
    return levels;
}

namespace {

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
        if (const Text gap = lackOfPrecision(evaluator, end); inputs.plans(precision::step) && !gap.isEmpty())
            gaps << gap;
    const bool planned =
        inputs.plans(trueness::step) || inputs.plans(compare::step) || inputs.plans(interlaboratory::step);
    if (const Text gap = lackOfTrueness(evaluator, low, high); planned && !gap.isEmpty())
        gaps << gap;
    return gaps;
}

std::vector<uncertainty::SpreadAt> spreadsSeen(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (const uncertainty::SpreadAt spread =
                std::isnan(level.sI) ? level.repeatability() : level.intermediate();
            !std::isnan(spread.spread))
            seen.push_back(spread);
    for (const Material& material : materialsWithRecovery(evaluator))
        if (const stats::Summary& results = material.summary.results; results.n > 1)
            seen.push_back({results.mean, results.sd, results.n - 1});
    return seen;
}

std::vector<uncertainty::SpreadAt> everySpreadSeen(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen = spreadsSeen(evaluator);
    if (!evaluator.inputs().hasRows(topDown::data))
        return seen;
    try {
        const uncertainty::TopDownData& data = topDownDataOf(evaluator).data;
        for (const std::vector<uncertainty::SpreadAt>& more : {data.intermediate, pooledDuplicates(data)})
            seen.insert(seen.end(), more.begin(), more.end());
    } catch (const Problem&) { // The top-down step reports it.
    }
    return seen;
}

double leastSpreadAt(Evaluator& evaluator, double level) {
    const double alpha = evaluator.inputs().alpha();
    if (evaluator.inputs().onIntervalScale()) {
        // Nothing tells how s changes along such a scale, so only the nearest level speaks.
        const std::vector<uncertainty::SpreadAt> all = everySpreadSeen(evaluator);
        const auto apart = [=](const uncertainty::SpreadAt& seen) { return std::abs(seen.mean - level); };
        const double nearest = all.empty() ? 0 : apart(std::ranges::min(all, {}, apart));
        double least = 0;
        for (const uncertainty::SpreadAt& seen : all)
            if (apart(seen) <= nearest + reachOnScale(evaluator.inputs()) / 2)
                least = std::fmax(least, lowerLimit(seen, alpha));
        return least;
    }
    double least = std::fmax(0, lowerLimit(limitsOf(evaluator).blanks, alpha));
    for (const uncertainty::SpreadAt& seen : everySpreadSeen(evaluator)) {
        // Nearby, the CV is the same. Farther off, s does not fall as the level rises, and the CV does not rise.
        const double ratio = std::abs(level / seen.mean);
        least = std::fmax(least, lowerLimit(seen, alpha) * (ratio <= 2 ? ratio : 1));
    }
    return least;
}

std::vector<double> rangeEnds(Evaluator& evaluator) {
    const RangeFound range = rangeOf(evaluator);
    const double low = std::fmax(range.low, range.declaredLow);
    const double high = std::fmin(range.high, range.declaredHigh);
    if (!std::isnan(range.low) && low < high && uncertainty::options(evaluator.inputs()).targetInEveryBand)
        return {low, high};
    if (!std::isnan(range.low))
        return {range.low, range.high};
    const std::vector<double> declared{evaluator.inputs().number(range::low),
                                       evaluator.inputs().number(range::high)};
    const bool usable =
        evaluator.inputs().onIntervalScale() ? declared[0] < declared[1] : declared[0] > 0 && declared[1] > 0;
    return usable ? declared : std::vector<double>();
}

} // namespace miara
