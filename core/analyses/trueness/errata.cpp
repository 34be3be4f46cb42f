#include "core/analyses/trueness/trueness.h"

namespace miara::trueness {

AnalysisErrata errata() {
    return {
        .own =
            {{.id = ErratumId::BiasPower,
              .version = secondRelease,
              .wrong = Text::tr("A t test on results too scattered to show a bias passed the recovery.")},
             {.id = ErratumId::OneCorrection,
              .version = secondRelease,
              .wrong = Text::tr(
                  "Forms 52, 27 and 29 could disagree on the correction for recovery, and a corrected bias stayed "
                  "in Nordtest's U.")},
             {.id = ErratumId::RecoverySpread,
              .version = secondRelease,
              .wrong = Text::tr("Recoveries that differ were averaged, and their spread was left out of U.")},
             {.id = ErratumId::SharedDay,
              .version = thirdRelease,
              .wrong = Text::tr("The error of one day was taken for a bias, and was left out of the uncertainty of "
                                "the recovery.")}},
        .changedBy = {{ErratumId::VolumeOfAir},
                      {ErratumId::CriterionBands},
                      {ErratumId::BareLimit, {"verdict"}},
                      {ErratumId::BiasPower, {"verdict"}},
                      {ErratumId::OneCorrection, {"correction"}},
                      {ErratumId::RecoverySpread, {"correction"}},
                      {ErratumId::PrecisionFloor, {"correction"}},
                      {ErratumId::PlausibleData, {"verdict"}},
                      {ErratumId::SharedDay, {"recovery.*", "recovery_t", "correction", "verdict"}},
                      {ErratumId::PrecisionByLevel, {"correction"}},
                      {ErratumId::NoCalibration, {"correction"}},
                      {ErratumId::IntervalScale}}};
}

Options options(const Inputs& inputs) {
    return {.needsPower = inputs.follows(ErratumId::BiasPower) && inputs.keeps(truenessPowerGuard),
            .oneCorrection = inputs.follows(ErratumId::OneCorrection),
            .countsSpread = inputs.follows(ErratumId::RecoverySpread) && inputs.keeps(recoverySpreadGuard),
            .sharesDays = inputs.follows(ErratumId::SharedDay)};
}

} // namespace miara::trueness
