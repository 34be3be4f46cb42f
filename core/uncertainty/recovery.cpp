#include "core/uncertainty/recovery.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace miara::uncertainty {
namespace {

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

double MeanRecovery::relativeU() const {
    return std::hypot(std::hypot(u, countedSpread) / divisor(), uncorrectedBias);
}

double coveringBias(double value, double precision, const MeanRecovery& mean, std::size_t material) {
    // With a bias this large, only one tail can miss.
    return std::abs(value * (mean.divisor() / mean.each[material].value - 1)) + 1.645 * precision;
}

MeanRecovery meanRecovery(std::vector<stats::Estimate> recoveries, double dof, const RecoveryRules& rules) {
    if (recoveries.empty())
        throw stats::NotCalculable(stats::Reason::NoRecovery);
    MeanRecovery mean{std::move(recoveries)};
    std::vector<double> values;
    double variance = 0;
    for (const stats::Estimate& each : mean.each) {
        values.push_back(each.value);
        variance += stats::square(each.sd);
    }
    const stats::Summary summary = stats::summarise(values);
    if (!(summary.mean > 0))
        throw stats::NotCalculable(stats::Reason::MeanNotPositive);
    mean.value = summary.mean;
    mean.u = std::sqrt(variance) / summary.n;
    mean.spread = summary.sd;
    mean.dof = dof;
    mean.compatibility = testCompatibility(mean.each, rules.alpha);
    mean.differ = rules.spreadIfTheyDiffer && mean.compatibility.outcome == stats::Outcome::Fail;
    // Single results have no uncertainty of their own, and only their spread tells how well the mean is known.
    const bool untestable =
        summary.n > 1 && mean.compatibility.outcome == stats::Outcome::NotApplicable && rules.spreadIfTheyDiffer;
    if (mean.differ || untestable) {
        mean.u = std::fmax(mean.u, summary.sd / std::sqrt(summary.n));
        mean.dof = summary.n - 1;
    }
    const double bias = std::abs(1 - mean.value);
    mean.test = stats::studentTest(bias / mean.u, mean.dof, rules.alpha);
    // Results that all read the same have no t, yet any bias in them is certain.
    mean.significant =
        mean.test.outcome == stats::Outcome::Fail || rules.biasFoundElsewhere || (mean.u == 0 && bias > 1e-12);
    mean.corrected = mean.significant && rules.correct;
    mean.uncorrectedBias = mean.significant && !rules.correct ? bias : 0;
    if (summary.n > 1 && (mean.differ || untestable || rules.spreadAlways))
        mean.countedSpread = summary.sd;
    return mean;
}

} // namespace miara::uncertainty
