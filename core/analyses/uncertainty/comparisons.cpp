#include "core/analyses/common/evidence.h"
#include "core/analyses/compare/compare.h"
#include "core/analyses/interlaboratory/interlaboratory.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

// A round can be satisfactory, and two methods close enough, by differences that the claimed U does not cover.
namespace miara {
namespace {

void confrontWithRounds(Evaluator& evaluator, const Approach& reported, Findings& found) {

    qsizetype compared = 0;
    qsizetype beyond = 0;
    qsizetype farBeyond = 0;
    for (const RoundFound& round : roundsOf(evaluator)) {
        const UncertaintyAt at = reported.at(round.assigned);
        // ζ, with this study's U in place of the one that was sent in.
        const double zeta =
            std::abs(round.result - round.assigned) / std::hypot(at.expanded / 2, std::fmax(0, round.uAssigned));
        compared += std::isnan(zeta) ? 0 : 1;
        beyond += zeta > 2 ? 1 : 0;
        farBeyond += zeta > 3 ? 1 : 0;
    }
    const Text remark =
        Text::tr(
            "Interlaboratory rounds that differ from the assigned value by more than this U explains: %1 of %2.")
            .arg(beyond, compared);
    if (farBeyond > 1 && 2 * farBeyond > compared)
        found.gaps << Text::join({remark, Text::tr("Add that bias to U, or find its cause.")});
    else if (beyond > 0)
        found.addReservation(remark, Concern::Contradiction);
}

void confrontWithReferenceMethod(Evaluator& evaluator, const Approach& reported, Findings& found) {
    const ComparisonFound comparison = comparisonOf(evaluator);
    if (std::isnan(comparison.difference.low))
        return;
    const auto amount = [&](double value) { return Text::digits(value, 3).withUnit(evaluator.inputs().unit()); };
    const auto asReported = [&](double level, double difference) {
        return correctionOf(evaluator).of(level + difference) - level;
    };
    const Text remark =
        Text::tr("At %1 the results differ from the reference method's by %2, which U does not cover.");
    const double mean = comparison.mean;
    const double least =
        std::max(asReported(mean, comparison.difference.low), -asReported(mean, comparison.difference.high));
    if (least > reported.at(mean).expanded) {
        found.gaps << Text::join({remark.arg(amount(mean), amount(asReported(mean, comparison.difference.value))),
                                  Text::tr("Add that bias to U, or find its cause.")});
        return;
    }
    for (const double level : {comparison.lowest, comparison.highest}) {
        const double difference = asReported(level, comparison.intercept + (comparison.slope - 1) * level);
        if (comparison.lineDeparts && std::abs(difference) > reported.at(level).expanded)
            found.addReservation(remark.arg(amount(level), amount(difference)), Concern::Contradiction);
    }
}

/// One material may vouch for a whole scale. The levels of precision are then all that would show a wrong slope.
void confrontWithNominals(Evaluator& evaluator, const Approach& reported, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> materials = truenessLevels(evaluator);
    QList<Text> levels;
    for (const PrecisionAt& level : precisionOf(evaluator)) {
        const bool checked = std::ranges::any_of(materials, [&](const MeasuredLevel& each) {
            return std::abs(each.level - level.nominal) <= reachOnScale(inputs);
        });
        if (!checked &&
            std::abs(correctionOf(evaluator).of(level.mean) - level.nominal) > reported.at(level.nominal).expanded)
            levels << Text::exact(level.nominal).withUnit(inputs.unit());
    }
    if (!levels.isEmpty())
        found.addReservation(
            Text::join({Text::tr("At %1 the results of precision differ from the level's name by more "
                                 "than U, and no reference material lies near.")
                            .arg(Text::join(levels, "; ")),
                        Text::tr("Measure trueness there; or, if that number is only approximate, name "
                                 "the level by its sample.")
                            .forScreen()}),
            Concern::Contradiction);
}

} // namespace

void confrontWithComparisons(Evaluator& evaluator, const Approach& reported, Findings& found) {
    if (evaluator.inputs().onIntervalScale())
        confrontWithNominals(evaluator, reported, found);
    confrontWithRounds(evaluator, reported, found);
    confrontWithReferenceMethod(evaluator, reported, found);
}

} // namespace miara
