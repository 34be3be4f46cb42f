#include "core/analyses/chart/chart.h"
#include "core/analyses/chart/dates.h"
#include "core/stats/precision.h"
#include "core/text/written_count.h"

#include <cmath>
#include <map>

// Where a chart's limits come from, and the verdict that they give each run.
namespace miara {
namespace {

enum PeriodColumn {
    OfFrom,
    OfEarlier,
    OfCentre,
    OfSd,
    OfReplicates,
    OfRules,
    OfOrigin,
    OfBaseline,
    OfLot,
    OfReference,
    OfUReference,
    OfReason
};

bool isPlotted(const ControlChart& chart, const Run& run) {
    // A range of another number of results has other limits.
    return !std::isnan(run.point.value) &&
           (!chart::plotsRanges(chart.kind) || run.results == chart.periods[run.period].replicates);
}

bool countsWithin(const ControlChart& chart, const Run& run, double steps) {
    return !run.excluded && isPlotted(chart, run) &&
           !stats::isBeyond(chart.periods[run.period].limits, run.point, steps);
}

int usualReplicates(const ControlChart& chart) {
    std::map<int, int> sizes;
    for (const Run& run : chart.runs)
        if (run.results >= (chart::plotsRanges(chart.kind) ? 2 : 1))
            ++sizes[run.results];
    // Of two sizes that are as common, the smaller more likely lacks a result.
    return sizes.empty() ? 0 : std::max_element(sizes.rbegin(), sizes.rend(), [](const auto& a, const auto& b) {
                                   return a.second < b.second;
                               })->first;
}

void findLimits(ControlChart& chart, const Inputs& inputs) {
    Period& period = chart.periods.emplace_back();
    period.from = chart.runs.front().date;
    period.replicates = usualReplicates(chart);
    period.rules = inputs.choice(chart::rules);
    const bool ranges = chart::plotsRanges(chart.kind);
    if (period.replicates == 0)
        throw Problem(
            ranges
                ? Text::tr("A range needs at least two results in a run. Give the replicates the same run or date.")
                : Text::tr("No table of numbers was found: the data are empty."));
    if (!chart::hasLimits(chart.kind))
        return;
    const double wanted = inputs.number(chart::baseline);
    if (wanted < 2 || wanted > stats::count(chart.runs))
        throw Problem(Text::tr("The baseline must be from 2 runs to all %1 of them.").arg(chart.runs.size()));
    const std::span<const Run> first =
        std::span(chart.runs).first(std::isnan(wanted) ? chart.runs.size() : static_cast<std::size_t>(wanted));
    const stats::Summary seen = summariseRuns(chart, first);
    const Tolerance target = inputs.tolerance(chart::sd);
    const double given = inputs.number(chart::centre);
    const bool byTarget = target.isSet() || (ranges && !std::isnan(given));
    period.origin = byTarget ? "target" : "runs";
    period.baseline = byTarget ? stats::infinite : seen.n;
    if (!byTarget && seen.n < 2)
        throw Problem(
            Text::tr("Limits need at least two runs, and should have %1. Until then, give a target for s.")
                .arg(chart::fewestRuns));
    // What is left of equal decimal values after binary rounding is no spread.
    if (!byTarget &&
        seen.sd <= std::ranges::max(first, {}, [](const Run& run) { return run.point.slack; }).point.slack)
        throw Problem(Text::tr("s = 0: the results do not vary, so they give no limits. Record more digits, or "
                               "give a target for s or the resolution."));
    chart.intervalScale = isChartOnIntervalScale(inputs, std::isnan(given) ? seen.mean : given);
    requireSuitedToScale(chart.intervalScale, chart.kind, target);
    period.limits = limitsFromTarget(
        chart.kind, period.replicates, ranges || !std::isnan(given) ? given : seen.mean,
        byTarget ? target : Tolerance{seen.sd}, byTarget ? inputs.choice(chart::target) : chart::Target::Sd);
}

void readRemarks(ControlChart& chart, const Table& table) {
    for (int row = 0; row < table.rows.size(); ++row) {
        const auto text = [&](int column) { return table.cell(row, column).text; };
        try {
            if (!table.rows[row].cells.isEmpty())
                chart.remarks.insert({readDateAndTime(text(chart::RemarkDate)).day, text(chart::RemarkRun)},
                                     {text(chart::RemarkNote), text(chart::RemarkCause), text(chart::RemarkAction),
                                      row, text(chart::RemarkClosedBy), text(chart::RemarkClosedOn)});
        } catch (const Problem& problem) {
            throw Problem(
                Text::join({tableKind(chart::remarks).title, Text::tr("Row %1").arg(row + 1), problem.message},
                           ": "),
                {chart::remarks, row, 0});
        }
    }
}

/// A reading stands for any value within half a step. Where that is more than s, only so far past a line is beyond
/// it, and such readings hug the centre by their nature.
stats::TriggeredRules takeRun(stats::RuleChecker& walk, const ControlChart& chart, const Run& run) {
    if (!(chart.periods[run.period].limits.sd < chart.resolution / 2))
        return walk.take(run.point);
    return walk.take({run.point.value, run.point.slack + chart.resolution / 2}).reset(stats::Nelson7);
}

/// Every one of its results must be right.
stats::RunVerdict verdictOfControl(chart::Kind kind, const Run& run) {
    return run.point.value == (kind == chart::Kind::Positive ? 1 : 0) ? stats::RunVerdict::InControl
                                                                      : stats::RunVerdict::OutOfControl;
}

void judgeRuns(ControlChart& chart) {
    const QList<Period>& periods = chart.periods;
    int period = 0;
    int ofDay = 0;
    QDate day;
    stats::RuleChecker walk(periods[0].limits, periods[0].rules);
    for (Run& run : chart.runs) {
        ofDay = std::exchange(day, run.place) == run.place ? ofDay + 1 : 0;
        while (period + 1 < periods.size() &&
               std::pair(run.place, ofDay) >= std::pair(periods[period + 1].from, periods[period + 1].earlier)) {
            ++period;
            walk = {periods[period].limits, periods[period].rules};
        }
        run.period = period;
        const bool judged = isPlotted(chart, run) && (chart.ofRecord || !run.excluded);
        const bool byLimits = chart::hasLimits(chart.kind);
        run.held = judged && byLimits ? takeRun(walk, chart, run) : stats::TriggeredRules();
        run.verdict = !judged    ? stats::RunVerdict::NotJudged
                      : byLimits ? stats::verdictOf(run.held)
                                 : verdictOfControl(chart.kind, run);
    }
}

} // namespace

Row periodRow(const Period& period) {
    const auto number = [](double value) { return Cell{std::isfinite(value) ? cellText(value) : QString()}; };
    return {{{isoDate(period.from)},
             number(period.earlier),
             number(period.limits.centre),
             number(period.limits.sd),
             number(period.replicates),
             {settingKind(chart::rules).choices[static_cast<int>(period.rules)].id},
             {period.origin},
             number(period.baseline),
             {period.lot.simplified()},
             number(period.reference),
             number(period.uReference),
             {period.reason.simplified()}}};
}

QList<Period> periodsOf(const Inputs& inputs) {
    const Table table = inputs.table(chart::periods);
    const bool ranges = chart::plotsRanges(inputs.choice(chart::kind));
    const bool limited = chart::hasLimits(inputs.choice(chart::kind));
    QList<Period> periods;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        const auto text = [&](int column) { return table.cell(row, column).text; };
        const auto number = [&](int column) { return parseCell(text(column)).value; };
        const int replicates = text(OfReplicates).toInt();
        periods << Period{QDate::fromString(text(OfFrom), Qt::ISODate),
                          text(OfEarlier).toInt(),
                          ranges ? stats::limitsOfRanges(number(OfSd), replicates)
                                 : stats::limitsOfMeans(number(OfCentre), number(OfSd)),
                          replicates,
                          text(OfRules) == u"nelson" ? stats::RuleFamily::Nelson : stats::RuleFamily::Nordtest,
                          text(OfOrigin),
                          text(OfBaseline).isEmpty() ? stats::infinite : number(OfBaseline),
                          text(OfLot),
                          number(OfReference),
                          number(OfUReference),
                          text(OfReason)};
        if (const Period& read = periods.last();
            !read.from.isValid() || replicates < 1 ||
            (limited && (!(read.limits.step > 0) || std::isnan(read.limits.centre))))
            throw Problem(Text::tr("The limits of period %1 cannot be read.").arg(row + 1));
    }
    if (periods.isEmpty())
        throw Problem(Text::tr("The limits of period %1 cannot be read.").arg(1));
    return periods;
}

