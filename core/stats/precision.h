#pragma once

#include "core/stats/outliers.h"

namespace miara::stats {

/// r = 2.8·s_r (ISO 5725-6).
inline constexpr double limitFactor = 2.8;

/// The results of one series, by subseries (day, run). Without subseries there is one.
using Series = std::vector<std::vector<double>>;

struct Spread {
    double sd = missing;
    double dof = missing;
    double low = missing;
    double high = missing;
};

struct Precision {
    double n = 0;
    double mean = missing;
    std::vector<Summary> series{};
    bool nested = false;
    AnovaRow between{};
    AnovaRow subseries{};
    AnovaRow within{};
    Test seriesEffect{};
    double effectiveSize = missing; ///< n₀
    Spread repeatability{};
    Spread intermediate{};
    double betweenSd = missing;
    double subseriesSd = missing;
    bool betweenSetToZero = false;
    bool subseriesSetToZero = false;
    Test cochran{};
    bool unequalSizes = false;
};

/// One-way or nested analysis of variance of one level. No series or subseries may be empty.
Precision assessPrecision(const std::vector<Series>& series, double alpha);

} // namespace miara::stats
