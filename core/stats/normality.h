#pragma once

#include "core/stats/outcome.h"

#include <vector>

namespace miara::stats {

/// Expected normal order statistics by Blom's formula.
std::vector<double> normalScores(std::size_t n);

/// Shapiro-Wilk for 3 to 5000 values, after Royston (1995), Applied Statistics algorithm R94.
Test shapiroWilk(Values values, double alpha);

} // namespace miara::stats
