#include "core/analyses/chart/chart.h"

namespace miara::chart {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::ReviewedUncertainty,
                     .version = thirdRelease,
                     .wrong = Text::tr("A review of control runs took the signed U as exact, and found it to hold "
                                       "however many runs were left out.")}}};
}

Options options(const Inputs& inputs) {
    return {.daysAreShared = inputs.follows(ErratumId::IndependentResults),
            .ownCoverage = inputs.follows(ErratumId::CoverageFactor),
            .signedIsEstimate = inputs.follows(ErratumId::ReviewedUncertainty),
            .limitsLeftOut = inputs.follows(ErratumId::ReviewedUncertainty)};
}

} // namespace miara::chart
