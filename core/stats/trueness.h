#pragma once

#include "core/stats/summary.h"

namespace miara::stats {

struct AoacLimits {
    double low = missing; ///< recovery, per cent
    double high = missing;
    double cv = missing;
};

/// AOAC Official Methods of Analysis, Appendix F. Between its columns the lower mass fraction's apply.
AoacLimits aoacLimits(double massFraction);

/// In per cent; missing unless 0 < massFraction ≤ 1.
double horwitzCv(double massFraction);

struct Recovery {
    Estimate recovery{}; ///< sd is u(RR)
    double bias = missing;
    double biasPercent = missing;
    double cv = missing;
    Test t{};
    Test aoac{};
    AoacLimits limits{};
};

/// `native` is the background or the unspiked sample, and may be empty. `massFraction` is that of the reference.
Recovery assessRecovery(const Summary& results, const Summary& native, double reference, double uReference,
                        double massFraction, double alpha);

/// Either uncertainty may be missing.
struct StatedValue {
    double value = missing;
    double u = missing;
    double expanded = missing;
};

struct ProficiencyScores {
    double z = missing;
    double zPrime = missing;
    double zeta = missing;
    double en = missing;
    bool byZPrime = false;
    Outcome outcome = Outcome::NotApplicable; ///< inconclusive is "questionable"
};

/// ISO 13528. σ_pt may be missing. With `allowZPrime`, z′ decides in place of z where u(assigned) > 0.3·σ_pt.
ProficiencyScores scoreProficiency(const StatedValue& result, const StatedValue& assigned, double sigma,
                                   bool allowZPrime = false);

} // namespace miara::stats
