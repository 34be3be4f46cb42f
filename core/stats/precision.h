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
    bool roundingAdded = false; ///< resolution²/12 is part of s_r²
};

/// One-way or nested analysis of variance of one level. No series or subseries may be empty. `resolution` is the
/// step in which the results were read, and may be missing.
Precision assessPrecision(const std::vector<Series>& series, double alpha, double resolution = missing);

/// Readings that scatter by less than half their step hide the error of rounding, whose variance is step²/12.
double withRounding(double sd, double resolution);

/// The lower end of its two-sided confidence interval.
double lowerLimitOfSd(double sd, double dof, double alpha);

/// Bartlett's test that the standard deviations are of one population.
Test bartlett(std::span<const Spread> spreads, double alpha);

/// Whether `sd` is significantly above `sigma`, by χ², one-sided. The statistic is s²/σ².
Test exceedsSigma(double sd, double dof, double sigma, double alpha);

} // namespace miara::stats
