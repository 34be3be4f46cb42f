#include "core/analyses/compare/compare.h"

namespace miara::compare {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::ComparisonSlope,
                     .version = secondRelease,
                     .wrong = Text::tr("A comparison of methods was judged by the mean difference alone, whatever "
                                       "its slope and scatter.")}},
            .changedBy = {{ErratumId::BareLimit, {"verdict"}},
                          {ErratumId::ComparisonSlope},
                          {ErratumId::IndependentResults,
                           {"verdict", "paired_t", "days*", "difference.*", "slope", "deming", "deming.slope.*"}},
                          {ErratumId::IntervalScale, {"verdict", "slope", "difference", "difference.allowed"}}}};
}

Options options(const Inputs& inputs) {
    return {.judgesSlope = inputs.follows(ErratumId::ComparisonSlope) && inputs.keeps(comparisonGuard),
            .daysAreShared = inputs.follows(ErratumId::IndependentResults)};
}

} // namespace miara::compare
