#include "core/study/rules.h"

#include <QVersionNumber>

namespace miara {
namespace {

constexpr const char* secondRelease = "0.2.0";

QList<Erratum> calibrationErrata() {
    return {
        {Rule::LevelError,
         secondRelease,
         Text::tr("A calibration could pass with a standard far off its curve."),
         {"linearity:verdict", "linearity:linear_range.*"},
         "safeguard.level_error",
         Text::tr("A standard far off the curve fails the calibration")},
        {Rule::CentredCorrelation,
         secondRelease,
         Text::tr("A line through the origin was judged by the uncentred r, which a flat response passes."),
         {"linearity:verdict", "linearity:linear_range.*"},
         "safeguard.centred_r",
         Text::tr("A line through the origin is judged by the centred r")},
        {Rule::TurningCurve,
         secondRelease,
         Text::tr("A quadratic that turns among the standards could pass."),
         {"linearity:verdict", "linearity:linear_range.*"},
         "safeguard.turning_curve",
         Text::tr("A quadratic that turns among the standards fails")},
        {Rule::EnoughStandards,
         secondRelease,
         Text::tr("A calibration with too few levels to show a bend could pass."),
         {"linearity:verdict", "linearity:linear_range.*"},
         "safeguard.enough_standards",
         Text::tr("A calibration needs enough levels to show a bend")},
        {Rule::AutomaticWeights,
         secondRelease,
         Text::tr("Automatic weights left a wide calibration unweighted where it had too few replicates to show "
                  "unequal scatter."),
         {"linearity"}},
        {Rule::BlankMean,
         secondRelease,
         Text::tr("A negative mean of the blanks lowered the LOD and the LOQ."),
         {"limits"},
         "safeguard.blank_mean",
         Text::tr("A negative mean of the blanks counts as zero")},
        {Rule::StandardsUnit,
         secondRelease,
         Text::tr("Standards in another unit than the result were taken as if they were in the result's."),
         {"limits", "range"}},
        {Rule::VolumeOfAir,
         secondRelease,
         Text::tr("A mass per cubic metre was taken as a mass fraction of water, which gave air the wrong AOAC and "
                  "Horwitz limits."),
         {"precision", "trueness"}},
        {Rule::BestStretch,
         secondRelease,
         Text::tr("The measuring range was the first stretch of passing standards, even where another covered the "
                  "declared range."),
         {"range"}},
        {Rule::RangeEvidence,
         secondRelease,
         Text::tr("A range was stated where neither precision nor trueness had been measured."),
         {"range", "report"},
         "safeguard.range_evidence",
         Text::tr("A range needs precision and trueness measured near it")},
    };
}

QList<Erratum> criteriaErrata() {
    return {
        {Rule::CriterionBands,
         secondRelease,
         Text::tr("A level just outside its criterion's band fell to a looser default."),
         {"plan", "precision", "trueness", "uncertainty"},
         "safeguard.bands",
         Text::tr("A level outside every band takes the nearest, or is incomplete")},
        {Rule::TargetLevels,
         secondRelease,
         Text::tr("The target U was checked outside the declared range, and not at the ends of its bands or at "
                  "limits of conformity."),
         {"uncertainty", "nordtest", "budget*"},
         "safeguard.target_levels",
         Text::tr("The target U is checked in every band, and at limits of conformity")},
        {Rule::BareLimit,
         secondRelease,
         Text::tr("A limit typed without its per-cent sign was taken in the result's unit, with no question."),
         {"precision:verdict", "trueness:verdict", "compare:verdict", "selectivity:verdict", "uncertainty:verdict"},
         "safeguard.bare_limit",
         Text::tr("A bare number that may be a percentage is asked about")},
        {Rule::ExcludedShare,
         secondRelease,
         Text::tr("A level could pass with most of its results excluded."),
         {"*:verdict"},
         "safeguard.excluded",
         Text::tr("Too many excluded results make a level incomplete")},
        {Rule::CompletePlan,
         secondRelease,
         Text::tr("A method could be called fit on an incomplete or contradictory plan."),
         {"plan:verdict", "limits:verdict", "report:verdict"},
         "safeguard.plan",
         Text::tr("An incomplete or contradictory plan makes the report incomplete")},
        {Rule::TruenessPower,
         secondRelease,
         Text::tr("A t test on results too scattered to show a bias passed the recovery."),
         {"trueness:verdict"},
         "safeguard.trueness_power",
         Text::tr("The t test passes a recovery only if it could have shown a bias")},
        {Rule::SelectivityPower,
         secondRelease,
         Text::tr("A t test on results too scattered to show an interference passed selectivity."),
         {"selectivity"},
         "safeguard.selectivity_power",
         Text::tr("The t test passes an interferent only if it could have shown its effect")},
        {Rule::RobustnessPower,
         secondRelease,
         Text::tr("Robustness was judged by the s of another level, and each of its seven effects at the full α."),
         {"robustness"},
         "safeguard.robustness",
         Text::tr("Robustness takes s as a CV, tests at α/7, and must be able to show an effect")},
        {Rule::ComparisonSlope,
         secondRelease,
         Text::tr(
             "A comparison of methods was judged by the mean difference alone, whatever its slope and scatter."),
         {"compare"},
         "safeguard.comparison",
         Text::tr("A comparison of methods is also judged by its slope and its scatter")},
        {Rule::ProficiencyPower,
         secondRelease,
         Text::tr("A large enough uncertainty made any difference pass on E_n."),
         {"interlaboratory:verdict"},
         "safeguard.proficiency_power",
         Text::tr("A large uncertainty cannot pass a large difference on E_n alone")},
    };
}

QList<Erratum> uncertaintyErrata() {
    return {
        {Rule::OneCorrection,
         secondRelease,
         Text::tr("Forms 52, 27 and 29 could disagree on the correction for recovery, and a corrected bias stayed "
                  "in Nordtest's U."),
         {"trueness:correction", "range", "top-down", "nordtest", "budget*"}},
        {Rule::RecoverySpread,
         secondRelease,
         Text::tr("Recoveries that differ were averaged, and their spread was left out of U."),
         {"trueness:correction", "top-down", "nordtest", "budget*"},
         "safeguard.recovery_spread",
         Text::tr("The spread of recoveries that differ counts in U")},
        {Rule::NordtestMatrices,
         secondRelease,
         Text::tr("In Nordtest, equal spikes in different matrices were taken as one reference."),
         {"nordtest"}},
        {Rule::PrecisionFloor,
         secondRelease,
         Text::tr("The precision in U could be smaller than the study's own s_I or s_r, as after one lucky "
                  "duplicate."),
         {"trueness:correction", "top-down", "nordtest"},
         "safeguard.precision_floor",
         Text::tr("The precision in U is at least what the study has seen")},
        {Rule::BlankFloor,
         secondRelease,
         Text::tr("U near the LOQ could be smaller than the scatter of the blanks."),
         {"top-down", "uncertainty"},
         "safeguard.blank_floor",
         Text::tr("The scatter of the blanks counts in U")},
        {Rule::ContradictedUncertainty,
         secondRelease,
         Text::tr("An uncertainty could be reported that the study's own precision or bias contradicted."),
         {"budget*", "uncertainty"},
         "safeguard.contradicted_u",
         Text::tr("An uncertainty that the study contradicts cannot be reported")},
        {Rule::ReachOfUncertainty,
         secondRelease,
         Text::tr("U was scaled to levels far from those at which it was found."),
         {"uncertainty"},
         "safeguard.reach_of_u",
         Text::tr("U is stated only near levels at which it was found")},
        {Rule::CorrectedConformity,
         secondRelease,
         Text::tr("Conformity was decided on the result as measured, though results are corrected for recovery."),
         {"uncertainty:conformity.*"}},
        {Rule::Sentences,
         secondRelease,
         Text::tr("Any text, even a full stop, counted as a justification or a written statement."),
         {"report:verdict", "selectivity", "robustness", "uncertainty:verdict"}},
        {Rule::WrittenUnits,
         secondRelease,
         Text::tr("A limit written with its unit, or an uncertainty in per cent, stopped the step that read it."),
         {"*"}},
        {Rule::OtherEvidence,
         secondRelease,
         Text::tr("U was not held against the study's interlaboratory rounds and comparison of methods."),
         {"uncertainty:verdict"},
         "safeguard.other_evidence",
         Text::tr("U must cover the differences seen in comparisons")},
        {Rule::Reservations, secondRelease,
         Text::tr("Form 29 did not list what weakens its verdict, and showed an accepted deviation as plain "
                  "fitness.")},
        {Rule::PlausibleData,
         secondRelease,
         Text::tr("Results of two levels or analytes in one series, blanks that rise in steps, and concentrations "
                  "calculated from the responses were judged like any others."),
         {"linearity:verdict", "limits:verdict", "precision:verdict", "trueness:verdict"}},
    };
}

} // namespace

const QList<Erratum>& errata() {
    static const QList<Erratum> all = calibrationErrata() + criteriaErrata() + uncertaintyErrata();
    return all;
}

const Erratum& erratumOf(Rule rule) {
    return errata().at(static_cast<qsizetype>(rule));
}

RuleSet rulesAfter(const QString& version) {
    RuleSet later;
    if (version.isEmpty())
        return later;
    const QVersionNumber then = QVersionNumber::fromString(version);
    for (const Erratum& erratum : errata())
        later[static_cast<std::size_t>(erratum.rule)] = QVersionNumber::fromString(erratum.version) > then;
    return later;
}

} // namespace miara
