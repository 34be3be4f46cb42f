#include "core/analyses/budget/budget.h"
#include "core/analyses/common/shared_settings.h"

namespace miara::budget {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::OrderedTrials,
                     .version = secondRelease,
                     .wrong = Text::tr("Monte Carlo gave wrong intervals for a negative result with a tiny "
                                       "uncertainty near a round number, such as −2 ± 0.00005.")},
                    {.id = ErratumId::CalculatedCells,
                     .version = thirdRelease,
                     .wrong = Text::tr(
                         "A calculation or a per cent in the cell of an input stopped its budget with an error.")}},
            .changedBy = {{ErratumId::OrderedTrials, {"monte_carlo.*", "first_order*"}},
                          {ErratumId::TargetLevels},
                          {ErratumId::OneCorrection},
                          {ErratumId::RecoverySpread},
                          {ErratumId::ContradictedUncertainty},
                          {ErratumId::CoverageFactor, {"k", "expanded*", "student_t"}},
                          {ErratumId::IntervalScale},
                          {ErratumId::CalculatedCells, {"problem"}}}};
}

Options options(const Inputs& inputs) {
    return {.oneCorrection = inputs.follows(ErratumId::OneCorrection),
            .passesOverIdleInputs = inputs.follows(ErratumId::IdleRows),
            .ordersNegatives = inputs.follows(ErratumId::OrderedTrials),
            .confronted =
                inputs.follows(ErratumId::ContradictedUncertainty) && inputs.keeps(uncertainty::contradictedUGuard),
            .limitedReach = limitsReachOfU(inputs),
            .capsCoverage = inputs.follows(ErratumId::CoverageFactor),
            .fixesCoverage = !inputs.keeps(topDown::coverageGuard)};
}

} // namespace miara::budget
