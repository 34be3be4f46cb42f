#include "core/analyses/report/report.h"

namespace miara::report {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::Sentences,
              .version = secondRelease,
              .wrong = Text::tr("Any text, even a full stop, counted as a justification or a written statement.")},
             {.id = ErratumId::Reservations,
              .version = secondRelease,
              .wrong = Text::tr(
                  "Form 29 did not list what weakens its verdict, and showed an accepted deviation as plain "
                  "fitness.")},
             {.id = ErratumId::PlausibleData,
              .version = secondRelease,
              .wrong = Text::tr(
                  "Results of two levels or analytes in one series, blanks that rise in steps, and concentrations "
                  "calculated from the responses were judged like any others.")},
             {.id = ErratumId::FewerReservations,
              .version = thirdRelease,
              .wrong = Text::tr("Nearly every study had reservations, most of which weakened nothing.")},
             {.id = ErratumId::MatrixVerdicts,
              .version = thirdRelease,
              .wrong = Text::tr("Matrices that the plan lists were judged together, so that one could pass on the "
                                "results of another.")}},
        .changedBy = {{ErratumId::RangeEvidence},
                      {ErratumId::CompletePlan, {"verdict"}},
                      {ErratumId::Sentences, {"verdict"}},
                      {ErratumId::IntervalScale, {"recovery", "correction"}},
                      {ErratumId::StandardsUncertainty, {"uncertainty"}},
                      {ErratumId::MatrixVerdicts}}};
}

} // namespace miara::report
