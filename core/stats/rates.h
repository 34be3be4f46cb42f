#pragma once

#include "core/stats/outcome.h"

// The share of results that are right.
namespace miara::stats {

/// Wilson's score interval, with the probability `tail` beyond each end. Its sd is not set.
Estimate wilsonInterval(double right, double tested, double tail);

/// Pass where the one-sided limit at 95 % reaches the claim, and Fail where the other one falls short of it.
Outcome judgeRate(double right, double tested, double claimed);

/// How many more results, all right, would make the claim pass. Missing for a claim of 1, which none can.
double moreToShowRate(double right, double tested, double claimed);

} // namespace miara::stats
