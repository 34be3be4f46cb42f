#include "core/analyses/selectivity/selectivity.h"

namespace miara::selectivity {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::InterferentPower,
                     .version = secondRelease,
                     .wrong = Text::tr(
                         "A t test on results too scattered to show an interference passed selectivity.")}},
            .changedBy = {{ErratumId::BareLimit, {"verdict"}},
                          {ErratumId::InterferentPower},
                          {ErratumId::Sentences},
                          {ErratumId::IntervalScale, {"verdict", "interferent.*"}}}};
}

Options options(const Inputs& inputs) {
    return {.needsPower = inputs.follows(ErratumId::InterferentPower) && inputs.keeps(selectivityPowerGuard)};
}

} // namespace miara::selectivity
