#include "core/analyses/nordtest/nordtest.h"

namespace miara::nordtest {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::EqualSpikes,
                     .version = secondRelease,
                     .wrong =
                         Text::tr("In Nordtest, equal spikes in different matrices were taken as one reference.")}},
            .changedBy = {{ErratumId::TargetLevels},
                          {ErratumId::OneCorrection},
                          {ErratumId::RecoverySpread},
                          {ErratumId::EqualSpikes},
                          {ErratumId::PrecisionFloor},
                          {ErratumId::CoverageFactor, {"expanded", "k", "dof"}},

                          {ErratumId::IntervalScale},
                          {ErratumId::PrecisionByLevel, {"bias.u", "correction.u", "u", "expanded", "k", "dof"}}}};
}

Options options(const Inputs& inputs) {
    return {.spikesByMatrix = inputs.follows(ErratumId::EqualSpikes),
            .oneCorrection = inputs.follows(ErratumId::OneCorrection),
            .floorsPrecision =
                inputs.follows(ErratumId::PrecisionFloor) && inputs.keeps(topDown::precisionFloorGuard),
            .countsBlanks = inputs.follows(ErratumId::BlankFloor) && inputs.keeps(topDown::blankFloorGuard),
            .coverageByDof = inputs.follows(ErratumId::CoverageFactor) && inputs.keeps(topDown::coverageGuard)};
}

} // namespace miara::nordtest
