#include "core/analyses/chart/wording.h"

#include "core/text/detection.h"

#include <cmath>

namespace miara {
namespace {

/// Runs of one day share it out; runs with no date are counted.
std::vector<double> placesOfRuns(const ControlChart& chart, std::span<const Run> runs) {
    std::vector<double> places;
    for (auto first = runs.begin(); first != runs.end();) {
        const auto end = std::find_if(first, runs.end(), [&](const Run& run) { return run.place != first->place; });
        for (auto run = first; run != end; ++run)
            places.push_back(run->date.isValid()
                                 ? static_cast<double>(run->place.toJulianDay()) +
                                       static_cast<double>(run - first) / static_cast<double>(end - first)
                                 : static_cast<double>(&*run - chart.runs.data() + 1));
        first = end;
    }
    return places;
}

void addLimitLines(QList<PlotSeries>& series, const stats::ControlLimits& limits, double from, double to,
                   bool named) {
    const auto name = [&](const Text& text) { return named ? text : Text(); };
    const double low = limits.upperOnly ? 0 : limits.at(-2);
    series.prepend({PlotSeries::Zone,
                    {},
                    {{from, limits.centre, {}, low, limits.at(2)}, {to, limits.centre, {}, low, limits.at(2)}}});
    series << horizontalLine(PlotSeries::Line, limits.centre, from, to, name(Text::tr("central line")))
           << horizontalLine(PlotSeries::Dashed, limits.at(2), from, to, name(Text::tr("warning limit")))
           << horizontalLine(PlotSeries::Limit, limits.at(3), from, to, name(Text::tr("action limit")));
    if (!limits.upperOnly)
        series << horizontalLine(PlotSeries::Dashed, limits.at(-2), from, to)
               << horizontalLine(PlotSeries::Limit, limits.at(-3), from, to);
}

/// The limits of each period, then the lines between the periods.
QList<PlotSeries> linesOfPeriods(const ControlChart& chart, std::span<const Run> runs,
                                 const std::vector<double>& places) {
    QList<PlotSeries> lines;
    QList<PlotSeries> borders;
    double from = places.front() - 0.5;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const bool last = i + 1 == runs.size();
        if (!last && runs[i + 1].period == runs[i].period)
            continue;
        const stats::ControlLimits& limits = chart.periods[runs[i].period].limits;
        const double to = last ? places[i] + 0.5 : (places[i] + places[i + 1]) / 2;
        addLimitLines(lines, limits, std::exchange(from, to), to, last);
        if (last)
            break;
        const stats::ControlLimits& next = chart.periods[runs[i + 1].period].limits;
        borders << PlotSeries{PlotSeries::Dotted,
                              borders.isEmpty() ? Text::tr("new period") : Text(),
                              {{to, limits.upperOnly ? 0 : std::min(limits.at(-3.7), next.at(-3.7))},
                               {to, std::max(limits.at(3.7), next.at(3.7))}}};
    }
    return lines + borders;
}

/// One series for each analyst or instrument, over the whole chart, so that a colour stays with its name.
QList<PlotSeries> seriesOfMakers(const QStringList& names) {
    QList<PlotSeries> series;
    for (const QString& name : names)
        series << PlotSeries{PlotSeries::Points,
                             name.isEmpty() ? Text::tr("not recorded") : name,
                             {},
                             static_cast<int>(series.size())};
    return series;
}

double heightOfNotes(const stats::ControlLimits& limits) {
    return std::isnan(limits.step) ? 1.3 : limits.upperOnly ? -0.4 * limits.step : limits.at(-3.7);
}

/// One series for each verdict, or for each maker, and one of the remarks.
QList<PlotSeries> pointsOfRuns(const ControlChart& chart, std::span<const Run> runs,
                               const std::vector<double>& places, MakerOfRun colouring) {
    const QStringList names =
        colouring == nullptr ? QStringList() : namesOfMakers(chart, chart.runs, colouring) << QString();
    QList<PlotSeries> made = seriesOfMakers(names);
    PlotSeries plain{PlotSeries::Points};
    PlotSeries doubtful{PlotSeries::Points, verdictWords(stats::RunVerdict::LookIntoIt)};
    PlotSeries stopped{PlotSeries::Marked, verdictWords(stats::RunVerdict::OutOfControl)};
    PlotSeries excluded{PlotSeries::Excluded, Text::tr("excluded")};
    PlotSeries noted{PlotSeries::Flags, Text::tr("note or action")};
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const Run& run = runs[i];
        const stats::ControlLimits& limits = chart.periods[run.period].limits;
        // Categories run from the top.
        const PlotPoint point{places[i],
                              chart::hasLimits(chart.kind) ? run.point.value : 1 - run.point.value,
                              {chart::runs, run.row, chart::FirstResult}};
        PlotSeries& ofVerdict = run.verdict == stats::RunVerdict::LookIntoIt ? doubtful : plain;
        PlotSeries& judged = colouring == nullptr ? ofVerdict : made[names.indexOf(chart.makersOf(run).*colouring)];
        if (!std::isnan(point.y) && (run.excluded || run.verdict != stats::RunVerdict::NotJudged))
            (run.excluded ? excluded : judged).points << point;
        if (run.verdict == stats::RunVerdict::OutOfControl)
            stopped.points << point;
        // Notes stand in a row of their own under the limits, where they hide no result.
        if (colouring == nullptr && chart.remarkOn(run).row >= 0)
            noted.points << PlotPoint{point.x, heightOfNotes(limits), point.cell};
    }
    made.removeIf([](const PlotSeries& series) { return series.points.isEmpty(); });
    return (colouring == nullptr ? QList{plain, doubtful, noted} : made) << excluded << stopped;
}

} // namespace

