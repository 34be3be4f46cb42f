#include "core/analyses/interlaboratory/interlaboratory.h"

namespace miara::interlaboratory {

AnalysisErrata errata() {
    return {.own = {{.id = ErratumId::ProficiencyPower,
                     .version = secondRelease,
                     .wrong = Text::tr("A large enough uncertainty made any difference pass on E_n.")}},
            .changedBy = {{ErratumId::ProficiencyPower, {"verdict"}}, {ErratumId::IntervalScale, {"verdict"}}}};
}

Options options(const Inputs& inputs) {
    return {.needsPower = inputs.follows(ErratumId::ProficiencyPower) && inputs.keeps(proficiencyPowerGuard)};
}

} // namespace miara::interlaboratory
