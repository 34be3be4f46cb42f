#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/significance.h"
#include "core/analyses/trueness/trueness.h"
#include "core/report/reasons.h"
#include "core/stats/distributions.h"
#include "core/stats/trueness.h"

#include <cmath>
#include <set>

namespace miara {
namespace {

using stats::Reason;

/// In per cent: half the width of the AOAC limits where they hold, else the plan's.
double recoveryThatMatters(const Inputs& inputs, const stats::AoacLimits& limits) {
    return inputs.flag(plan::aoac) && !std::isnan(limits.low) ? (limits.high - limits.low) / 2
                                                              : inputs.number(trueness::biasThatMatters);
}

/// "Not significant" shows nothing where the results scatter too much to show the bias that matters.
Text lackOfPower(const Inputs& inputs, const stats::Recovery& result) {
    const double halfWidth = 100 * result.t.critical * result.recovery.sd;
    const Text found = Text::digits(halfWidth, 2);
    const double allowed = recoveryThatMatters(inputs, result.limits);
    if (!inputs.flag(plan::aoac) || std::isnan(result.limits.low)) {
        if (stats::atMost(halfWidth, allowed))
            return {};
        return Text::tr("The t test finds no bias, but could not show one of %1 %: t·u(RR) is %2 %. Measure more, "
                        "or set the largest bias.")
            .arg(Text::exact(allowed), found);
    }
    if (!stats::atMost(halfWidth, allowed))
        return Text::tr("The t test finds no bias, but t·u(RR) is %1 %, wider than the ± %2 % that the AOAC limits "
                        "allow. Measure more, or set the largest bias.")
            .arg(found, Text::exact(allowed));
    const double recovery = 100 * result.recovery.value;
    if ((stats::atMost(result.limits.low, recovery) && stats::atMost(recovery, result.limits.high)) ||
        stats::atMost(result.cv, result.limits.cv))
        return {};
    return Text::tr("Recovery and CV are both outside the AOAC limits, so the t test cannot pass this level. "
                    "Measure again, or set the largest bias.");
}

/// The limit on the side on which the bias lies. A rule set may allow more loss than excess.
double allowedBias(Findings& found, const Inputs& inputs) {
    const double reference = found.value("reference");
    const qsizetype gaps = found.gaps.size();
    const double both = limitAt(inputs, trueness::bias, reference).recordIn(found).at(reference);
    const double below =
        std::fmin(both, ruleSetLimit(inputs, trueness::biasBelow, reference).recordIn(found).at(reference));
    const double above =
        std::fmin(both, ruleSetLimit(inputs, trueness::biasAbove, reference).recordIn(found).at(reference));
    if (std::isnan(below) != std::isnan(above) && found.gaps.size() == gaps)
        found.gaps << Text::tr("The rule set limits the bias on one side only. Set the largest bias.");
    if (!std::isnan(below + above) && rulesOf(inputs) != nullptr) {
        found.set("bias.lowest", -below);
        found.set("bias.highest", above);
    }
    return found.value("bias") < 0 ? below : above;
}

void judgeSpreadOfMaterial(Findings& found, const Inputs& inputs) {
    const double mean = found.value("mean");
    const Tolerance allowed = ruleSetLimit(inputs, trueness::spread, found.value("reference")).recordIn(found);
    if (!allowed.isSet())
        return;
    const bool blind = found.value("sd") == 0;
    judgeAtMost(found, "spread", blind ? stats::missing : found.value("cv"),
                allowed.relative ? allowed.amount : 100 * allowed.amount / std::abs(mean),
                blind ? Reason::NoSpread : found.reasons.value("cv"));
    found.verdict = combined({found.verdict, found.checks["spread"]});
}

/// Returns whether a limit decides, or should have. `expanded` is that of the bias.
bool judgeByLimit(Findings& found, const Inputs& inputs, double expanded) {
    const qsizetype gaps = found.gaps.size();
    const double allowed = allowedBias(found, inputs);
    if (std::isnan(allowed)) {
        // The t test must not stand in for a limit that could not be applied.
        const bool lacking = inputs.onIntervalScale() ? found.gaps.size() > gaps
                                                      : !found.gaps.isEmpty() && rulesOf(inputs) != nullptr;
        found.verdict = lacking ? Outcome::Inconclusive : found.verdict;
        return lacking;
    }
    judgeAtMost(found, "bias", std::abs(found.value("bias")), allowed);
    found.verdict = found.checks["bias"];
    if (expanded > allowed)
        found.addReservation(Text::tr("The interval of the bias is wider than its limit."), Concern::FewData);
    return true;
}

void judgeRecovery(Findings& found, Evaluator& evaluator, const uncertainty::RecoveryMaterial& material,
                   const stats::Recovery& result, const BiasTest& test) {
    const Inputs& inputs = evaluator.inputs();
    found.setCheck("recovery_t", result.t);
    found.setCheck("aoac", result.aoac);
    const bool withinAoac = inputs.flag(plan::aoac) && result.aoac.outcome == Outcome::Pass;
    found.verdict = withinAoac                                   ? Outcome::Pass
                    : result.t.outcome == Outcome::NotApplicable ? Outcome::Inconclusive
                                                                 : result.t.outcome;
    found.set("correction", found.verdict == Outcome::Fail ? 1 / result.recovery.value : 1);
    if (judgeByLimit(found, inputs, test.expanded() * material.reference) || found.verdict != Outcome::Pass)
        return;
    const double matters = recoveryThatMatters(inputs, result.limits) / 100;
    if (withinAoac) {
        if (test.expanded() > matters)
            found.addReservation(Text::tr("The interval of the recovery is wider than the AOAC limits."),
                                 Concern::FewData);
    } else if (const Text gap = lackOfPower(inputs, result);
               !gap.isEmpty() && trueness::options(inputs).needsPower) {
        found.gaps << gap;
        if (test.halfWidth(inputs.alpha()) > matters)
            found.advice << adviceOnPower(evaluator, material, matters);
    } else if (!std::isnan(result.limits.low) && inputs.flag(plan::aoac)) {
        found.addReservationAlreadySaid(
            Text::tr("Recovery or CV is outside the AOAC limits, and passes on the t test alone."),
            Concern::Contradiction);
    }
}

/// With no true zero and no limit: a bias as large as the U that is asked for, or that the standard's R gives.
double offsetThatMatters(const Inputs& inputs, double level) {
    const Tolerance target = criterionAt(inputs, uncertainty::target, level).limit;
    const double ofStandard =
        criterionAt(inputs, precision::standardReproducibility, level).limit.at(level) / std::sqrt(2.0);
    return std::fmin(target.relative ? stats::missing : target.at(level), ofStandard);
}

void judgeOffset(Findings& found, Evaluator& evaluator, const uncertainty::RecoveryMaterial& material,
                 const BiasTest& test) {
    const Inputs& inputs = evaluator.inputs();
    const stats::Estimate bias = stats::withInterval(found.value("bias"), test.u, test.dof, inputs.alpha());
    const stats::Test t = stats::studentTest(std::abs(bias.value) / test.u, test.dof, inputs.alpha());
    found.set("bias.u", test.u, Reason::TooFewPoints);
    found.set("bias.low", bias.low);
    found.set("bias.high", bias.high);
    found.setTest("bias.t", t);
    found.setCheck("bias_t", t);
    for (const QString check : {"recovery_t", "aoac"})
        found.setCheck(check, stats::notApplicable(Reason::NoTrueZero));
    found.set("correction", 1);
    found.verdict = t.outcome == Outcome::NotApplicable ? Outcome::Inconclusive : t.outcome;
    if (judgeByLimit(found, inputs, test.expanded()) || found.verdict != Outcome::Pass ||
        !trueness::options(inputs).needsPower)
        return;
    const double matters = offsetThatMatters(inputs, material.reference);
    if (std::isnan(matters)) {
        found.gaps << Text::tr(
            "The t test finds no bias, but nothing says how large a one would matter. Set the largest bias.");
    } else if (!stats::atMost(test.halfWidth(inputs.alpha()), matters)) {
        const auto amount = [&](double value) { return Text::digits(value, 2).withUnit(inputs.unit()); };
        found.gaps << Text::tr("The t test finds no bias, but could not show one of %1: t·u is %2. Measure more, "
                               "or set the largest bias.")
                          .arg(amount(matters), amount(test.halfWidth(inputs.alpha())));
        found.advice << adviceOnPower(evaluator, material, matters);
    }
}

/// With no true zero it has only the bias.
stats::Recovery recoveryBy(const BiasTest& test, const Inputs& inputs,
                           const uncertainty::RecoveryMaterial& material) {
    stats::Recovery result =
        stats::assessRecovery(material.results, material.native, material.reference, material.uReference,
                              inputs.massFraction(material.reference), inputs.alpha());
    if (inputs.onIntervalScale())
        return {.bias = result.bias, .t = stats::notApplicable(Reason::NoTrueZero)};
    if (material.reference > 0) {
        const double recovery = result.recovery.value;
        result.recovery = stats::withInterval(recovery, test.u, test.dof, inputs.alpha());
        result.t = stats::studentTest(std::abs(1 - recovery) /
                                          (inputs.flag(trueness::relativeT) ? test.u / std::abs(recovery) : test.u),
                                      test.dof, inputs.alpha());
    }
    return result;
}

void recordMaterial(Findings& found, const Inputs& inputs, const uncertainty::RecoveryMaterial& material,
                    const stats::Recovery& result) {
    const Reason noRecovery = inputs.onIntervalScale() ? Reason::NoTrueZero
                              : material.reference > 0 ? Reason::TooFewPoints
                                                       : Reason::ReferenceNotPositive;
    found.set("n", material.results.n);
    found.set("mean", material.results.mean);
    found.set("sd", material.results.sd);
    recordCv(found, inputs, "cv", material.results.sd, material.results.mean);
    found.set("native.n", material.native.n);
    found.set("native.mean", material.native.n > 0 ? material.native.mean : 0);
    found.set("native.sd", material.native.n > 1 ? material.native.sd : 0);
    found.set("reference", material.reference);
    found.set("reference.u", material.uReference);
    found.set("level", material.reference + found.value("native.mean"));
    found.set("recovery", result.recovery.value, noRecovery);
    found.set("recovery.u", result.recovery.sd, noRecovery);
    found.set("recovery.low", result.recovery.low);
    found.set("recovery.high", result.recovery.high);
    found.setTest("recovery.t", result.t);
    found.set("bias", result.bias);
    found.set("bias.percent", result.biasPercent, noRecovery);
    found.set("aoac.low", result.limits.low);
    found.set("aoac.high", result.limits.high);
    found.set("aoac.cv", result.limits.cv);
    found.set("horwitz.cv", horwitzCvAt(inputs, material.reference));
    found.set("horrat", result.cv / found.value("horwitz.cv"));
}

/// u² = u_own² + s_L²/D, in the unit of the recovery, or with no true zero of the bias.
void recordDays(Findings& found, const Inputs& inputs, const Material& material, const BiasTest& test) {
    if (std::isnan(test.uOfDays))
        return;
    found.set("dof", test.dof);
    found.set("days", test.days);
    found.set("days.sd", test.uOfDays * std::sqrt(test.days));
    found.set("own.u", std::sqrt(std::max(0.0, stats::square(test.u) - stats::square(test.uOfDays))));
    if (!material.dated && inputs.text(trueness::days).isEmpty())
        found.notes << Text::join({Text::tr("The results have no dates, so they count as those of one day."),
                                   Text::tr("Add a column of dates, or give the number of days.").forScreen()});
}

void evaluateMaterial(Evaluator& evaluator, Evaluation& evaluation, const RowReader& rows, const Material& data) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.last();
    const uncertainty::RecoveryMaterial& material = data.summary;
    const bool testable = material.results.n > 0 && (material.reference > 0 || inputs.onIntervalScale());
    const BiasTest test = testable ? biasTestOf(evaluator, material) : BiasTest();
    const stats::Recovery result = recoveryBy(test, inputs, material);
    recordMaterial(found, inputs, material, result);
    recordDays(found, inputs, data, test);
    if (inputs.onIntervalScale())
        judgeOffset(found, evaluator, material, test);
    else
        judgeRecovery(found, evaluator, material, result, test);
    judgeSpreadOfMaterial(found, inputs);
    requireCount(found, inputs, trueness::leastResults, material.results.n);

