#include "core/analyses/robustness/robustness.h"

namespace miara::robustness {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::FactorPower,
                     .version = secondRelease,
                     .wrong = Text::tr("Robustness was judged by the s of another level, and each of its seven "
                                       "effects at the full α.")}},
            .changedBy = {{ErratumId::FactorPower},
                          {ErratumId::Sentences},
                          {ErratumId::IntervalScale, {"verdict", "sd", "dof", "effect.*", "factor.*"}}}};
}

Options options(const Inputs& inputs) {
    return {.needsPower = inputs.follows(ErratumId::FactorPower) && inputs.keeps(robustnessGuard)};
}

} // namespace miara::robustness
