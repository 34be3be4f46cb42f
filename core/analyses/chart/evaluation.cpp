#include "core/analyses/chart/chart.h"
#include "core/analyses/chart/wording.h"
#include "core/stats/outliers.h"
#include "core/text/option_hint.h"

#include <cmath>

namespace miara {
namespace {

constexpr qsizetype mostListedGaps = 10;

/// Limits change only after a significant change, and the centre only for a shift that matters.
void chooseLimits(LimitsProposal& proposal, const Period& period) {
    const stats::LimitsReview& tests = proposal.tests;
    proposal.newSd = proposal.hasEnoughRuns() && tests.f.outcome == Outcome::Fail;
    proposal.newCentre = proposal.hasEnoughRuns() && tests.t.outcome == Outcome::Fail &&
                         std::isfinite(tests.shift) && std::abs(tests.shift) >= stats::negligibleShift;
    const double sd = proposal.newSd ? proposal.later.sd : period.limits.sd;
    proposal.limits =
        period.limits.upperOnly
            ? stats::limitsOfRanges(sd, period.replicates)
            : stats::limitsOfMeans(proposal.newCentre ? proposal.later.mean : period.limits.centre, sd);
}

void warnAboutRuns(Findings& found, const ControlChart& chart) {
    qsizetype gaps = 0;
    for (const Run& run : chart.runs)
        if (const Text gap = gapIn(chart, run); !gap.isEmpty() && ++gaps <= mostListedGaps)
            found.warnings << Text::join({chart.nameOf(run), gap}, ": ");
    if (gaps > mostListedGaps)
        found.warnings << Text::tr("%n more run(s) with a result missing or left out.", nullptr,
                                   gaps - mostListedGaps);
    found.warnings += chart.notes;
    const double behind = chart.periods.last().baseline;
    if (chart.ofRecord)
        return;
    if (behind < chart::fewestRuns)
        found.gaps << Text::tr("The limits rest on only %n run(s), where at least %1 are needed. Until then, use a "
                               "target for s.",
                               nullptr, std::lround(behind))
                          .arg(chart::fewestRuns);
    else if (behind < chart::settledRuns)
        found.warnings
            << Text::tr("The limits are provisional until they rest on %1 runs.").arg(chart::settledRuns);
}

/// One wild run widens the limits that rest on it, and so hides itself and later faults.
void proposeOutlyingRuns(Evaluation& evaluation, const ControlChart& chart, const Inputs& inputs) {
    const Period& period = chart.periods.last();
    if (chart.ofRecord || !chart::hasLimits(chart.kind) ||
        (period.origin != u"runs" &&
         (period.limits.upperOnly || inputs.number(chart::centre) == period.limits.centre)))
        return;
    std::vector<const Run*> behind;
    std::vector<double> values;
    for (const Run& run :
         std::span(chart.runs)
             .first(static_cast<std::size_t>(std::fmin(inputs.number(chart::baseline), stats::count(chart.runs)))))
        if (run.verdict != stats::RunVerdict::NotJudged) {
            behind.push_back(&run);
            // Ranges are skewed, and their square roots nearly normal.
            values.push_back(period.limits.upperOnly ? std::sqrt(run.point.value) : run.point.value);
        }
    const double step = chart.resolution > 0 && !period.limits.upperOnly ? chart.resolution : 0;
    for (const stats::Suspect& suspect : stats::grubbs(values, step, {inputs.alpha()}).proposed) {
        const Run& run = *behind[suspect.index];
        const Text test = Text::tr("Outlier by Grubbs' test, %1")
                              .arg(Text::notation("G = %1 > %2")
                                       .arg(Text::digits(suspect.statistic, 4), Text::digits(suspect.critical, 4)));
        evaluation.levels.back().warnings << withOptionHint(
            Text::tr("%1: the limits rest on an outlying run, %2. %3. If it has a cause, leave it out.")
                .arg(chart.nameOf(run), valueOf(chart, run).withUnit(chart.unit()), test),
            "--drop-outliers");
        for (const int row : chart.rowsOfRuns.value(run.row))
            for (int column = chart::FirstResult; column < chart.table.rows[row].cells.size(); ++column)
                if (!chart.table.cell(row, column).text.isEmpty())
                    evaluation.proposals << OutlierProposal{{chart::runs, row, column},
                                                            chart.nameOf(run),
                                                            test,
                                                            suspect.statistic,
                                                            stats::count(values)};
    }
}

} // namespace

Text gapIn(const ControlChart& chart, const Run& run) {
    const int wanted = chart.periods[run.period].replicates;
    if (run.excluded)
        return Text::tr("A result is excluded, so the run counts in no statistic.");
    if (!chart::hasLimits(chart.kind) && run.verdict == stats::RunVerdict::OutOfControl)
        return chart.kind == chart::Kind::Positive ? Text::tr("The positive control is not positive.")
                                                   : Text::tr("The negative control is not negative.");
    if (run.results == 0 && chart::takesLogarithms(chart.kind))
        return Text::tr("Zero and limits such as >300 have no logarithm, so the run is not judged.");
    if (run.results == 0)
        return Text::tr(
            "There is no measured value, so the run is not judged. Enter blanks as read, also when negative.");
    if (run.results == wanted)
        return std::isnan(run.point.value) ? Text::tr("The mean is not above zero, so there is no relative range.")
                                           : Text();
    const Text count = run.results > wanted ? Text::tr("There are %1 results, where the other runs have %2.")
                       : chart::takesLogarithms(chart.kind)
                           ? Text::tr("A replicate is missing, or has no logarithm: %1 of %2 results count.")
                           : Text::tr("A replicate is missing: %1 of %2 results.");
    return Text::join({count.arg(run.results, wanted),
                       chart::plotsRanges(chart.kind) ? Text::tr("The run is kept, but its range is not judged.")
                                                      : Text::tr("The run is judged by the results that it has.")});
}

void recordLimitsAndSignals(Findings& found, const Period& period, std::span<const Run> runs) {
    const stats::ControlLimits& limits = period.limits;
    found.set("runs", static_cast<double>(std::ranges::count_if(
                          runs, [](const Run& run) { return run.verdict != stats::RunVerdict::NotJudged; })));
    found.set("replicates", period.replicates);
    found.set("out_of_control",
              static_cast<double>(std::ranges::count(runs, stats::RunVerdict::OutOfControl, &Run::verdict)));
    if (std::isnan(limits.centre))
        return;
    found.set("centre", limits.centre);
    found.set("sd", limits.sd);
    found.set("warning.high", limits.at(2));
    found.set("action.high", limits.at(3));
    if (!limits.upperOnly) {
        found.set("warning.low", limits.at(-2));
        found.set("action.low", limits.at(-3));
    }
    for (std::size_t rule = 0; rule < stats::ChartRuleCount; ++rule)
        if (stats::rulesOf(period.rules)[rule])
            found.set(
                "signals." + chartRules()[static_cast<qsizetype>(rule)].id,
                static_cast<double>(std::ranges::count_if(runs, [&](const Run& run) { return run.held[rule]; })));
}

LimitsProposal proposeLimits(const ControlChart& chart, const Period& period, const stats::Summary& baseline,
                             std::span<const Run> later, double alpha) {
    const stats::Summary kept = summariseRuns(chart, later, 4);
    const auto counted = [&](stats::Summary summary) {
        if (period.limits.upperOnly)
            summary.n = 1 + stats::dofOfMeanRange(summary.n, period.replicates);
        return summary;
    };
    // Runs of one day count for as many independent ones as would tell their mean equally well.
    stats::Summary independent = counted(kept);
    if (const stats::Summary days = summariseDays(chart, later, 4); days.n < kept.n && !period.limits.upperOnly)
        independent.n = days.n < 2 ? 1
                                   : std::clamp(days.sd > 0 ? days.n * stats::square(kept.sd / days.sd) : kept.n,
                                                days.n, kept.n);
    LimitsProposal proposal{baseline, kept, summariseRuns(chart, later).n - kept.n,
                            stats::reviewLimits(counted(baseline), independent, alpha)};
    if (independent.n < counted(kept).n)
        proposal.note =
            Text::tr("Runs of one day share its error, so the %1 runs count as %2 in the tests of the limits.")
                .arg(Text::exact(kept.n), Text::digits(independent.n, 3));
    if (period.limits.upperOnly)
        proposal.tests = {proposal.tests.f};
    chooseLimits(proposal, period);
    return proposal;
}

void recordLimitsReview(Findings& found, const LimitsProposal& proposal) {
    const stats::Summary& baseline = proposal.baseline;
    const stats::Summary& kept = proposal.later;
    const stats::LimitsReview& review = proposal.tests;
    if (!proposal.note.isEmpty())
        found.notes << proposal.note;
    found.set("baseline.n", std::isinf(baseline.n) ? stats::missing : baseline.n);
    found.set("baseline.mean", baseline.mean);
    found.set("baseline.sd", baseline.sd);
    found.set("review.n", kept.n);
    found.set("review.left_out", proposal.leftOut);
    found.set("review.mean", kept.mean, stats::Reason::TooFewPoints);
    found.set("review.sd", kept.sd, stats::Reason::TooFewPoints);
    found.set("review.shift", review.shift);
    for (const auto& [key, test] :
         {std::pair<QString, stats::Test>("review.f", review.f), {"review.t", review.t}}) {
        found.set(key, test.statistic, test.reason);
        found.set(key + ".critical", test.critical);
        found.set(key + ".p", test.p);
        found.setCheck(key, test);
    }
    found.set("proposed.centre", proposal.limits.centre);
    found.set("proposed.sd", proposal.limits.sd);
    found.checks.insert("proposed.sd",
                        proposal.hasEnoughRuns() ? stats::passIf(!proposal.newSd) : Outcome::Inconclusive);
    found.checks.insert("proposed.centre",
                        proposal.hasEnoughRuns() ? stats::passIf(!proposal.newCentre) : Outcome::Inconclusive);
}

stats::WithinLab withinLabOf(const ControlChart& chart, const std::vector<Run>& runs) {
    std::vector<stats::Summary> each;
    std::vector<double> results;
    QDate day;
    for (const Run& run : runs) {
        if (run.excluded || run.results == 0)
            continue;
        if (std::exchange(day, run.date) != run.date || !chart.daysAreShared) {
            each.emplace_back();
            results.clear();
        }
        std::ranges::copy(chart.resultsOf(run), std::back_inserter(results));
        each.back() = stats::summarise(results);
    }
    stats::WithinLab spread = stats::withinLab(each);
    const double finest = std::fmin(spread.repeatability, spread.sd);
    if (const double rounding = stats::square(withRoundingOf(chart, finest)) - stats::square(finest);
        rounding > 0) {
        spread.sd = std::sqrt(stats::square(spread.sd) + rounding);
        spread.repeatability = withRoundingOf(chart, spread.repeatability);
    }
    return spread;
}

void evaluateChart(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(chart::runs))
        return;
    Findings& found = evaluation.levels.emplace_back();
    ControlChart chart = chartOf(inputs);
    const Period& period = chart.periods.last();
    const std::span<const Run> all = chart.runs;
    const std::span<const Run> current(std::ranges::find(all, chart.periods.size() - 1, &Run::period), all.end());
    recordLimitsAndSignals(found, period, current);
    found.set(chart::openRuns, static_cast<double>(chart.openRuns()));
    if (!period.limits.upperOnly && chart::hasLimits(chart.kind)) {
        const stats::WithinLab spread = withinLabOf(chart, {current.begin(), current.end()});
        found.set("mean", summariseRuns(chart, current).mean);
        found.set("within_lab.sd", spread.sd, stats::Reason::TooFewPoints);
        if (spread.repeatability >= 0)
            found.set("repeatability.sd", spread.repeatability);
    }
    if (const double first = inputs.number(chart::baseline);
        !chart.ofRecord && first < stats::count(all) && chart::hasLimits(chart.kind)) {
        const auto split = static_cast<std::size_t>(first);
        recordLimitsReview(found, proposeLimits(chart, period, summariseRuns(chart, all.first(split)),
                                                all.subspan(split), evaluator.inputs().alpha()));
    }
    warnAboutRuns(found, chart);
    proposeOutlyingRuns(evaluation, chart, inputs);
    found.verdict = chart.openRuns() > 0                                        ? Outcome::Fail
                    : chart.runs.back().verdict == stats::RunVerdict::InControl ? Outcome::Pass
                                                                                : Outcome::Inconclusive;
    evaluation.keep(chart::step, std::move(chart));
}

} // namespace miara
