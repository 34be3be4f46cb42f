#include "core/uncertainty/recovery.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace miara::uncertainty {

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

namespace {

/// All but u and what follows from it. Returns whether the recoveries' spread must tell how well their mean is
/// known.
bool compareRecoveries(MeanRecovery& mean, const RecoveryRules& rules) {
    if (mean.each.empty())
        throw stats::NotCalculable(stats::Reason::NoRecovery);
    std::vector<double> values;
    std::ranges::transform(mean.each, std::back_inserter(values), &stats::Estimate::value);
    const stats::Summary summary = stats::summarise(values);
    if (!(summary.mean > 0))
        throw stats::NotCalculable(stats::Reason::MeanNotPositive);
    mean.value = summary.mean;
    mean.spread = summary.sd;
    mean.compatibility = testCompatibility(mean.each, rules.alpha);
    mean.differ = rules.spreadIfTheyDiffer && mean.compatibility.outcome == stats::Outcome::Fail;
    // Single results have no uncertainty of their own.
    const bool untestable =
        summary.n > 1 && mean.compatibility.outcome == stats::Outcome::NotApplicable && rules.spreadIfTheyDiffer;
    if (summary.n > 1 && (mean.differ || untestable || rules.spreadAlways))
        mean.countedSpread = summary.sd;
    return mean.differ || untestable;
}

void decideOnCorrection(MeanRecovery& mean, const RecoveryRules& rules) {
    const double bias = std::abs(1 - mean.value);
    mean.test = stats::studentTest(bias / (rules.relativeT ? mean.u / mean.value : mean.u), mean.dof, rules.alpha);
    // Results that all read the same have no t, yet any bias in them is certain.
    mean.significant =
        mean.test.outcome == stats::Outcome::Fail || rules.biasFoundElsewhere || (mean.u == 0 && bias > 1e-12);
    mean.corrected = mean.significant && rules.correct;
    mean.uncorrectedBias = mean.significant && !rules.correct ? bias : 0;
}

} // namespace

double MeanRecovery::relativeU() const {
    return std::hypot(std::hypot(u, countedSpread) / divisor(), uncorrectedBias);
}

double coveringBias(double value, double precision, const MeanRecovery& mean, std::size_t material) {
    // With a bias this large, only one tail can miss.
    return std::abs(value * (mean.divisor() / mean.each[material].value - 1)) + 1.645 * precision;
}

MeanRecovery meanRecovery(std::vector<stats::Estimate> recoveries, double dof, const RecoveryRules& rules) {
    MeanRecovery mean{std::move(recoveries)};
    const bool bySpread = compareRecoveries(mean, rules);
    const double count = stats::count(mean.each);
    double variance = 0;
    for (const stats::Estimate& each : mean.each)
        variance += stats::square(each.sd);
    mean.u = std::sqrt(variance) / count;
    mean.dof = dof;
    if (bySpread) {
        mean.u = std::fmax(mean.u, mean.spread / std::sqrt(count));
        mean.dof = count - 1;
    }
    mean.variance.add(stats::square(mean.u) + stats::square(mean.countedSpread), mean.dof);
    decideOnCorrection(mean, rules);
    return mean;
}

MeanRecovery meanRecovery(std::span<const MaterialError> recoveries, const RecoveryRules& rules) {
    MeanRecovery mean{withoutSharedError(recoveries)};
    const bool bySpread = compareRecoveries(mean, rules);
    const double count = stats::count(recoveries);
    const Variance shared = sharedVariance(recoveries);
    Variance ofMean = ownVariance(recoveries);
    const double ofSpread = bySpread ? std::max(ofMean.value(), stats::square(mean.spread) / count) : 0;
    // s(Rᵢ) is one estimate, whether it stands for the mean's error or for a sample's own recovery.
    mean.variance = Variance(bySpread ? Variance() : ofMean)
                        .add(ofSpread + stats::square(mean.countedSpread), count - 1)
                        .add(shared);
    if (bySpread)
        ofMean = Variance().add(ofSpread, count - 1);
    ofMean.add(shared);
    mean.u = ofMean.sd();
    mean.dof = ofMean.dof();
    mean.days = effectiveDays(recoveries);
    mean.uOfDays = shared.sd();
    decideOnCorrection(mean, rules);
    mean.unconfirmed = !mean.significant && std::abs(1 - mean.value) > 2 * mean.u;
    if (mean.unconfirmed)
        mean.uncorrectedBias = std::abs(1 - mean.value);
    return mean;
}

} // namespace miara::uncertainty
