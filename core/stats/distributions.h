#pragma once

#include "core/stats/outcome.h"

#include <functional>

// The only door to Boost.Math, which is slow to compile. Arguments outside a domain give `missing`.
namespace miara::stats {

double normalCdf(double z);
double normalQuantile(double p);

/// Infinite degrees of freedom give the normal distribution.
double studentQuantile(double p, double dof);
double studentCdf(double t, double dof);
/// Two-sided.
double studentCritical(double alpha, double dof);

double fisherCritical(double alpha, double dof1, double dof2);
double chiSquaredQuantile(double p, double dof);

/// Of "n over k".
double logOfChoices(double n, double k);
/// The probability of at most `events` in `trials`.
double binomialCdf(double events, double trials, double probability);

/// Each test passes when its statistic is not significant.
Test studentTest(double t, double dof, double alpha);
Test fisherTest(double f, double dof1, double dof2, double alpha);
Test chiSquaredTest(double chiSquared, double dof, double alpha);

Estimate withInterval(double value, double sd, double dof, double alpha);

/// A root of `function`, which must change sign between `low` and `high`.
double findRoot(const std::function<double(double)>& function, double low, double high);

} // namespace miara::stats
