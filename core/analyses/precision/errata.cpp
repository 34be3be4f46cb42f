#include "core/analyses/precision/precision.h"

namespace miara::precision {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::StandardsBands,
              .version = thirdRelease,
              .wrong = Text::tr(
                  "A standard method's r and R were used outside the bands of levels for which they were given.")}},
        .changedBy = {{ErratumId::VolumeOfAir},
                      {ErratumId::CriterionBands},
                      {ErratumId::BareLimit, {"verdict"}},
                      {ErratumId::PlausibleData, {"verdict"}},
                      {ErratumId::IntervalScale},
                      {ErratumId::IndependentResults, {"verdict"}},
                      {ErratumId::StandardsBands, {"verdict", "standard_*"}}}};
}

Options options(const Inputs& inputs) {
    return {.looksAtDays = inputs.follows(ErratumId::IndependentResults)};
}

} // namespace miara::precision
