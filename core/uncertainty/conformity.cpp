#include "core/uncertainty/conformity.h"

#include "core/stats/distributions.h"

#include <cmath>

namespace miara::uncertainty {

Conformity decideConformity(double result, double u, const Specification& specification) {
    const double lower = std::isnan(specification.lower) ? -stats::infinite : specification.lower;
    const double upper = std::isnan(specification.upper) ? stats::infinite : specification.upper;
    const auto within = [&](double margin) {
        return stats::atMost(lower + margin, result) && stats::atMost(result, upper - margin);
    };
    const double band = specification.usesGuardBand() ? specification.guardBand : 0;
    const bool passes = specification.rule == DecisionRule::DecisionLimit
                            ? stats::atMost(lower, result) && !stats::atMost(specification.decisionLimit, result)
                        : specification.rule == DecisionRule::BeyondDoubt ? within(0) || within(-band)
                                                                          : within(band);
    Conformity conformity;
    if (passes)
        conformity.decision = Decision::Pass;
    else if (specification.rule == DecisionRule::FourOutcomes && within(-band))
        conformity.decision = within(0) ? Decision::ConditionalPass : Decision::ConditionalFail;
    // CCα of a banned substance is about its presence, not about a limit.
    if (u > 0 && specification.rule != DecisionRule::DecisionLimit)
        conformity.probability = stats::normalCdf((upper - result) / u) - stats::normalCdf((lower - result) / u);
    return conformity;
}

} // namespace miara::uncertainty
