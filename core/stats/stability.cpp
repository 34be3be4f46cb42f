#include "core/stats/stability.h"

#include "core/stats/distributions.h"
#include "core/stats/regression.h"

#include <algorithm>
#include <cmath>

namespace miara::stats {

StorageTrend trendOf(Values times, Values means, double alpha) {
    if (times.size() < 2)
        return {.test = notApplicable(Reason::TooFewPoints)};
    const Fit fit = fitCurve(times, means, Curve::Line);
    StorageTrend trend{.slope = {fit.coefficients[1]}, .intercept = fit.coefficients[0], .dof = count(times) - 2};
    // What is left about an exact line is the arithmetic's own noise.
    const bool exact = !(fit.residualSd > 1e-12 * rootMeanSquare(means));
    if (trend.dof < 1 || exact) {
        trend.test = notApplicable(trend.dof < 1 ? Reason::TooFewPoints : Reason::PerfectFit);
        return trend;
    }
    trend.residualSd = fit.residualSd;
    trend.slope = withInterval(fit.coefficients[1], fit.sd[1], trend.dof, alpha);
    trend.test = studentTest(trend.slope.value / trend.slope.sd, trend.dof, alpha);
    return trend;
}

double StorageScatter::halfWidth(double n, double nBase, double alpha) const {
    if (reason != Reason::None)
        return missing;
    const double means = std::isinf(nBase) ? 1 : 2;
    const double own = studentCritical(alpha, dof) * sd * std::sqrt(ofMeans ? means : 1 / n + 1 / nBase);
    const double z = studentCritical(alpha, infinite);
    // Close replicates must not hide the scatter from one day to the next.
    return std::fmax(std::hypot(own, z * ofDays * std::sqrt(means)), z * between * std::sqrt(means));
}

StorageScatter scatterOf(Values times, std::span<const Summary> results, std::size_t steady) {
    std::vector<double> means;
    double squares = 0;
    double dof = 0;
    for (const Summary& each : results) {
        means.push_back(each.mean);
        squares += each.sumOfSquares;
        dof += each.n - 1;
    }
    const StorageTrend line = trendOf(times.first(steady), Values(means).first(steady), 0.05);
    const double within = std::sqrt(squares / dof);
    const bool replicated = within > 1e-12 * rootMeanSquare(means);
    if (std::isfinite(line.residualSd) && (!replicated || line.dof > dof))
        return {.sd = line.residualSd, .dof = line.dof, .ofMeans = true};
    if (replicated)
        return {.sd = within, .dof = dof, .between = line.residualSd};
    return {.reason = dof > 0 || line.dof > 0 ? Reason::NoSpread : Reason::NeedsReplicates};
}

} // namespace miara::stats
