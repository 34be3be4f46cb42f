#include "core/analyses/common/replicates.h"
#include "core/analyses/compare/compare.h"
#include "core/stats/agreement.h"
#include "core/stats/comparison.h"

#include <cmath>

namespace miara {
namespace {

/// The mean difference can be zero between methods that agree at no level but the middle one.
void judgeSlope(Findings& found, const Inputs& inputs, const Tolerance& allowed) {
    const double mean = std::abs(found.value("reference.mean"));
    const Tolerance matters =
        allowed.isSet() ? allowed : Tolerance{inputs.number(compare::differenceThatMatters), true};
    bool within = allowed.isSet();
    bool large = false;
    for (const QString end : {".low", ".high"}) {
        const double level = found.value("reference" + end);
        const double difference = found.value("deming.intercept") + (found.value("deming.slope") - 1) * level;
        found.set("fitted_difference" + end, difference);
        within = within && stats::atMost(std::abs(difference), allowed.at(level));
        // A percentage of the lowest level is mostly the intercept's noise, and no sign of anything.
        large = large || !stats::atMost(std::abs(difference), matters.at(std::max(mean, std::abs(level))));
    }
    // Samples at one level show no slope, and need not.
    const bool spread = found.value("reference.high") - found.value("reference.low") > mean / 2;
    if (found.value("deming.slope.low") > 1 || found.value("deming.slope.high") < 1)
        found.setCheck("slope", {stats::passIf(within)});
    else if (large && spread)
        found.setCheck("slope", {Outcome::Inconclusive, stats::Reason::NoPower});
    else
        found.setCheck("slope", found.has("deming.slope.low") ? stats::Test{Outcome::Pass}
                                                              : stats::notApplicable(stats::Reason::TooFewPoints));
    found.verdict = combined({found.verdict, found.checks["slope"]});
    const double farthest = std::max(-found.value("difference.low"), found.value("difference.high"));
    if (!allowed.isSet() && found.verdict == Outcome::Pass && !stats::atMost(farthest, matters.at(mean)))
        found.gaps << Text::tr("The difference is not significant, but its interval reaches beyond ± %1. Measure "
                               "more samples, or set the largest mean difference.")
                          .arg(matters.text({}));
}

/// Differences that are equal but for binary rounding give limits of no width, which would claim perfect agreement.
void recordAgreement(Findings& found, const stats::Summary& differences, double alpha) {
    const bool scatter = differences.sd > 1e-12 * std::abs(found.value("reference.mean"));
    const stats::Agreement limits = scatter ? stats::limitsOfAgreement(differences, alpha) : stats::Agreement();
    found.set("agreement.lower", limits.lower, stats::Reason::NoSpread);
    found.set("agreement.upper", limits.upper, stats::Reason::NoSpread);
}

} // namespace

void evaluateComparison(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(compare::pairs))
        return;
    Rows rows(inputs, compare::pairs);
    ComparedPairs pairs;
    std::vector<double> reference;
    std::vector<double> result;
    Tally tally;
    while (rows.next()) {
        tally += rows.tallyOfPair(compare::reference, column::result);
        const Readings x = rows.readings(compare::reference);
        const Readings y = rows.readings(column::result);
        if (x.empty() || y.empty()) {
            rows.note(column::result, Text::tr("The row is not complete, and is left out."));
            continue;
        }
        reference.push_back(x.front().value);
        result.push_back(y.front().value);
        pairs << PlotPoint{reference.back(), result.back(), {compare::pairs, y.front().row, y.front().column}};
    }
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    stats::MethodComparison comparison =
        stats::compareMethods(reference, result, inputs.alpha(), inputs.number(compare::errorRatio));
    if (!comparison.rises && compare::options(inputs).judgesSlope)
        comparison.passingBablok = {stats::Reason::NotRising};
    found.set("reference.low", std::ranges::min(reference));
    found.set("reference.high", std::ranges::max(reference));
    found.set("deming.error_ratio", inputs.number(compare::errorRatio));
    found.set("n", comparison.differences.n);
    found.set("reference.mean", stats::summarise(reference).mean);
    found.set("difference.mean", comparison.differences.mean);
    found.set("difference.sd", comparison.differences.sd);
    found.set("difference.low", comparison.meanDifference.low);
    found.set("difference.high", comparison.meanDifference.high);

    recordAgreement(found, comparison.differences, inputs.alpha());
    found.setTest("difference.t", comparison.pairedT);
    found.setCheck("paired_t", comparison.pairedT);
    for (const auto& [key, line] : {std::pair(QString("deming"), comparison.deming),
                                    std::pair(QString("passing_bablok"), comparison.passingBablok)}) {
        found.set(key + ".slope", line.slope, line.reason);
        found.set(key + ".intercept", line.intercept, line.reason);
        const bool agrees =
            line.slope.low <= 1 && line.slope.high >= 1 && line.intercept.low <= 0 && line.intercept.high >= 0;
        found.setCheck(key,
                       std::isfinite(line.slope.low + line.slope.high)
                           ? stats::Test{stats::passIf(agrees)}
                           : stats::notApplicable(line.reason == stats::Reason::None ? stats::Reason::TooFewPoints
                                                                                     : line.reason));
    }
    found.verdict =
        comparison.pairedT.outcome == Outcome::NotApplicable ? Outcome::Inconclusive : comparison.pairedT.outcome;
    const Tolerance allowed = limitAt(found, inputs, compare::difference, found.value("reference.mean"));
    if (allowed.isSet()) {
        judgeAtMost(found, "difference", std::abs(comparison.differences.mean),
                    allowed.at(found.value("reference.mean")));
        found.verdict = found.checks["difference"];
    }
    if (compare::options(inputs).judgesSlope)
        judgeSlope(found, inputs, allowed);
    warnIfFew(found, inputs, comparison.differences.n);
    judgeLeftOut(found, inputs, tally);
    found.noteFailed({{allowed.isSet() ? "paired_t" : "", Text::tr("Paired t test")},
                         {"deming", Text::notation("Deming")},
                         {"passing_bablok", Text::notation("Passing-Bablok")}});
    evaluation.keep(compare::step, pairs);
}

ComparisonFound comparisonOf(Evaluator& evaluator) {
    const Findings& found = evaluator.ifPlanned(compare::step).first();
    return {.lowest = found.value("reference.low"),
            .mean = found.value("reference.mean"),
            .highest = found.value("reference.high"),
            .difference = {.value = found.value("difference.mean"),
                           .low = found.value("difference.low"),
                           .high = found.value("difference.high")},
            .slope = found.value("passing_bablok.slope"),
            .intercept = found.value("passing_bablok.intercept"),
            .lineDeparts = found.fails("passing_bablok"),
            .verdict = found.verdict};
}

} // namespace miara
