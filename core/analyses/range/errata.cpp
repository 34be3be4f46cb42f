#include "core/analyses/range/range.h"
#include "core/records/errata_review.h"

#include <cmath>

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
              .wrong = Text::tr("The range took levels within 10 % of each other as one, even those of different "
                                "materials, and top-down asked for an LOQ where the method has none.")},
             {.id = ErratumId::DeclaredEnds,
              .version = thirdRelease,
              .wrong = Text::tr("A routine result could be reported outside the declared range, or as under an LOQ "
                                "that was not corrected for recovery.")}},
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
            .materialsApart = inputs.follows(ErratumId::NoCalibration),
            .sameLevel = inputs.follows(ErratumId::NoCalibration) ? sameLevelFactor : 1.1,
            .endsAsDeclared =
                inputs.follows(ErratumId::TargetLevels) && inputs.keeps(uncertainty::targetLevelsGuard)};
}

} // namespace miara::range

namespace miara {

ErratumSet errataOfRoutineResults(Evaluator& asSigned) {
    const Inputs& inputs = asSigned.inputs();
    // No result is reported by a method that is not fit.
    if (inputs.follows(ErratumId::DeclaredEnds) || asSigned.of(report::step).first().verdict != Outcome::Pass)
        return {};
    const RangeFound found = rangeOf(asSigned);
    const double low = inputs.number(range::low);
    const double high = inputs.number(range::high);
    const bool unbounded =
        inputs.plans(range::step) ? found.low < low || found.high > high : !std::isnan(low) || !std::isnan(high);
    return ErratumSet().set(static_cast<std::size_t>(ErratumId::DeclaredEnds), unbounded);
}

} // namespace miara
