#pragma once

#include "core/uncertainty/shared_day.h"

// The mean recovery of several materials, and the one decision on correcting results for it.
namespace miara::uncertainty {

struct RecoveryRules {
    double alpha = 0.05;
    bool correct = true; ///< for a mean recovery that differs significantly from 1
    bool spreadIfTheyDiffer = true;
    bool spreadAlways = false;
    bool biasFoundElsewhere = false; ///< significant, whatever the test here says
    bool relativeT = false;          ///< t divides by u(R)/R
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
    double days = stats::missing;    ///< D, where a day's error is counted
    double uOfDays = stats::missing; ///< s_L/√D
    /// The mean is more than 2·u from 1, but too few days were measured for t to confirm it. It joins U all the
    /// same.
    bool unconfirmed = false;
    Variance variance{}; ///< u² and the counted spread's square

    /// What results as measured are divided by.
    [[nodiscard]] double divisor() const { return corrected ? value : 1; }
    /// u′: what recovery adds to the relative uncertainty of a result as it is reported.
    [[nodiscard]] double relativeU() const;
};

/// χ², that the estimates differ by no more than their uncertainties explain.
stats::Test testCompatibility(const std::vector<stats::Estimate>& recoveries, double alpha);

/// The U that holds the truth 95 times in 100 for a result, as reported, whose own recovery is that of one
/// material.
double coveringBias(double value, double precision, const MeanRecovery& mean, std::size_t material);

/// `dof` is that of the recoveries' own uncertainties. Throws NotCalculable.
MeanRecovery meanRecovery(std::vector<stats::Estimate> recoveries, double dof, const RecoveryRules& rules);
/// With the error that the results of a day share. Throws NotCalculable.
MeanRecovery meanRecovery(std::span<const MaterialError> recoveries, const RecoveryRules& rules);

} // namespace miara::uncertainty
