#include "core/analyses/linearity/linearity.h"

namespace miara::linearity {

AnalysisErrata errata() {
    return {
        .own = {{.id = ErratumId::LevelError,
                 .version = secondRelease,
                 .wrong = Text::tr("A calibration could pass with a standard far off its curve.")},
                {.id = ErratumId::CentredCorrelation,
                 .version = secondRelease,
                 .wrong = Text::tr(
                     "A line through the origin was judged by the uncentred r, which a flat response passes.")},
                {.id = ErratumId::TurningCurve,
                 .version = secondRelease,
                 .wrong = Text::tr("A quadratic that turns among the standards could pass.")},
                {.id = ErratumId::EnoughStandards,
                 .version = secondRelease,
                 .wrong = Text::tr("A calibration with too few levels to show a bend could pass.")},
                {.id = ErratumId::AutomaticWeights,
                 .version = secondRelease,
                 .wrong = Text::tr(
                     "Automatic weights left a wide calibration unweighted where it had too few replicates to show "
                     "unequal scatter.")},
                {.id = ErratumId::StandardsUnit,
                 .version = secondRelease,
                 .wrong = Text::tr(
                     "Standards in another unit than the result were taken as if they were in the result's.")},
                {.id = ErratumId::DailyCurves,
                 .version = thirdRelease,
                 .wrong = Text::tr("Curves from several days were pooled into one line.")}},
        .changedBy = {{ErratumId::LevelError, {"verdict", "linear_range.*"}},
                      {ErratumId::CentredCorrelation, {"verdict", "linear_range.*"}},
                      {ErratumId::TurningCurve, {"verdict", "linear_range.*"}},
                      {ErratumId::EnoughStandards, {"verdict", "linear_range.*"}},
                      {ErratumId::AutomaticWeights},
                      {ErratumId::PlausibleData, {"verdict"}},
                      {ErratumId::DailyCurves, {"verdict", "series*"}},
                      {ErratumId::IntervalScale}}};
}

Options options(const Inputs& inputs) {
    return {.levelError = inputs.follows(ErratumId::LevelError) && inputs.keeps(levelErrorGuard),
            .centredR = inputs.follows(ErratumId::CentredCorrelation) && inputs.keeps(centredRGuard),
            .turningFails = inputs.follows(ErratumId::TurningCurve) && inputs.keeps(turningCurveGuard),
            .needsLevelsForABend = inputs.follows(ErratumId::EnoughStandards) && inputs.keeps(enoughStandardsGuard),
            .weightsByErrors = inputs.follows(ErratumId::AutomaticWeights),
            .convertsStandards = inputs.follows(ErratumId::StandardsUnit),
            .curveEachDay = inputs.follows(ErratumId::DailyCurves)};
}

} // namespace miara::linearity
