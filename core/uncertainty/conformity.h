#pragma once

#include "core/stats/outcome.h"

namespace miara::uncertainty {

/// The first three are of ILAC G8.
enum class DecisionRule {
    SimpleAcceptance,
    GuardBand,
    FourOutcomes,
    BeyondDoubt,   ///< a result fails only if it is outside the limits by more than the guard band
    DecisionLimit, ///< a result fails from CCα on (Regulation 2021/808, Article 5)
};
enum class Decision { Pass, ConditionalPass, ConditionalFail, Fail };

struct Specification {
    double lower = stats::missing; ///< either limit may be missing
    double upper = stats::missing;
    DecisionRule rule = DecisionRule::SimpleAcceptance;
    double guardBand = 0;
    double decisionLimit = stats::missing; ///< CCα

    [[nodiscard]] bool usesGuardBand() const {
        return rule != DecisionRule::SimpleAcceptance && rule != DecisionRule::DecisionLimit;
    }
};

struct Conformity {
    Decision decision = Decision::Fail;
    double probability = stats::missing; ///< that the true value is within the limits, for a normal distribution
};

Conformity decideConformity(double result, double u, const Specification& specification);

} // namespace miara::uncertainty
