#pragma once

#include "core/stats/summary.h"

// The accuracy profile of the SFSTP (Hubert et al., parts II and III).
namespace miara::stats {

/// Mee's interval that is expected to hold the share β of future results.
struct ToleranceInterval {
    Reason reason = Reason::None; ///< why there is none
    double n = 0;
    double series = 0;
    double replicates = missing; ///< n₀ where the series differ in size
    double mean = missing;
    double repeatabilitySd = missing; ///< this and the next are missing with one result in each series
    double betweenSd = missing;
    double intermediateSd = missing;
    double u = missing;
    double dof = missing;
    double t = missing;
    bool pooled = false; ///< the variance between series came out negative
    bool unbalanced = false;
};

/// No series may be empty.
ToleranceInterval toleranceInterval(std::span<const Summary> series, double beta);

struct ProfilePoint {
    double reference = 0;
    double low = missing; ///< missing where the level has no interval; no line is drawn to such a level
    double high = missing;
};

struct ProfileStretch {
    double low = missing;
    double high = missing;
};

struct ProfileStretches {
    std::vector<ProfileStretch> valid{};
    std::vector<ProfileStretch> invalid{}; ///< what is in neither list is not known
};

/// The rising points, with those at one reference value joined into the interval that holds them all.
std::vector<ProfilePoint> envelopeOf(std::span<const ProfilePoint> points);

/// Where the lines between the rising points lie within reference·(1 ± `limit`), and where they do not.
ProfileStretches stretchesOf(std::span<const ProfilePoint> points, double limit);

} // namespace miara::stats
