#include "core/analyses/compare/compare.h"

namespace miara::compare {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::ComparisonSlope,
                     .version = secondRelease,
                     .wrong = Text::tr("A comparison of methods was judged by the mean difference alone, whatever "
                                       "its slope and scatter.")}},
            .changedBy = {{ErratumId::BareLimit, {"verdict"}},
                          {ErratumId::ComparisonSlope},
                          {ErratumId::IntervalScale, {"verdict", "slope", "difference", "difference.allowed"}}}};
}

Options options(const Inputs& inputs) {
    return {.judgesSlope = inputs.follows(ErratumId::ComparisonSlope) && inputs.keeps(comparisonGuard)};
}

} // namespace miara::compare
