#pragma once

#include "core/stats/summary.h"

namespace miara::stats {

struct GrubbsRule {
    double alpha = 0.05;
    bool oneSided = false;
};

struct Suspect {
    std::size_t index = 0;
    double statistic = missing;
    double critical = missing;
};

struct Grubbs {
    Test test{}; ///< of the more distant end, with every value in
    double low = missing;
    double high = missing;
    std::vector<Suspect> proposed{}; ///< in the order of removal
};

double grubbsCritical(double n, GrubbsRule rule);

/// `resolution` is one unit of the last typed digit.
Grubbs grubbs(Values values, double resolution, GrubbsRule rule);

/// One outcome for several groups: any failure fails, and groups too small to test do not count.
Test worstGrubbs(std::span<const Grubbs> groups);

/// Cochran's C of `variances` from `replicates` values each.
Test cochran(Values variances, double replicates, double alpha);

/// Levene's test about the medians, for groups of unequal size.
Test brownForsythe(const std::vector<std::vector<double>>& groups, double alpha);

} // namespace miara::stats
