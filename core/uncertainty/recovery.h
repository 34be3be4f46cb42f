#pragma once

#include "core/stats/summary.h"

// The mean recovery of several materials, and the one decision on correcting results for it.
namespace miara::uncertainty {

struct RecoveryMaterial {
    stats::Summary results{};
    stats::Summary native{}; ///< empty without native analyte
    double reference = 0;
    double uReference = 0;
};

struct RecoveryRules {
    double alpha = 0.05;
    bool correct = true; ///< for a mean recovery that differs significantly from 1
    bool spreadIfTheyDiffer = true;
    bool spreadAlways = false;
    bool biasFoundElsewhere = false; ///< significant, whatever the test here says
};

struct MeanRecovery {
    std::vector<stats::Estimate> each{};
    double value = stats::missing;
    double u = stats::missing;      ///< missing for a single result of a single material
    double spread = stats::missing; ///< s(Rᵢ)
    double dof = stats::missing;
    stats::Test test{};
    stats::Test compatibility{};
    bool differ = false; ///< and so their spread counts, with N − 1 degrees of freedom
    bool significant = false;
    bool corrected = false;
    double countedSpread = 0;
    double uncorrectedBias = 0;

    /// What results as measured are divided by.
    [[nodiscard]] double divisor() const { return corrected ? value : 1; }
    /// u′: what recovery adds to the relative uncertainty of a result as it is reported.
    [[nodiscard]] double relativeU() const;
};

/// The U that holds the truth 95 times in 100 for a result, as reported, whose own recovery is that of one
/// material.
double coveringBias(double value, double precision, const MeanRecovery& mean, std::size_t material);

/// `dof` is that of the recoveries' own uncertainties. Throws NotCalculable.
MeanRecovery meanRecovery(std::vector<stats::Estimate> recoveries, double dof, const RecoveryRules& rules);

} // namespace miara::uncertainty
