#include "core/analyses/chart/chart.h"

namespace miara::chart {

Options options(const Inputs& inputs) {
    return {.daysAreShared = inputs.follows(ErratumId::IndependentResults),
            .ownCoverage = inputs.follows(ErratumId::CoverageFactor)};
}

} // namespace miara::chart