namespace {

void requireSuitedToKind(chart::Kind kind, double centre, const Tolerance& sd) {
    if (!chart::hasLimits(kind) && (sd.isSet() || !std::isnan(centre)))
        throw Problem(Text::tr("A positive or a negative control has no central line and no s."));
    if (chart::takesLogarithms(kind) && (sd.relative || sd.amount > 2 || centre > largestLogarithm))
        throw Problem(
            Text::tr("On a chart of counts, the central line and s are decimal logarithms: 4.2 and 0.15."));
}

} // namespace

stats::ControlLimits limitsFromTarget(chart::Kind kind, int replicates, double centre, const Tolerance& sd,
                                      chart::Target target) {
    const bool ranges = chart::plotsRanges(kind);
    if (replicates < (ranges ? 2 : 1) || (ranges && replicates > stats::mostReplicates))
        throw Problem(Text::tr("A run has at least one result, and on a range chart from 2 to %1.")
                          .arg(stats::mostReplicates));
    requireSuitedToKind(kind, centre, sd);
    if (!chart::hasLimits(kind))
        return {};
    if (ranges && sd.isSet() == !std::isnan(centre))
        throw Problem(Text::tr("A range chart's centre is d_2·s. Give either the centre or s."));
    if (kind == chart::Kind::Range && sd.relative)
        throw Problem(
            Text::tr("A percentage suits a chart of relative ranges. Here, give s in the result's unit."));
    if (!ranges && (std::isnan(centre) || !sd.isSet()))
        throw Problem(Text::tr("Limits need a central line and s."));
    // U/4 puts the warning limits at half of U.
    const double divisor = target == chart::Target::Expanded             ? 4
                           : target == chart::Target::RepeatabilityLimit ? stats::limitFactor
                                                                         : 1;
    const double s =
        !sd.isSet() ? centre / stats::rangeFactors(replicates).d2 : (ranges ? sd.amount : sd.at(centre)) / divisor;
    if (!(s > 0))
        throw Problem(Text::tr("s = 0 gives no limits. It must be above zero."));
    return ranges ? stats::limitsOfRanges(s, replicates) : stats::limitsOfMeans(centre, s);
}

