#include "core/report/steps/correction.h"
#include "core/report/steps/evidence.h"
#include "core/report/steps/linearity.h"
#include "core/report/steps/top_down.h"
#include "core/report/steps/uncertainty.h"
#include "core/stats/precision.h"
#include "core/study/criteria.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

#include <cmath>

namespace miara {
namespace {

std::vector<double> rangeEndsOr(Evaluator& evaluator, const std::vector<double>& fallback) {
    const std::vector<double> ends = rangeEnds(evaluator);
    return ends.empty() ? fallback : ends;
}

/// A U from precision is extrapolated beside the levels that were measured, and unknown far from them.
UncertaintyAt withinReach(const Inputs& inputs, const Findings& source, double level, UncertaintyAt found) {
    if (!inputs.follows(Rule::ReachOfUncertainty))
        return found;
    const double measured = level / source.value("correction");
    const double nearest =
        std::fmin(std::fmax(measured, source.value("measured.low")), source.value("measured.high"));
    const double apart = stats::factorApart(measured, nearest) / strayOfAMean;
    found.extrapolated = apart > inputs.number("safeguard.range_evidence.beside");
    // Below the lowest level, the blanks tell how much scatter is left.
    const bool supported = measured < nearest && source.has("blanks.sd");
    const double reach = inputs.number("safeguard.range_evidence.precision") *
                         std::max(source.value("correction"), 1 / source.value("correction"));
    return supported || stats::atMost(apart, reach) ? found : UncertaintyAt();
}

/// A U that was not calculated from this study must still hold what the study has seen.
void confront(Evaluator& evaluator, Approach& approach) {
    if (!evaluator.follows(Rule::ContradictedUncertainty))
        return;
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    const double bias =
        mean == nullptr ? 0 : std::hypot(mean->uncorrectedBias, mean->differ ? mean->spread / mean->divisor() : 0);
    std::vector<double> levels = rangeEnds(evaluator);
    std::ranges::transform(precisionLevels(evaluator), std::back_inserter(levels), &MeasuredLevel::level);
    for (const double level : levels) {
        const double least = 2 * std::hypot(leastSpreadAt(evaluator, level), bias * level);
        if (!(approach.at(level).expanded < least))
            continue;
        const auto amount = [&](double value) {
            return Text::digits(value, 3).withUnit(evaluator.inputs().unit());
        };
        approach.objections << Text::tr("At %1 this U is %2, but the scatter and bias that the study has measured "
                                        "call for at least %3. It cannot be reported.")
                                   .arg(amount(level), amount(approach.at(level).expanded), amount(least));
        return;
    }
}

Approach fromStandardMethod(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    Approach approach{[&inputs](double level) {
        const Tolerance limit =
            criterionAt(inputs, "precision.standard_reproducibility", level, LevelKind::Mean).limit;
        return UncertaintyAt{2 * limit.at(level) / stats::limitFactor};
    }};
    QList<Outcome> shown;
    for (const Findings& level : evaluator.ifPlanned("precision").levels) {
        shown << level.checks.value("standard_r", Outcome::Inconclusive);
        approach.levels.push_back(level.value("mean"));
    }
    if (combined(shown) != Outcome::Pass)
        throw Problem(Text::tr("The standard's precision data may be used only once this laboratory's "
                               "repeatability is shown to meet the standard's r."));
    if (std::ranges::any_of(approach.levels, [&](double level) { return std::isnan(approach.at(level).expanded); }))
        throw Problem(Text::tr("Enter the standard's R in the plan."));
    approach.notes << Text::tr("U = 2·s_R = 2·R/2.8, from the standard method's reproducibility limit.");
    confront(evaluator, approach);
    return approach;
}

Approach fromRegulation(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const Tolerance prescribed = inputs.tolerance("uncertainty.prescribed");
    Approach approach{[=](double level) { return UncertaintyAt{prescribed.at(level)}; }, rangeEnds(evaluator)};
    if (!prescribed.isSet() || inputs.text("uncertainty.regulation").isEmpty() || approach.levels.empty())
        throw Problem(
            Text::tr("Enter the prescribed U, the regulation that prescribes it, and the declared range."));
    approach.notes << Text::tr("U is prescribed by: %1").arg(inputs.text("uncertainty.regulation"));
    confront(evaluator, approach);
    return approach;
}

Approach fromNordtest(Evaluator& evaluator, const Findings& source) {
    const Inputs& inputs = evaluator.inputs();
    const uncertainty::MeanRecovery* mean =
        inputs.follows(Rule::OneCorrection) ? meanRecoveryOf(evaluator) : nullptr;
    const auto byFormula = [&source](double level) { return std::abs(level) * source.value("expanded") / 100; };
    const auto withBlanks = [&source](double level) {
        return 2 * std::hypot(source.value("blanks.sd") * source.value("correction"),
                              level * source.value("bias.u") / 100);
    };
    // One U serves every level, so it must cover the material that is farthest off.
    double covering = 0;
    for (std::size_t i = 0; mean != nullptr && mean->differ && i < mean->each.size(); ++i)
        covering = std::max(covering, coveringBias(1, source.value("within_lab.u") / 100, *mean, i));
    Approach approach{[=, &inputs, &source](double level) {
                          return withinReach(inputs, source, level,
                                             {std::fmax(std::max(byFormula(level), covering * std::abs(level)),
                                                        withBlanks(level))});
                      },
                      rangeEndsOr(evaluator, {source.value("material.1.reference")})};
    if (covering > byFormula(1))
        approach.reservations << Reservation{Text::tr("A material's recovery is farther from the mean than "
                                                      "Nordtest's U allows. U is raised to %1 % to cover it.")
                                                 .arg(Text::digits(100 * covering, 2))};
    if (const double low = approach.levels.front(); withBlanks(low) > byFormula(low))
        approach.reservations << Reservation{
            Text::tr("At %1 the blanks scatter more than u(R_w) allows. Their s_0 takes its place in U.")
                .arg(Text::brief(low, 4).withUnit(inputs.unit()))};
    return approach;
}

Approach fromStep(Evaluator& evaluator, const Evaluation& source) {
    const Inputs& inputs = evaluator.inputs();
    const Findings& first = source.first();
    if (source.step == "nordtest")
        return fromNordtest(evaluator, first);
    if (const auto* topDown = std::any_cast<TopDownDetail>(&source.detail)) {
        std::vector<double> peaks = topDown->result.peaks();
        for (double& level : peaks)
            level /= topDown->result.recovery.divisor();
        return {[&inputs, &first, topDown](double level) {
                    const uncertainty::ResultWithUncertainty at =
                        topDown->result.at(level * topDown->result.recovery.divisor());
                    return withinReach(inputs, first, level, {at.expanded, at.k});
                },
                rangeEndsOr(evaluator, {first.value("loq"), first.value("top")}), peaks};
    }
    const auto& budget = std::any_cast<const BudgetDetail&>(source.detail);
    const stats::Linearity* linearity = budget.links.isEmpty() ? nullptr : linearityOf(evaluator);
    return {[&inputs, &source, &budget, linearity](double level) {
                return budgetAt(inputs, source.step, source.first(), budget,
                                linearity != nullptr ? &linearity->calibration : nullptr, level);
            },
            {first.value("value")}};
}

} // namespace

Text approachName(const Inputs& inputs, const QString& approach) {
    const QString title = approach.startsWith("budget") ? inputs.text(approach + ".title") : QString();
    return title.isEmpty() ? labelOf(settingKind("uncertainty.approach").choices, approach) : title;
}

Approach approachOf(Evaluator& evaluator, const QString& id) {
    if (id == "standard")
        return fromStandardMethod(evaluator);
    if (id == "regulation")
        return fromRegulation(evaluator);
    const Evaluation& source = evaluator.ifPlanned(id);
    const Findings& first = source.first();
    if (!source.isCalculated() || !source.detail.has_value())
        throw Problem(Text::join({step(id).title, first.problem.isEmpty()
                                                      ? Text::tr("No data have been entered for this step.")
                                                      : first.problem},
                                 ": "));
    Approach approach = fromStep(evaluator, source);
    approach.objections = first.gaps;
    for (const Reservation& reservation : first.reservations)
        approach.reservations << Reservation{reservation.text, true};
    return approach;
}

bool coversTheRange(Evaluator& evaluator, const Approach& approach) {
    return std::ranges::all_of(rangeEnds(evaluator),
                               [&](double end) { return std::isfinite(approach.at(end).expanded); });
}

QString chosenApproach(Evaluator& evaluator) {
    QString set = evaluator.inputs().text("uncertainty.approach");
    if (set != "auto")
        return set;
    QString best;
    int bestMerit = -1;
    for (const Step& each : steps()) {
        if (each.parent != "uncertainty")
            continue;
        const Evaluation& source = evaluator.ifPlanned(each.id);
        if (!source.isCalculated() || !source.detail.has_value()) {
            // One that was begun comes first even while it is faulty: U must not quietly come from elsewhere.
            if (best.isEmpty() && !source.levels.isEmpty() && (each.id != "top-down" || source.isCalculated()))
                return each.id;
            continue;
        }
        const Approach approach = approachOf(evaluator, each.id);
        // Results that were left out are no reason to turn to other data; being contradicted is.
        const bool contradicted = each.id.startsWith("budget") && !approach.objections.isEmpty();
        const bool covers = !evaluator.follows(Rule::ReachOfUncertainty) || coversTheRange(evaluator, approach);
        if (const int merit = contradicted ? 0 : covers ? 2 : 1; merit > bestMerit)
            std::tie(best, bestMerit) = std::pair(each.id, merit);
    }
    if (!best.isEmpty())
        return best;
    if (!evaluator.inputs().text("uncertainty.prescribed").isEmpty())
        return "regulation";
    if (evaluator.inputs().hasRows("sources"))
        return "sources";
    return evaluator.ifPlanned("top-down").levels.isEmpty() ? "" : "top-down";
}

} // namespace miara
