#include "core/uncertainty/top_down.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace miara::uncertainty {
namespace {

using stats::NotCalculable;
using stats::Reason;

std::size_t intervalOf(double level, double boundary) {
    return level < boundary ? 0 : 1;
}

/// Ranges are averaged (`power` 1); standard deviations are pooled as variances (`power` 2).
std::array<Pooled, 2> pool(const std::vector<SpreadAt>& groups, double boundary, double power) {
    std::array<double, 2> sums{};
    std::array<Pooled, 2> pooled{};
    for (const SpreadAt& group : groups) {
        const std::size_t i = intervalOf(group.mean, boundary);
        sums[i] += group.dof * std::pow(group.spread / (i == 0 ? 1 : group.mean), power);
        pooled[i].dof += group.dof;
    }
    for (std::size_t i = 0; i < 2; ++i)
        if (pooled[i].dof > 0)
            pooled[i].value = std::pow(sums[i] / pooled[i].dof, 1 / power);
    if (pooled[0].dof == 0 && pooled[1].dof > 0)
        pooled[0] = {pooled[1].value * boundary, pooled[1].dof, true};
    if (pooled[1].dof == 0 && pooled[0].dof > 0)
        pooled[1] = {pooled[0].value / boundary, pooled[0].dof, true};
    return pooled;
}

IntervalPrecision combinePrecision(const Pooled& range, const Pooled& repeatability, const Pooled& intermediate) {
    IntervalPrecision interval{range, repeatability, intermediate, intermediate.value};
    if (range.dof == 0)
        return interval;
    // Without s_r nothing is taken off s_I, which errs on the safe side.
    const double difference =
        stats::square(intermediate.value) - (repeatability.dof > 0 ? stats::square(repeatability.value) : 0);
    interval.negativeDifference = difference < 0;
    interval.precision = std::sqrt(stats::square(range.value / rangeOfDuplicates) + std::max(0.0, difference));
    return interval;
}

stats::Estimate recoveryOf(const RecoveryMaterial& material, const TopDown& result) {
    if (!(material.reference > 0))
        throw NotCalculable(Reason::ReferenceNotPositive);
    const bool spiked = material.native.n > 0;
    const auto varianceOfMean = [&](const stats::Summary& portion) {
        const std::size_t i = intervalOf(portion.mean, result.boundary);
        const IntervalPrecision& interval = result.intervals[i];
        const Pooled& spread =
            spiked && interval.repeatability.dof > 0 ? interval.repeatability : interval.intermediate;
        return stats::square(spread.value * (i == 0 ? 1 : portion.mean)) / portion.n;
    };
    const double recovery = (material.results.mean - (spiked ? material.native.mean : 0)) / material.reference;
    const double variance = varianceOfMean(material.results) + (spiked ? varianceOfMean(material.native) : 0);
    return {recovery, std::sqrt(variance + stats::square(recovery * material.uReference)) / material.reference};
}

stats::Test testCompatibility(const std::vector<stats::Estimate>& recoveries, double alpha) {
    double weights = 0;
    double weighted = 0;
    for (const stats::Estimate& each : recoveries) {
        weights += 1 / stats::square(each.sd);
        weighted += each.value / stats::square(each.sd);
    }
    double chiSquared = 0;
    for (const stats::Estimate& each : recoveries)
        chiSquared += stats::square((each.value - weighted / weights) / each.sd);
    return stats::chiSquaredTest(chiSquared, stats::count(recoveries) - 1, alpha);
}

} // namespace

ResultWithUncertainty TopDown::at(double measured) const {
    const double divisor = corrected ? recovery.value : 1;
    const double value = measured / divisor;
    const std::size_t i = intervalOf(measured, boundary);
    const double precision = intervals[i].precision * (i == 0 ? 1 / divisor : value);
    return {value, 2 * std::hypot(precision, value * relativeU), i};
}

TopDown evaluateTopDown(const TopDownData& data) {
    TopDown result{2 * data.loq};
    const auto ranges = pool(data.duplicates, result.boundary, 1);
    const auto repeatability = pool(data.repeatability, result.boundary, 2);
    const auto intermediate = pool(data.intermediate, result.boundary, 2);
    if (intermediate[0].dof == 0)
        throw NotCalculable(Reason::NoIntermediatePrecision);
    if (data.materials.empty())
        throw NotCalculable(Reason::NoRecovery);
    for (std::size_t i = 0; i < 2; ++i) {
        result.intervals[i] = combinePrecision(ranges[i], repeatability[i], intermediate[i]);
        if (result.intervals[i].precision == 0)
            throw NotCalculable(Reason::NoSpread);
    }

    std::vector<double> values;
    double variance = 0;
    for (const RecoveryMaterial& material : data.materials) {
        result.recoveries.push_back(recoveryOf(material, result));
        values.push_back(result.recoveries.back().value);
        variance += stats::square(result.recoveries.back().sd);
    }
    const stats::Summary summary = stats::summarise(values);
    if (!(summary.mean > 0))
        throw NotCalculable(Reason::MeanNotPositive);
    result.recovery = {summary.mean, std::sqrt(variance) / summary.n};
    result.recoverySpread = summary.sd;
    result.compatibility = testCompatibility(result.recoveries, data.alpha);
    const double bias = std::abs(1 - summary.mean);
    result.recoveryTest = stats::studentTest(bias / result.recovery.sd,
                                             std::min(intermediate[0].dof, intermediate[1].dof), data.alpha);

    const bool significant = result.recoveryTest.outcome == stats::Outcome::Fail || data.biasFoundElsewhere;
    result.corrected = significant && data.correct;
    result.uncorrectedBias = significant && !data.correct ? bias : 0;
    const double ofRecovery =
        std::hypot(result.recovery.sd, data.addRecoverySpread && summary.n > 1 ? summary.sd : 0);
    result.relativeU = std::hypot(ofRecovery / (result.corrected ? summary.mean : 1), result.uncorrectedBias,
                                  data.furtherRelative);
    return result;
}

Nordtest evaluateNordtest(const std::vector<RecoveryMaterial>& references, double withinLabCv) {
    if (references.empty())
        throw NotCalculable(Reason::NoRecovery);
    Nordtest result;
    std::vector<double> uncertainties;
    for (const RecoveryMaterial& material : references) {
        if (!(material.reference > 0))
            throw NotCalculable(Reason::ReferenceNotPositive);
        const double net = material.results.mean - (material.native.n > 0 ? material.native.mean : 0);
        result.biases.push_back(100 * (net / material.reference - 1));
        uncertainties.push_back(100 * material.uReference / material.reference);
    }
    result.biasRms = stats::rootMeanSquare(result.biases);
    result.uReference = stats::summarise(uncertainties).mean;
    double ofMean = 0;
    if (references.size() == 1) {
        const stats::Summary& results = references.front().results;
        if (results.n < 2)
            throw NotCalculable(Reason::TooFewPoints);
        result.biasSd = stats::coefficientOfVariation(results.sd, results.mean);
        ofMean = result.biasSd / std::sqrt(results.n);
    }
    result.uBias = std::hypot(result.biasRms, ofMean, result.uReference);
    result.u = std::hypot(withinLabCv, result.uBias);
    result.expanded = 2 * result.u;
    return result;
}

} // namespace miara::uncertainty