bool isChartOnIntervalScale(const Inputs& inputs, double centre) {
    if (chart::takesLogarithms(inputs.choice(chart::kind)))
        return true;
    const QString scale = inputs.stored(plan::scale);
    if (inputs.hasRows(chart::validated))
        return scale == u"interval";
    return inputs.onIntervalScale() || (inputs.options().knowsScales && scale == u"auto" &&
                                        inputs.choice(chart::kind) == chart::Kind::X && centre <= 0);
}

void requireSuitedToScale(bool intervalScale, chart::Kind kind, const Tolerance& sd) {
    if (intervalScale && (kind == chart::Kind::Recovery || kind == chart::Kind::RelativeRange))
        throw Problem(Text::tr("The quantity has no true zero, so it has no recovery and no relative range. Use an "
                               "X chart or a range chart."));
    if (intervalScale && sd.relative)
        throw Problem(
            Text::tr("The quantity has no true zero, so s cannot be a percentage. Give it in the result's unit."));
}

double withRoundingOf(const ControlChart& chart, double sd) {
    return sd < chart.resolution / 2 ? std::sqrt(stats::square(sd) + stats::square(chart.resolution) / 12) : sd;
}

stats::Summary summariseDays(const ControlChart& chart, std::span<const Run> runs, double steps) {
    std::vector<double> means;
    double ofDay = 0;
    QDate day;
    for (const Run& run : runs) {
        if (!countsWithin(chart, run, steps))
            continue;
        if (std::exchange(day, run.date) != run.date || !chart.daysAreShared) {
            means.push_back(0);
            ofDay = 0;
        }
        means.back() += (run.point.value - means.back()) / ++ofDay;
    }
    stats::Summary summary = means.empty() ? stats::Summary() : stats::summarise(means);
    summary.sd = withRoundingOf(chart, summary.sd);
    return summary;
}

stats::Summary summariseRuns(const ControlChart& chart, std::span<const Run> runs, double steps) {
    std::vector<double> values;
    for (const Run& run : runs)
        if (countsWithin(chart, run, steps))
            values.push_back(run.point.value);
    stats::Summary summary = values.empty() ? stats::Summary() : stats::summarise(values);
    if (chart::plotsRanges(chart.kind) && !values.empty())
        summary.sd = summary.mean / stats::rangeFactors(chart.periods[runs.front().period].replicates).d2;
    summary.sd = withRoundingOf(chart, summary.sd);
    return summary;
}

ControlChart chartOf(const Inputs& inputs, const ControlChart* known) {
    ControlChart chart{inputs.analyte(), inputs.choice(chart::kind), inputs.unit(),
                       isControlRecord(inputs.content()), inputs.table(chart::runs)};
    if (chart.ofRecord)
        chart.periods = periodsOf(inputs);
    readRuns(chart, inputs.choice(chart::dateOrder), known);
    const bool inPerCent = chart.kind == chart::Kind::Recovery || chart.kind == chart::Kind::RelativeRange;
    chart.resolution =
        inPerCent || chart::takesLogarithms(chart.kind) ? stats::missing : inputs.number(plan::resolution);
    if (chart.ofRecord) {
        chart.makers = inputs.table(chart::makers);
        chart.intervalScale = !inPerCent && isChartOnIntervalScale(inputs, chart.periods.front().limits.centre);
        chart.daysAreShared = chart::options(inputs).daysAreShared;
    } else if (chart.runs.empty()) {
        throw Problem(Text::tr("No table of numbers was found: the data are empty."));
    } else {
        findLimits(chart, inputs);
    }
    readRemarks(chart, inputs.table(chart::remarks));
    judgeRuns(chart);
    return chart;
}

} // namespace miara