    const stats::Grubbs grubbs = grubbsOf(data.results, evaluator.grubbsRule(), inputs.number(plan::resolution));
    recordGrubbs(found, "grubbs", grubbs);
    found.set("grubbs.statistic", grubbs.test.statistic);
    found.setCheck("outliers", grubbs.test);
    evaluation.propose(rows, trueness::results, data.results, grubbs);
    warnIfFew(found, inputs, material.results.n, data.tally);
    judgeLeftOut(found, inputs, data.tally);
    if (material.results.sd == 0)
        found.warnWithReservation(zeroSpreadWarning());
    if (!data.hasUncertainty)
        found.notes << Text::tr("The reference value has no uncertainty given; it is taken as zero.");
    if (data.results.empty() && !data.ofPrecision)
        found.notes << Text::tr("Only the mean, s and n were given, so no outlier can be looked for.");
    if (material.native.n == 1)
        found.notes << Text::tr("The background is a single value, so its scatter is not counted.");
    if (const Text assumption = inputs.densityAssumption(); !assumption.isEmpty())
        found.notes << assumption;
}

/// All but the correction, which is decided from every material together.
Evaluation judgeMaterials(Evaluator& evaluator) {
    Evaluation evaluation{trueness::step};
    const RowReader rows(evaluator.inputs(), trueness::results);
    for (const Material& material : materialsOf(evaluator)) {
        evaluation.levels << Findings{{.level = material.name}, material.notes};
        try {
            evaluateMaterial(evaluator, evaluation, rows, material);
        } catch (const stats::NotCalculable& error) {
            evaluation.levels.last().problem = reasonText(error.reason);
        }
        const stats::Summary& native = material.summary.native;
        setAsideBelowRange(evaluation.levels.last(), evaluator.inputs(),
                           material.summary.reference + (native.n > 0 ? native.mean : 0));
    }
    return evaluation;
}

} // namespace