QStringList namesOfMakers(const ControlChart& chart, std::span<const Run> runs, MakerOfRun which) {
    QStringList names;
    for (const Run& run : chart.makers.rows.isEmpty() ? std::span<const Run>() : runs)
        names << chart.makersOf(run).*which;
    names.removeDuplicates();
    names.removeAll({});
    return names;
}

Plot chartPlot(const ControlChart& chart, std::span<const Run> runs, MakerOfRun colouring) {
    const bool dated = chart.ofRecord || (!runs.empty() && runs.front().date.isValid());
    const Text quantity = chart::plotsRanges(chart.kind)        ? Text::tr("Range of a run")
                          : chart.kind == chart::Kind::Recovery ? Text::tr("Recovery")
                                                                : Text::tr("Result");
    Plot plot{Text::tr("Control chart"),
              Text::join({Text::tr("Control chart"), chart.name}, ": "),
              {.title = dated ? Text::tr("Date") : Text::tr("Run"), .dates = dated},
              {axisTitle(quantity, chart.unit())}};
    if (!chart::hasLimits(chart.kind)) {
        const std::vector<double> places = placesOfRuns(chart, runs);
        const auto start = static_cast<double>(chart.periods.last().from.toJulianDay());
        plot.y = {.categories = {detectionText(Detection::Positive), detectionText(Detection::Negative)}};
        plot.series << horizontalLine(PlotSeries::Line, chart.kind == chart::Kind::Positive ? 0 : 1,
                                      runs.empty() ? start : places.front() - 0.5,
                                      runs.empty() ? start + 30 : places.back() + 0.5, Text::tr("required"))
                    << pointsOfRuns(chart, runs, places, colouring);
        return plot;
    }
    if (runs.empty()) {
        const auto from = static_cast<double>(chart.periods.last().from.toJulianDay());
        addLimitLines(plot.series, chart.periods.last().limits, from, from + 30, true);
        return plot;
    }
    const std::vector<double> places = placesOfRuns(chart, runs);
    plot.series << linesOfPeriods(chart, runs, places) << pointsOfRuns(chart, runs, places, colouring);
    return plot;
}

} // namespace miara
