#pragma once

#include "core/stats/summary.h"

// Colony counts and their uncertainty (ISO 19036, ISO 29201). Every uncertainty is of the decimal logarithm.
namespace miara::stats {

struct Plate {
    double amount = 0; ///< of the sample that is on it: volume × dilution
    double colonies = 0;
    double tested = 0; ///< for confirmation
    double confirmed = 0;
};

struct ColonyCount {
    double colonies = 0;
    double amount = 0;
    double tested = 0;
    double confirmed = 0;
    double agreement = 1; ///< the probability of plates that are so far from proportion, by chance alone

    /// Per unit of the amounts. Zero where no colony was found, or none confirmed.
    [[nodiscard]] double value() const { return colonies / amount * (tested > 0 ? confirmed / tested : 1); }
    /// What one colony would have given, or one that was confirmed.
    [[nodiscard]] double valueOfOne() const { return (tested > 0 ? colonies / tested : 1) / amount; }
};

ColonyCount countOfPlates(std::span<const Plate> plates);

/// No colony counts as one.
double poissonUncertainty(double colonies);
/// Zero where none was tested. None confirmed counts as one.
double confirmationUncertainty(double confirmed, double tested);

/// What a study of duplicates says of every later count.
struct CountUncertainty {
    double technical = missing; ///< s_IR; or u_o, which is s_IR less the duplicates' own Poisson scatter
    double matrix = 0;
    /// Only for u_o: the s that it was taken from, and its degrees of freedom.
    double unreduced = missing;
    double dof = missing;

    [[nodiscard]] double combined(double ofDistribution, double ofConfirmation = 0) const;
    /// 2 for s_IR. A difference of variances is known less well, so u_o takes t by Satterthwaite, up to 3.
    [[nodiscard]] double coverage(double combinedUncertainty) const;
    [[nodiscard]] double expanded(double ofDistribution, double ofConfirmation = 0) const;
};

} // namespace miara::stats
