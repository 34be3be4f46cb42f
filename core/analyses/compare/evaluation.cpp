#include "core/analyses/chart/dates.h"
#include "core/analyses/common/effects.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/compare/compare.h"
#include "core/analyses/precision/precision.h"
#include "core/stats/agreement.h"
#include "core/stats/comparison.h"
#include "core/stats/distributions.h"

#include <cmath>

namespace miara {
namespace {

struct MeasuredPairs {
    ComparedPairs points{};
    std::vector<double> reference{};
    std::vector<double> result{};
    Grouped<std::vector<double>> differencesByDay{}; ///< empty where no pair has a date
    Tally tally{};
};

/// An empty date is that of the row above.
MeasuredPairs readPairs(RowReader& rows) {
    MeasuredPairs pairs;
    QString day;
    while (rows.next()) {
        pairs.tally += rows.tallyOfPair(compare::reference, column::result);
        if (const QString date = rows.label(column::date); !date.isEmpty())
            day = dayKey(date);
        const MeasuredValues x = rows.measuredValues(compare::reference);
        const MeasuredValues y = rows.measuredValues(column::result);
        if (x.empty() || y.empty()) {
            rows.note(column::result, Text::tr("The row is not complete, and is left out."));
            continue;
        }
        pairs.reference.push_back(x.front().value);
        pairs.result.push_back(y.front().value);
        pairs.points << PlotPoint{
            x.front().value, y.front().value, {compare::pairs, y.front().row, y.front().column}};
        pairs.differencesByDay[day].push_back(y.front().value - x.front().value);
    }
    if (day.isEmpty())
        pairs.differencesByDay = {};
    return pairs;
}

/// A day's error that is a share of the level tilts the line of its pairs. `u` is relative.
void widenSlope(stats::Estimate& slope, double u, double t) {
    const double half = std::hypot(slope.high - slope.value, t * u);
    slope = {slope.value, std::hypot(slope.sd, u), slope.value - half, slope.value + half};
}

/// Pairs of one day share that day's error of each method, which their own scatter does not show.
void allowForDays(Findings& found, Evaluator& evaluator, const MeasuredPairs& pairs,
                  stats::MethodComparison& comparison) {
    std::vector<stats::Summary> days;
    for (const auto& [day, differences] : pairs.differencesByDay.items)
        days.push_back(stats::summarise(differences));
    if (days.empty())
        found.notes << Text::join({Text::tr("The pairs have no dates, and are taken as independent."),
                                   Text::tr("If several are of one day, add a column of dates.").forScreen()});
    if (days.empty() || days.size() == pairs.result.size() || comparison.pairedT.outcome == Outcome::NotApplicable)
        return;
    const double level = stats::summarise(pairs.reference).mean;
    const DaysSpread known = spreadBetweenDays(evaluator, level);
    const stats::MeanOverDays mean = stats::meanOverDays(days, known.sd, known.dof);
    const double alpha = evaluator.inputs().alpha();
    comparison.meanDifference = stats::withInterval(comparison.differences.mean, mean.u, mean.dof, alpha);
    comparison.pairedT = stats::studentTest(comparison.differences.mean / mean.u, mean.dof, alpha);
    if (hasTrueZero(evaluator.inputs()) && level > 0 && mean.betweenSd > 0) {
        widenSlope(comparison.deming.slope, mean.betweenSd / level / std::sqrt(stats::count(days)),
                   comparison.pairedT.critical);
        found.notes << Text::tr("The interval of Deming's slope allows for the scatter between days.");
    }
    found.set("days", stats::count(days));
    found.set("days.sd", mean.betweenSd);
    found.set("difference.u", mean.u);
    found.set("difference.dof", mean.dof);
    if (days.size() == 1 && known.sd == 0)
        found.addReservation(Text::tr(
            "All pairs are of one day, whose error cannot be told from a difference between the methods."));
}

/// More of the same: the interval narrows with the root of the number of samples.
void adviseOnSamples(Findings& found, double halfWidth, double wanted) {
    const double n = found.value("n");
    const double dof = found.has("difference.dof") ? found.value("difference.dof") : n - 1;
    const double days = found.has("days") ? found.value("days") : n;
    const auto t = [](double freedom) { return stats::studentCritical(0.05, freedom); };
    const int needed = leastCount(days, [&](double more) {
        return halfWidth * t(std::max(dof, more - 1)) / t(dof) * std::sqrt(days / more) <= wanted;
    });
    const auto added = needed - std::lround(days);
    if (needed > 0 && found.has("days"))
        found.advice << Text::tr("Compare samples on %n more day(s), about %1 a day.", nullptr, added)
                            .arg(std::lround(n / days));
    else if (needed > 0)
        found.advice << Text::tr("Compare %n more sample(s), across the range.", nullptr, added);
}

/// With no limit of its own, a difference that is not significant must also be known to be small.
void requirePowerOfPairs(Findings& found, const Inputs& inputs, const Tolerance& matters) {
    const double most = matters.at(found.value("reference.mean"));
    const double mean = found.value("difference.mean");
    if (!matters.isSet()) {
        found.gaps << limitInUnitIsNeeded(inputs, compare::difference);
    } else if (!stats::atMost(std::max(-found.value("difference.low"), found.value("difference.high")), most)) {
        found.gaps << Text::tr("The difference is not significant, but its interval reaches beyond ± %1. Measure "
                               "more samples, or set the largest mean difference.")
                          .arg(matters.text(inputs.unit()));
        // More samples either bring the interval inside, or make the difference significant.
        adviseOnSamples(found, found.value("difference.high") - mean,
                        std::max(most - std::abs(mean), std::abs(mean)));
    }
}

/// The mean difference can be zero between methods that agree at no level but the middle one.
void judgeSlope(Findings& found, const Inputs& inputs, const Tolerance& allowed) {
    const double mean = std::abs(found.value("reference.mean"));
    const Tolerance matters =
        allowed.isSet() ? allowed
                        : effectThatMatters(inputs, compare::differenceThatMatters, found.value("reference.mean"));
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
    const bool spread = found.value("reference.high") - found.value("reference.low") >
                        (inputs.onIntervalScale() ? 5 * matters.amount : mean / 2);
    if (found.value("deming.slope.low") > 1 || found.value("deming.slope.high") < 1)
        found.setCheck("slope", {stats::passIf(within)});
    else if (large && spread)
        found.setCheck("slope", {Outcome::Inconclusive, stats::Reason::NoPower});
    else
        found.setCheck("slope", found.has("deming.slope.low") ? stats::Test{Outcome::Pass}
                                                              : stats::notApplicable(stats::Reason::TooFewPoints));
    found.verdict = combined({found.verdict, found.checks["slope"]});
    if (found.checks["slope"] == Outcome::Inconclusive)
        adviseOnSamples(found, found.value("deming.slope.high") - found.value("deming.slope"),
                        std::abs(found.value("deming.slope") - 1));
    if (!allowed.isSet() && found.verdict == Outcome::Pass)
        requirePowerOfPairs(found, inputs, matters);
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
    RowReader rows(inputs, compare::pairs);
    const MeasuredPairs pairs = readPairs(rows);
    const std::vector<double>& reference = pairs.reference;
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    stats::MethodComparison comparison =
        stats::compareMethods(reference, pairs.result, inputs.alpha(), inputs.number(compare::errorRatio));
    if (compare::options(inputs).daysAreShared)
        allowForDays(found, evaluator, pairs, comparison);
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
    const Tolerance allowed = limitAt(inputs, compare::difference, found.value("reference.mean")).recordIn(found);
    if (allowed.isSet()) {
        judgeAtMost(found, "difference", std::abs(comparison.differences.mean),
                    allowed.at(found.value("reference.mean")));
        found.verdict = found.checks["difference"];
    }
    if (compare::options(inputs).judgesSlope)
        judgeSlope(found, inputs, allowed);
    warnIfFew(found, inputs, comparison.differences.n, pairs.tally);
    judgeLeftOut(found, inputs, pairs.tally);
    found.noteFailed({{allowed.isSet() ? "paired_t" : "", Text::tr("Paired t test")},
                      {"deming", Text::notation("Deming")},
                      {"passing_bablok", Text::notation("Passing-Bablok")}});
    evaluation.keep(compare::step, pairs.points);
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

QList<MeasuredLevel> comparedLevels(Evaluator& evaluator) {
    const ComparisonFound comparison = comparisonOf(evaluator);
    QList<MeasuredLevel> levels;
    for (const double level : {comparison.lowest, comparison.mean, comparison.highest})
        if (!std::isnan(level))
            levels << MeasuredLevel{level, true, comparison.verdict};
    return levels;
}

} // namespace miara
