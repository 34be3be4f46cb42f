#pragma once

#include "core/stats/regression.h"

namespace miara::stats {

struct DurbinWatson {
    Test test{}; ///< p is for positive autocorrelation
    double lower = missing;
    double upper = missing;
    bool approximate = false; ///< normal approximation, for long series
};

/// Of the fit's residuals in their given order.
DurbinWatson durbinWatson(const Fit& fit, double alpha);

} // namespace miara::stats
