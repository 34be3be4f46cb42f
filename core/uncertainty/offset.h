#pragma once

#include "core/uncertainty/shared_day.h"

// Bias and uncertainty of a quantity with no true zero, such as °C or pH. Everything is in the result's unit.
namespace miara::uncertainty {

struct MeanBias {
    std::vector<double> each{}; ///< bᵢ = x̄ − μ
    double value = stats::missing;
    double subtracted = 0;              ///< from every result
    double rms = stats::missing;        ///< of what is left of the biases
    double uReference = stats::missing; ///< the root mean square of u(μᵢ)
    /// Of one material's mean, s/√n; or where the mean bias is subtracted, its error from replicates and days.
    double uMean = 0;

    /// Level as measured and what is left of its bias, rising. Empty unless χ² finds that the biases differ.
    std::vector<std::pair<double, double>> differing{};

    /// The U that holds the truth 95 times in 100 where the biases differ: many good materials dilute their root
    /// mean square, but do not mend the one that is off. Zero where they agree.
    [[nodiscard]] double covering(double measured, double precision) const;
    /// What the bias adds to the standard uncertainty of a result as it is reported.
    [[nodiscard]] double u() const;
};

/// `scatter` may be null. Throws NotCalculable.
MeanBias meanBias(std::span<const RecoveryMaterial> materials, const ScatterByLevel* scatter, bool subtract,
                  double alpha);

struct OffsetAt {
    double value = stats::missing; ///< less the bias, where that is subtracted
    double precision = stats::missing;
    Variance variance{};
    double k = 2;
    double expanded = stats::missing;
    bool raisedToLevel = false; ///< U is twice the s_I of a level nearby
    bool raisedToBias = false;  ///< U is that which covers the bias at this level
};

/// U = k·√(s_I² + mean(bᵢ²) + mean(u(μᵢ)²)).
struct OffsetUncertainty {
    ScatterByLevel scatter;
    MeanBias bias{};
    double duplicates = 0; ///< the standard deviation that duplicates of real samples show
    bool fixedK = false;

    [[nodiscard]] OffsetAt at(double measured) const;
};

} // namespace miara::uncertainty
