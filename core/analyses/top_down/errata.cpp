#include "core/analyses/top_down/top_down.h"

namespace miara::topDown {

AnalysisErrata errata() {
    return {
        .own = {{.id = ErratumId::PrecisionFloor,
                 .version = secondRelease,
                 .wrong = Text::tr(
                     "The precision in U could be smaller than the study's own s_I or s_r, as after one lucky "
                     "duplicate.")},
                {.id = ErratumId::BlankFloor,
                 .version = secondRelease,
                 .wrong = Text::tr("U near the LOQ could be smaller than the scatter of the blanks.")},
                {.id = ErratumId::CoverageFactor,
                 .version = thirdRelease,
                 .wrong = Text::tr(
                     "k was 2 however few days were measured, and had no upper limit where recoveries differ.")},
                {.id = ErratumId::PrecisionByLevel,
                 .version = thirdRelease,
                 .wrong = Text::tr(
                     "The CVs of levels that differ were pooled, and U could be under twice a level's own s_I.")}},
        .changedBy = {{ErratumId::OneCorrection},
                      {ErratumId::RecoverySpread},
                      {ErratumId::PrecisionFloor},
                      {ErratumId::BlankFloor},
                      {ErratumId::SharedDay},
                      {ErratumId::CoverageFactor, {"at*"}},
                      {ErratumId::PrecisionByLevel},
                      {ErratumId::IntervalScale},
                      {ErratumId::NoCalibration}}};
}

Options options(const Inputs& inputs) {
    using uncertainty::Coverage;
    return {.everyRecovery = inputs.follows(ErratumId::OneCorrection),
            .floorsPrecision = inputs.follows(ErratumId::PrecisionFloor) && inputs.keeps(precisionFloorGuard),
            .countsBlanks = inputs.follows(ErratumId::BlankFloor) && inputs.keeps(blankFloorGuard),
            .sharesDays = inputs.follows(ErratumId::SharedDay),
            .precisionByLevel = inputs.follows(ErratumId::PrecisionByLevel),
            .alwaysNeedsLoq = !inputs.follows(ErratumId::NoCalibration),
            .coverage = !inputs.follows(ErratumId::CoverageFactor) ? Coverage::Uncapped
                        : inputs.keeps(coverageGuard)              ? Coverage::ByDof
                                                                   : Coverage::Two};
}

} // namespace miara::topDown
