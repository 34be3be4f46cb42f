#pragma once

#include "core/stats/summary.h"

namespace miara::stats {

/// The differences between which 95 % of samples lie, each with its own confidence interval.
struct Agreement {
    Estimate lower{};
    Estimate upper{};
};

/// Bland and Altman, Statistical Methods in Medical Research 8 (1999) 135, section 2.2.
Agreement limitsOfAgreement(const Summary& differences, double alpha);

} // namespace miara::stats
