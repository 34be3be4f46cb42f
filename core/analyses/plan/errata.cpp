#include "core/analyses/plan/plan.h"

namespace miara::plan {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::VolumeOfAir,
              .version = secondRelease,
              .wrong = Text::tr(
                  "A mass per cubic metre was taken as a mass fraction of water, which gave air the wrong AOAC and "
                  "Horwitz limits.")},
             {.id = ErratumId::CriterionBands,
              .version = secondRelease,
              .wrong = Text::tr("A level just outside its criterion's band fell to a looser default.")},
             {.id = ErratumId::BareLimit,
              .version = secondRelease,
              .wrong = Text::tr(
                  "A limit typed without its per-cent sign was taken in the result's unit, with no question.")},
             {.id = ErratumId::ExcludedShare,
              .version = secondRelease,
              .wrong = Text::tr("A level could pass with most of its results excluded."),
              .keys = {"*:verdict"}},
             {.id = ErratumId::CompletePlan,
              .version = secondRelease,
              .wrong = Text::tr("A method could be called fit on an incomplete or contradictory plan.")},
             {.id = ErratumId::WrittenUnits,
              .version = secondRelease,
              .wrong = Text::tr(
                  "A limit written with its unit, or an uncertainty in per cent, stopped the step that read it."),
              .keys = {"*:problem"}},
             {.id = ErratumId::IdleRows,
              .version = secondRelease,
              .wrong = Text::tr("A table with nothing measured yet, a budget with no inputs, and an input that the "
                                "model did not use stopped their step with an error."),
              .keys = {"*:problem"}},
             {.id = ErratumId::IntervalScale,
              .version = thirdRelease,
              .wrong = Text::tr("A quantity with no true zero, such as °C or pH, was judged in per cent, and its "
                                "offset became a factor.")}},
        .changedBy = {{ErratumId::CriterionBands},
                      {ErratumId::CompletePlan, {"verdict"}},
                      {ErratumId::WrittenUnits, {"verdict"}}}};
}

Options options(const Inputs& inputs) {
    return {.mustBeComplete = inputs.follows(ErratumId::CompletePlan) && inputs.keeps(planGuard),
            .absencesDescribeMethod = inputs.follows(ErratumId::NoCalibration)};
}

} // namespace miara::plan
