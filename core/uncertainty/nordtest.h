#pragma once

#include "core/uncertainty/offset.h"
#include "core/uncertainty/recovery.h"

// Nordtest TR 537. Everything is in per cent; with no true zero, in the result's unit.
namespace miara::uncertainty {

struct Nordtest {
    std::vector<double> biases{}; ///< per reference; what is left of them, where results are corrected
    double biasRms = stats::missing;
    double biasSd = stats::missing; ///< of the results of a single reference
    double uReference = stats::missing;
    double uCorrection = 0;
    double uBias = stats::missing;
    double u = stats::missing;
    double expanded = stats::missing;

    /// With the u and U that follow.
    void raiseBiasTo(double least, double withinLabCv);
};

/// The references' results are as measured. `correction` is the study's, or null where it makes none. Throws
/// NotCalculable.
Nordtest evaluateNordtest(const std::vector<RecoveryMaterial>& references, double withinLabCv,
                          const MeanRecovery* correction = nullptr);

/// For a quantity with no true zero. `correction` may be null. Throws NotCalculable.
Nordtest evaluateNordtestOfOffsets(const std::vector<RecoveryMaterial>& references, double withinLabSd,
                                   const MeanBias* correction);

} // namespace miara::uncertainty
