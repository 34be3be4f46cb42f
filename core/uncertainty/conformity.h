#pragma once

#include "core/stats/outcome.h"

namespace miara::uncertainty {

/// ILAC G8.
enum class DecisionRule { SimpleAcceptance, GuardBand, FourOutcomes };
enum class Decision { Pass, ConditionalPass, ConditionalFail, Fail };

struct Specification {
    double lower = stats::missing; ///< either limit may be missing
    double upper = stats::missing;
    DecisionRule rule = DecisionRule::SimpleAcceptance;
    double guardBand = 0;
};

struct Conformity {
    Decision decision = Decision::Fail;
    double probability = stats::missing; ///< that the true value is within the limits, for a normal distribution
};

Conformity decideConformity(double result, double u, const Specification& specification);

} // namespace miara::uncertainty
