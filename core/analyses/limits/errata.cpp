#include "core/analyses/limits/limits.h"

namespace miara::limits {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::BlankMean,
                     .version = secondRelease,
                     .wrong = Text::tr("A negative mean of the blanks lowered the LOD and the LOQ.")}},
            .changedBy = {{ErratumId::BlankMean},
                          {ErratumId::StandardsUnit},
                          {ErratumId::CompletePlan, {"verdict"}},
                          {ErratumId::PlausibleData, {"verdict"}},
                          {ErratumId::DailyCurves,
                           {"verdict", "lod", "loq", "critical_value", "calibration.*", "residual.*", "intercept.*",
                            "blank-slope.*", "iso11843.*"}},
                          {ErratumId::IntervalScale}}};
}

Options options(const Inputs& inputs) {
    return {.floorsBlankMean = inputs.follows(ErratumId::BlankMean) && inputs.keeps(blankMeanGuard),
            .loqAboveLod = inputs.follows(ErratumId::CompletePlan) && inputs.keeps(plan::planGuard)};
}

} // namespace miara::limits
