#include "core/stats/outliers.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace miara::stats {
namespace {

/// With all others equal the statistic is at its maximum, however close the suspect is.
bool throughRoundingAlone(Values sorted, bool suspectIsHigh, double resolution) {
    const Values others = suspectIsHigh ? sorted.first(sorted.size() - 1) : sorted.subspan(1);
    return others.front() == others.back() && sorted.back() - sorted.front() <= 2.01 * resolution;
}

std::vector<std::size_t> risingOrder(Values values) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return values[i]; });
    return order;
}

/// The summary without `value`. Updating keeps a long run of outliers linear in time.
Summary withoutValue(const Summary& all, double value, Values rest) {
    const double n = all.n - 1;
    const double squares = all.sumOfSquares - square(value - all.mean) * all.n / n;
    if (rest.size() < 1000 || squares < all.sumOfSquares * 0.9)
        return summarise(rest);
    return {n, all.mean - (value - all.mean) / n, squares, std::sqrt(squares / (n - 1))};
}

} // namespace

double grubbsCritical(double n, GrubbsRule rule) {
    // t² at 1 − a equals F(1, ν) at 1 − 2a.
    const double tSquared = fisherCritical((rule.oneSided ? 2 : 1) * rule.alpha / n, 1, n - 2);
    return (n - 1) / std::sqrt(n) * std::sqrt(tSquared / (n - 2 + tSquared));
}

Grubbs grubbs(Values values, double resolution, GrubbsRule rule) {
    if (values.size() < 3)
        return {notApplicable(Reason::NeedsReplicates)};
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    std::vector<std::size_t> order; // needed only to name an outlier

    Grubbs result{notApplicable(Reason::NoSpread)};
    Values left = sorted;
    Summary summary = summarise(left);
    while (left.size() >= 3 && left.front() < left.back()) {
        const double low = (summary.mean - left.front()) / summary.sd;
        const double high = (left.back() - summary.mean) / summary.sd;
        const double critical = grubbsCritical(summary.n, rule);
        const bool isHigh = high >= low;
        Test test{passIf(std::max(low, high) <= critical), Reason::None, std::max(low, high), critical};
        if (test.outcome == Outcome::Fail && throughRoundingAlone(left, isHigh, resolution))
            test = {Outcome::Inconclusive, Reason::RoundingOnly, test.statistic, critical};
        if (left.size() == sorted.size())
            result = {test, low, high};
        if (test.outcome != Outcome::Fail)
            break;
        if (order.empty())
            order = risingOrder(values);
        const auto position =
            static_cast<std::size_t>(left.data() - sorted.data()) + (isHigh ? left.size() - 1 : 0);
        result.proposed.push_back({order[position], test.statistic, critical});
        left = isHigh ? left.first(left.size() - 1) : left.subspan(1);
        summary = withoutValue(summary, sorted[position], left);
    }
    return result;
}

Test worstGrubbs(std::span<const Grubbs> groups) {
    const auto rank = [](const Test& test) {
        const int severity = test.outcome == Outcome::Fail           ? 3
                             : test.outcome == Outcome::Inconclusive ? 2
                             : test.outcome == Outcome::Pass         ? 1
                                                                     : 0;
        return std::pair(severity, severity > 0 ? test.statistic / test.critical : 0.0);
    };
    const auto worst = std::ranges::max_element(groups, {}, [&](const Grubbs& group) { return rank(group.test); });
    return worst == groups.end() ? notApplicable(Reason::NeedsReplicates) : worst->test;
}

Test cochran(Values variances, double replicates, double alpha) {
    if (variances.size() < 2 || replicates < 2)
        return notApplicable(Reason::NeedsReplicates);
    const double total = std::accumulate(variances.begin(), variances.end(), 0.0);
    if (!(total > 0))
        return notApplicable(Reason::NoSpread);
    const double k = count(variances);
    const double c = std::ranges::max(variances) / total;
    const double critical =
        1 / (1 + (k - 1) / fisherCritical(alpha / k, replicates - 1, (k - 1) * (replicates - 1)));
    return {passIf(c < critical), Reason::None, c, critical};
}

Test brownForsythe(const std::vector<std::vector<double>>& groups, double alpha) {
    // Two values lie equally far from their median, so duplicates alone leave no error term.
    if (groups.size() < 2 || std::ranges::all_of(groups, [](const auto& group) { return group.size() < 3; }))
        return notApplicable(Reason::NeedsReplicates);
    std::vector<Summary> distances;
    for (std::vector<double> group : groups) {
        const double centre = median(group);
        for (double& value : group)
            value = std::abs(value - centre);
        distances.push_back(summarise(group));
    }
    const OneWayAnova anova = oneWayAnova(distances);
    if (anova.within.ss <= 1e-20 * anova.between.ss)
        return notApplicable(Reason::NoSpread);
    return fisherTest(anova.between.ms() / anova.within.ms(), anova.between.dof, anova.within.dof, alpha);
}

} // namespace miara::stats
