#include "core/analyses/range/range.h"

namespace miara::range {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::BestStretch,
              .version = secondRelease,
              .wrong = Text::tr(
                  "The measuring range was the first stretch of passing standards, even where another covered the "
                  "declared range.")},
             {.id = ErratumId::RangeEvidence,
              .version = secondRelease,
              .wrong = Text::tr("A range was stated where neither precision nor trueness had been measured.")},
             {.id = ErratumId::NoCalibration,
              .version = thirdRelease,
              .wrong = Text::tr("With no calibration, levels within 10 % of each other counted as one, and "
                                "top-down asked for an LOQ.")},
             {.id = ErratumId::DeclaredEnds,
              .version = thirdRelease,
              .wrong = Text::tr("A routine result could be reported outside the declared range.")}},
        .changedBy = {{ErratumId::StandardsUnit},
                      {ErratumId::BestStretch},
                      {ErratumId::RangeEvidence},
                      {ErratumId::OneCorrection},
                      {ErratumId::IntervalScale},
                      {ErratumId::NoCalibration}}};
}

Options options(const Inputs& inputs) {
    return {.bestStretch = inputs.follows(ErratumId::BestStretch),
            .needsEvidence = inputs.follows(ErratumId::RangeEvidence) && inputs.keeps(rangeEvidenceGuard),
            .correctsLoq = inputs.follows(ErratumId::OneCorrection),
            .materialsApart = inputs.follows(ErratumId::NoCalibration)};
}

} // namespace miara::range
