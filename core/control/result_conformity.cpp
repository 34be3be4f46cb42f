#include "core/control/result_conformity.h"

#include <cmath>

namespace miara {
namespace {

using uncertainty::Decision;

/// Nothing where the limit lies where the method does not measure.
std::optional<Decision> decisionOn(const RoutineResult& result, const UncertaintyAt& u,
                                   const uncertainty::Specification& specification, bool intervalScale) {
    const auto decide = [&](double value) {
        return decideConformity(value, u.expanded / u.k, specification).decision;
    };
    const bool guardKnown =
        !specification.usesGuardBand() || specification.guardBand >= 0 ||
        (specification.rule == uncertainty::DecisionRule::BeyondDoubt && decide(result.value) == Decision::Pass);
    if (!guardKnown)
        return {};
    if (result.status == RoutineResult::Reported)
        return decide(result.value);
    // Beyond a limit of the method only a decision that holds all the way out can be stated.
    const double lowest = intervalScale ? -stats::infinite : 0;
    const double farthest = result.status == RoutineResult::AboveRange ? stats::infinite : lowest;
    const double step = 1e-9 * (result.value == 0 ? 1 : std::abs(result.value));
    const double nearest = result.value + std::copysign(step, farthest - result.value);
    const bool spans =
        std::min(nearest, farthest) < specification.lower && specification.upper < std::max(nearest, farthest);
    const bool entersLimits =
        decide(nearest) != Decision::Pass &&
        (farthest > nearest ? !(specification.upper < nearest) : !(specification.lower > nearest));
    if (spans || (farthest < specification.upper && specification.upper < nearest) || entersLimits ||
        decide(nearest) != decide(std::clamp(farthest, -1e300, 1e300)))
        return {};
    return decide(nearest);
}

/// "≤ 10 mg/kg". Under the rule of the decision limit, the upper one is CCα.
Text specificationText(const uncertainty::Specification& specification, const QString& unit) {
    const auto amount = [&](double value) { return Text::exact(value).withUnit(unit); };
    const Text atLeast =
        std::isnan(specification.lower) ? Text() : Text::notation("≥ %1").arg(amount(specification.lower));
    if (specification.rule == uncertainty::DecisionRule::DecisionLimit)
        return Text::join(
            {atLeast, Text::notation("< %1").arg(Text::digits(specification.upper, 4).withUnit(unit))}, "; ");
    if (std::isnan(specification.lower))
        return Text::notation("≤ %1").arg(amount(specification.upper));
    if (std::isnan(specification.upper))
        return atLeast;
    return Text::notation("%1 … %2").arg(Text::exact(specification.lower), amount(specification.upper));
}

} // namespace

void stateConformity(RoutineResult& result, Evaluator& evaluator, const UncertaintyAt& u,
                     const ResultLimits& given) {
    const Inputs& inputs = evaluator.inputs();
    const bool own = std::isnan(given.lower) && std::isnan(given.upper);
    const uncertainty::Specification specification =
        ValidatedMethod(evaluator).specification(own ? inputs.number(plan::legalMinimum) : given.lower,
                                                 own ? inputs.number(plan::legalLimit) : given.upper, u.expanded);
    stateConformity(result, u, specification, ValidatedMethod(evaluator).decisionRule(), inputs.onIntervalScale());
}

void stateConformity(RoutineResult& result, const UncertaintyAt& u, uncertainty::Specification specification,
                     const Text& rule, bool intervalScale) {
    const bool byDecisionLimit = specification.rule == uncertainty::DecisionRule::DecisionLimit;
    if (byDecisionLimit && std::isnan(specification.decisionLimit)) {
        result.conformity = Text::tr("Conformity cannot be stated: CCα is not known.");
        return;
    }
    if (byDecisionLimit)
        specification.upper = specification.decisionLimit;
    if (std::isnan(specification.lower) && std::isnan(specification.upper))
        return;
    if (specification.lower >= specification.upper)
        throw Problem(Text::tr(
            "A statement of conformity needs the result's U and at least one limit, the lower below the upper."));
    result.decision = decisionOn(result, u, specification, intervalScale);
    wordConformity(result, specification, rule);
}

void wordConformity(RoutineResult& result, const uncertainty::Specification& specification, const Text& rule) {
    if (!result.decision) {
        result.conformity =
            Text::tr("Conformity cannot be stated: the limit lies where the method does not measure.");
        return;
    }
    const bool ofAbsence = specification.upper == 0 && std::isnan(result.value);
    const Text limits = ofAbsence ? Text::tr("“not detected”") : specificationText(specification, result.unit);
    const QList<Text> statements{Text::tr("Conforms to %1 (%2)."), Text::tr("Conforms conditionally to %1 (%2)."),
                                 Text::tr("Fails conditionally to conform to %1 (%2)."),
                                 Text::tr("Does not conform to %1 (%2).")};
    result.conformity = statements[static_cast<int>(*result.decision)].arg(limits, rule);
}

void addDigitsForDecision(RoutineResult& result, const ConformityStater& state) {
    constexpr int most = 4;
    for (; result.status == RoutineResult::Reported && result.decision && result.furtherDigits < most;
         ++result.furtherDigits) {
        const auto asPrinted = [](const Text& number) { return parseCell(number.plain(Language::English)).value; };
        RoutineResult read = result;
        read.value = asPrinted(result.rounded().first);
        UncertaintyAt u;
        u.expanded = asPrinted(result.rounded().second);
        u.k = result.k;
        state(read, u);
        if (read.decision == result.decision)
            return;
    }
}

} // namespace miara
