#pragma once

#include "core/uncertainty/recovery.h"

// Nordtest TR 537. Everything is in per cent.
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

} // namespace miara::uncertainty
