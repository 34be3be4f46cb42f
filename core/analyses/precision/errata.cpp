#include "core/analyses/precision/precision.h"

namespace miara::precision {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::StandardsBands,
              .version = thirdRelease,
              .wrong = Text::tr(
                  "A standard method's r and R were used outside the bands of levels for which they were given.")},
             {.id = ErratumId::SingleResultRuns,
              .version = thirdRelease,
              .wrong = Text::tr(
                  "Control runs of one result each left a new revision incomplete, for want of a repeatability.")}},
        .changedBy = {
            {ErratumId::VolumeOfAir},
            {ErratumId::CriterionBands},
            {ErratumId::BareLimit, {"verdict"}},
            {ErratumId::PlausibleData, {"verdict"}},
            {ErratumId::IntervalScale},
            {ErratumId::IndependentResults, {"verdict"}},
            {ErratumId::StandardsBands, {"verdict", "standard_*"}},
            {ErratumId::SingleResultRuns, {"verdict", "repeatability*", "standard_r*", "aoac*", "horrat_r*"}}}};
}

Options options(const Inputs& inputs) {
    return {.looksAtDays = inputs.follows(ErratumId::IndependentResults),
            .takesSingleRuns = inputs.follows(ErratumId::SingleResultRuns)};
}

} // namespace miara::precision
