#pragma once

#include "core/stats/summary.h"

namespace miara::stats {

/// The straight line through the mean of each time. Replicates of one day are not independent (ISO Guide 35).
struct StorageTrend {
    Estimate slope{};
    double intercept = missing;
    double residualSd = missing;
    double dof = 0;
    Test test{}; ///< of the slope against zero
};

/// The times must differ.
StorageTrend trendOf(Values times, Values means, double alpha);

/// How well the mean of one time is known.
struct StorageScatter {
    double sd = missing; ///< of one result; of one mean where `ofMeans`
    double dof = 0;
    bool ofMeans = false;     ///< from the means about their line, for want of replicates
    double between = missing; ///< of the means about their line, where there are four or more
    Reason reason = Reason::None;
    double ofDays = 0; ///< the s between the days of analysis, where it is known from elsewhere

    /// Of the interval of a mean of `n` results less one of `nBase`, which is infinite for a nominal value.
    [[nodiscard]] double halfWidth(double n, double nBase, double alpha) const;
};

/// Only the first `steady` times give the scatter about the line, since a sample that has changed need not follow
/// it.
StorageScatter scatterOf(Values times, std::span<const Summary> results, std::size_t steady);

} // namespace miara::stats
