#include "core/analyses/budget/budget.h"
#include "core/analyses/common/evidence.h"
#include "core/analyses/nordtest/nordtest.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/stats/precision.h"
#include "core/study/criteria.h"

#include <cmath>

namespace miara {
namespace {

/// A U that was not calculated from this study must still hold what the study has seen.
void confront(Evaluator& evaluator, Approach& approach) {
    if (!uncertainty::options(evaluator.inputs()).confronted)
        return;
    std::vector<double> levels = rangeEnds(evaluator);
    std::ranges::transform(precisionLevels(evaluator), std::back_inserter(levels), &MeasuredLevel::level);
    for (const double level : levels) {
        const double least = 2 * std::hypot(leastSpreadAt(evaluator, level), biasLeftAt(evaluator, level));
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

/// Form 29 must never show a U under twice the s_I that stands a few lines above it.
Approach withFloorOfPrecision(Evaluator& evaluator, Approach approach) {
    const uncertainty::ScatterByLevel* scatter = scatterOf(evaluator);
    if (scatter == nullptr || !uncertainty::options(evaluator.inputs()).atLeastTwiceSd)
        return approach;
    const auto least = [scatter, correction = correctionOf(evaluator)](double level) {
        return 2 * scatter->intermediateNear((level + correction.bias) / correction.factor);
    };
    QList<Text> raised;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (approach.at(level.level()).expanded < least(level.level())) {
            raised << Text::brief(level.level(), 4).withUnit(evaluator.inputs().unit());
            approach.peaks.push_back(level.level());
        }
    if (!raised.isEmpty())
        approach.notes << Text::tr("Near %1, U is raised to twice the s_I that was measured there.")
                              .arg(Text::join(raised, "; "));
    approach.at = [least, own = approach.at](double level) {
        UncertaintyAt at = own(level);
        at.expanded = at.expanded < least(level) ? least(level) : at.expanded;
        return at;
    };
    return approach;
}

Approach fromStandardMethod(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    Approach approach{[&inputs](double level) {
        const Tolerance limit =
            criterionAt(inputs, precision::standardReproducibility, level, LevelKind::Mean).limit;
        return UncertaintyAt{2 * limit.at(level) / stats::limitFactor};
    }};
    QList<Outcome> shown;
    for (const PrecisionAt& level : precisionOf(evaluator)) {
        shown << level.byStandardsR;
        approach.levels.push_back(uncertainty::options(inputs).fallsBackToStandard ? level.level() : level.mean);
    }
    if (combined(shown) != Outcome::Pass)
        throw Problem(Text::tr("The standard's precision data may be used only once this laboratory's "
                               "repeatability is shown to meet the standard's r."));
    if (std::ranges::any_of(approach.levels, [&](double level) { return std::isnan(approach.at(level).expanded); }))
        throw Problem(Text::join({Text::tr("The standard's R is not given."),
                                  Text::tr("Enter the standard's R in the plan.").forScreen()}));
    approach.notes << Text::tr("U = 2·s_R = 2·R/2.8, from the standard method's reproducibility limit.");
    confront(evaluator, approach);
    return approach;
}

/// SANTE's default U is for laboratories that have shown their own to be no larger.
void confrontWithOwn(Evaluator& evaluator, Approach& prescribed) {
    const Approach own = approachOf(evaluator, topDown::step);
    prescribed.objections += own.objections;
    const Inputs& inputs = evaluator.inputs();
    const QString unit = hasTrueZero(inputs) ? "%" : inputs.unit();
    const auto ownAt = [&](double level) {
        return own.at(level).expanded * (hasTrueZero(inputs) ? 100 / level : 1);
    };
    double largest = stats::missing;
    for (const double level : prescribed.levels) {
        largest = std::fmax(largest, ownAt(level));
        if (stats::atMost(own.at(level).expanded, prescribed.at(level).expanded))
            continue;
        const Text place = Text::brief(level, 4).withUnit(evaluator.inputs().unit());
        prescribed.objections << (std::isnan(own.at(level).expanded)
                                      ? Text::tr("U is not known at %1: nothing was measured near it.").arg(place)
                                      : Text::tr("At %1 the study's own U is %2, above the prescribed one, which "
                                                 "therefore cannot be reported.")
                                            .arg(place, Text::digits(ownAt(level), 3).withUnit(unit)));
        return;
    }
    prescribed.notes << Text::tr("The study's own top-down U is at most %1, so the prescribed one may be used.")
                            .arg(Text::digits(largest, 2).withUnit(unit));
}

Approach fromRegulation(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const Tolerance prescribed = inputs.tolerance(uncertainty::prescribed);
    Approach approach{[=](double level) { return UncertaintyAt{prescribed.at(level)}; }, rangeEnds(evaluator)};
    if (!prescribed.isSet() || inputs.text(uncertainty::regulation).isEmpty() || approach.levels.empty())
        throw Problem(Text::join(
            {Text::tr("The prescribed U is not fully stated."),
             Text::tr("Enter the prescribed U, the regulation that prescribes it, and the declared range.")
                 .forScreen()}));
    if (prescribed.relative && inputs.onIntervalScale())
        throw Problem(Text::join({settingKind(uncertainty::prescribed).label,
                                  Text::tr("The quantity has no true zero, so a per cent of it means nothing. "
                                           "Write the value in the result's unit.")},
                                 ": "));
    approach.notes << Text::tr("U is prescribed by: %1").arg(inputs.text(uncertainty::regulation));
    confront(evaluator, approach);
    if (inputs.flag(uncertainty::prescribedNeedsOwn))
        confrontWithOwn(evaluator, approach);
    return approach;
}

Approach fromStep(Evaluator& evaluator, const QString& id) {
    return id == nordtest::step  ? nordtestApproach(evaluator)
           : id == topDown::step ? topDownApproach(evaluator)
                                 : budgetApproach(evaluator, budget::namesOf(id));
}

} // namespace

Text approachName(const Inputs& inputs, const QString& approach) {
    return isBudget(approach) ? budgetName(inputs, budget::namesOf(approach))
                              : labelOf(settingKind(uncertainty::approach).choices, approach);
}

Approach approachOf(Evaluator& evaluator, const QString& id) {
    if (id == "standard")
        return withFloorOfPrecision(evaluator, fromStandardMethod(evaluator));
    if (id == "regulation")
        return fromRegulation(evaluator);
    const Evaluation& source = evaluator.ifPlanned(id);
    const Findings& first = source.first();
    if (!source.isCalculated() || !source.hasDetail())
        throw Problem(Text::join({step(id).title, first.problem.isEmpty()
                                                      ? Text::tr("No data have been entered for this step.")
                                                      : first.problem},
                                 ": "));
    Approach approach = withFloorOfPrecision(evaluator, fromStep(evaluator, id));
    approach.objections = first.gaps;
    for (const Reservation& reservation : first.reservations)
        approach.reservations << Reservation{reservation.text, true, reservation.concern};
    return approach;
}

bool coversTheRange(Evaluator& evaluator, const Approach& approach) {
    return std::ranges::all_of(rangeEnds(evaluator),
                               [&](double end) { return std::isfinite(approach.at(end).expanded); });
}

QString chosenApproach(Evaluator& evaluator) {
    QString set = evaluator.inputs().text(uncertainty::approach);
    if (set != "auto")
        return set;
    QString best;
    int bestMerit = -1;
    for (const Step& each : steps()) {
        if (each.parent != uncertainty::step)
            continue;
        const Evaluation& source = evaluator.ifPlanned(each.id);
        if (!source.isCalculated() || !source.hasDetail()) {
            // One that was begun comes first even while it is faulty: U must not quietly come from elsewhere.
            if (best.isEmpty() && !source.levels.isEmpty() && (each.id != topDown::step || source.isCalculated()))
                return each.id;
            continue;
        }
        const Approach approach = approachOf(evaluator, each.id);
        // Results that were left out are no reason to turn to other data; being contradicted is.
        const bool contradicted = isBudget(each.id) && !approach.objections.isEmpty();
        const bool covers =
            !uncertainty::options(evaluator.inputs()).limitedReach || coversTheRange(evaluator, approach);
        if (const int merit = contradicted ? 0 : covers ? 2 : 1; merit > bestMerit)
            std::tie(best, bestMerit) = std::pair(each.id, merit);
    }
    if (!best.isEmpty())
        return best;
    if (!evaluator.inputs().text(uncertainty::prescribed).isEmpty())
        return "regulation";
    if (evaluator.inputs().hasRows(uncertainty::sources))
        return "sources";
    if (!evaluator.ifPlanned(topDown::step).levels.isEmpty())
        return topDown::step;
    const bool ofStandard = uncertainty::options(evaluator.inputs()).fallsBackToStandard &&
                            !precisionOf(evaluator).isEmpty() &&
                            hasStandardsLimit(evaluator.inputs(), precision::standardReproducibility);
    return ofStandard ? "standard" : QString();
}

} // namespace miara