void evaluateTrueness(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    evaluation = evaluator.once(judgeMaterials);
    std::set<double> references;
    for (const Material& material : materialsWithRecovery(evaluator))
        references.insert(material.summary.reference);
    // Spikes that were weighed apart are still one level, as in precision.
    std::vector<double> levels;
    for (const double reference : references)
        if (levels.empty() || !isSameLevel(levels.back(), reference))
            levels.push_back(reference);
    QList<MeasuredLevel> measured;
    for (const double reference : references)
        measured << MeasuredLevel{reference};
    const LevelsLacking lacking = lackingLevels(inputs, trueness::askedLevel, measured);
    for (Findings& level : evaluation.levels) {
        if (!level.problem.isEmpty())
            continue;
        if (trueness::options(inputs).oneCorrection)
            level.set("correction", correctionFactor(evaluator));
        if (level.setAside)
            continue;
        requireCount(level, inputs, trueness::leastLevels, stats::count(levels));
        lacking.recordIn(level);
    }
    evaluation.keep(trueness::step, {.correctsByLevel = !trueness::options(inputs).oneCorrection});
}

bool isSetAside(Evaluator& evaluator, qsizetype material) {
    return evaluator.inputs().choice(limits::loqFrom) == limits::LoqFrom::Spike &&
           evaluator.once(judgeMaterials).levels[material].setAside;
}

QList<SpikeFound> spikesOf(Evaluator& evaluator) {
    QList<SpikeFound> spikes;
    if (materialsWithRecovery(evaluator).isEmpty())
        return spikes;
    for (const Findings& level : evaluator.once(judgeMaterials).levels) {
        const double added = level.value("reference");
        // A blank of up to 30 % of the level is usual (SANTE); with more, the spike shows nothing that low.
        if (added > 0)
            spikes << SpikeFound{stats::atMost(level.value("native.mean"), 0.3 * added) ? added
                                                                                        : level.value("level"),
                                 level.setAside                                           ? Outcome::Fail
                                 : level.gaps.isEmpty() || level.verdict == Outcome::Fail ? level.verdict
                                                                                          : Outcome::Inconclusive};
    }
    return spikes;
}

} // namespace miara
