#include "core/analyses/counts/routine.h"

#include "core/stats/decimal.h"

#include <cmath>

namespace miara::counts {
namespace {

using uncertainty::Decision;

/// All in logarithms, with U as the guard band. A limit of zero becomes −∞, which any count exceeds.
Decision decisionAt(double count, const StatedResult& stated, const ResultAsked& asked, const Inputs& inputs) {
    if (asked.upper <= 0)
        return Decision::Fail;
    const double lower = asked.lower > 0 ? std::log10(asked.lower) : stats::missing;
    return uncertainty::decideConformity(std::log10(count), stated.expanded / stated.k,
                                         {lower, std::log10(asked.upper), inputs.choice(rule), stated.expanded})
        .decision;
}

/// Beyond a limit of the method, only a decision that holds all the way out can be stated.
std::optional<Decision> decisionOn(const StatedResult& stated, const ResultAsked& asked, const Inputs& inputs) {
    if (stated.status == StatedResult::Counted)
        return decisionAt(stated.value, stated, asked, inputs);
    const bool below = stated.status == StatedResult::Below;
    // None found in the unit's own amount is what a limit of 0 asks for. 51 wells of 1.96 mL count as 100 mL.
    constexpr double printedAsOne = 1.05;
    if (below && !(asked.lower > 0) && stated.value < printedAsOne && asked.upper <= 1)
        return Decision::Pass;
    const double nearest = stated.value * (below ? 1 - 1e-9 : 1 + 1e-9);
    const Decision decision = decisionAt(nearest, stated, asked, inputs);
    const double ahead = below ? asked.lower : asked.upper;
    if (decision == Decision::Pass && (below ? !(ahead > 0) : std::isnan(ahead)))
        return decision;
    return decision == Decision::Fail && (below ? nearest < ahead : nearest > ahead) ? std::optional(decision)
                                                                                     : std::nullopt;
}

/// Two significant digits, or as many more as keep the printed count on its own side of the limits.
int digitsFor(double count, const ResultAsked& asked) {
    int digits = 2;
    for (; digits < 6; ++digits) {
        const double printed =
            parseCell(QString::fromStdString(stats::roundToPlaces(count, stats::placesForDigits(count, digits))))
                .value;
        if (stats::atMost(printed, asked.upper) == stats::atMost(count, asked.upper) &&
            stats::atMost(asked.lower, printed) == stats::atMost(asked.lower, count))
            break;
    }
    return digits;
}

Text lineOf(const StatedResult& stated, const ResultAsked& asked, const Inputs& inputs) {
    const Text count = withItsUnit(inputs, stated.value, digitsFor(stated.value, asked));
    if (stated.status != StatedResult::Counted)
        return Text::notation(stated.status == StatedResult::Below ? "< %1" : "> %1").arg(count);
    const double factor = std::pow(10.0, stated.expanded);
    return Text::tr("%1, from %2 to %3; (%4 ± %5) log₁₀, k = %6")
        .arg(count, countText(stated.value / factor), countText(stated.value * factor),
             Text::places(std::log10(stated.value), 2), Text::places(stated.expanded, 2), Text::brief(stated.k, 3));
}

StatedResult statedOf(const EnteredCount& entered, const stats::CountUncertainty& model, const ResultAsked& asked,
                      const Inputs& inputs) {
    const bool counted = entered.side == WrittenCount::Exact;
    const Text hint = isOfPlates(inputs) ? hintForPlates() : hintForTubes();
    if (!(entered.value > 0) || (counted && std::isnan(entered.ofDistribution)))
        return {.status = StatedResult::NoUncertainty,
                .remarks = {Text::join({Text::tr("The U of a count depends on what was counted."), hint})}};
    // A limit is known no better than one colony, or one tube.
    const double chance =
        std::isnan(entered.ofDistribution) ? stats::poissonUncertainty(1) : entered.ofDistribution;
    StatedResult stated{counted                               ? StatedResult::Counted
                        : entered.side == WrittenCount::Below ? StatedResult::Below
                                                              : StatedResult::Above,
                        entered.value * asked.dilution,
                        model.expanded(chance, entered.ofConfirmation) * asked.widening,
                        model.coverage(model.combined(chance, entered.ofConfirmation)),
                        {},
                        entered.remarks};
    if (!(stated.expanded > 0))
        return {.status = StatedResult::NoUncertainty,
                .remarks = {Text::tr("The study states no U at this level.")}};
    stated.line = lineOf(stated, asked, inputs);
    if (stated.status == StatedResult::Below && isOfPlates(inputs) && !std::isnan(entered.ofDistribution))
        stated.remarks << Text::tr(
                              "That is the result of one colony. With its uncertainty, the count may be up to %1.")
                              .arg(withItsUnit(inputs, stated.value * std::pow(10.0, stated.expanded)));
    if (!std::isnan(asked.lower) || !std::isnan(asked.upper)) {
        stated.rule = inputs.shown(rule);
        stated.decision = decisionOn(stated, asked, inputs);
    }
    if (!counted)
        stated.expanded = stated.k = stats::missing;
    return stated;
}

} // namespace

StatedResult stateCount(Evaluator& evaluator, const ResultAsked& asked) {
    const Inputs& inputs = evaluator.inputs();
    try {
        return statedOf((isOfPlates(inputs) ? enteredPlates : enteredTubes)(asked.measured, inputs),
                        uncertaintyIn(evaluator.ifPlanned(step).first()), asked, inputs);
    } catch (const Problem& problem) {
        return {.remarks = {problem.message}};
    }
}

LogPrecision precisionOfLogs(Evaluator& evaluator) {
    const Findings& found = evaluator.ifPlanned(step).first();
    return {found.value("mean"),           found.value("intralab.sd"), found.value("dof"),
            found.value("usual.expanded"), found.value("usual.k"),     found.value("many.expanded"),
            found.value("few.expanded")};
}

} // namespace miara::counts
