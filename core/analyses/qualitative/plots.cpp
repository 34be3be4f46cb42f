#include "core/analyses/qualitative/qualitative.h"
#include "core/stats/rates.h"

#include <cmath>

namespace miara::qualitative {
namespace {

Plot ratesPlot(const Findings& found) {
    Plot plot{Text::tr("Rates"),
              Text::tr("Right results, with their one-sided 95 % limits"),
              {},
              {Text::notation("%")},
              {{PlotSeries::Points}}};
    for (const auto& [rate, label] : {Choice{"sensitivity", Text::tr("Sensitivity", "of a qualitative test")},
                                      Choice{"specificity", Text::tr("Specificity")}}) {
        if (!found.has(rate))
            continue;
        const double x = stats::count(plot.x.categories);
        plot.series.front().points << PlotPoint{
            x, 100 * found.value(rate), {}, 100 * found.value(rate + ".shown"), 100 * found.value(rate)};
        if (found.has(rate + ".allowed"))
            plot.series << horizontalLine(PlotSeries::Limit, 100 * found.value(rate + ".allowed"), x - 0.35,
                                          x + 0.35, plot.series.size() == 1 ? Text::tr("claimed") : Text());
        plot.x.categories << label;
    }
    return plot;
}

Plot signalsPlot(const MatrixTests& tests, double limit) {
    Plot plot{Text::tr("Signals", "of a test"),
              Text::tr("Signals against the cut-off"),
              {.categories = {Text::tr("Known to be negative"), Text::tr("Known to be positive")}},
              {Text::tr("Signal")},
              {{PlotSeries::Points}}};
    for (const KnownResults* known : {&tests.negatives, &tests.positives}) {
        // Side by side, so that equal signals do not hide each other.
        double x = (known == &tests.positives ? 1 : 0) - 0.3;
        for (const MeasuredValue& signal : known->signalsRead)
            plot.series.front().points << PlotPoint{x += 0.6 / (stats::count(known->signalsRead) + 1),
                                                    signal.value,
                                                    {knownSamples, signal.row, signal.column}};
    }
    plot.series << horizontalLine(PlotSeries::Limit, limit, -0.45, 1.45, Text::tr("cut-off"));
    return plot;
}

Plot detectionPlot(const MatrixTests& tests, const QString& unit) {
    Plot plot{Text::notation("POD"),
              Text::tr("Probability of detection"),
              {.title = axisTitle(Text::tr("Level"), unit), .logarithmic = true},
              {Text::notation("POD, %")},
              {{PlotSeries::Points}}};
    for (const stats::Trials& level : tests.levels) {
        const stats::Estimate share = stats::wilsonInterval(level.positive, level.tested, 0.025);
        plot.series.front().points << PlotPoint{
            level.amount, 100 * share.value, {}, 100 * share.low, 100 * share.high};
    }
    if (!tests.curve.exists())
        return plot;
    PlotSeries curve =
        curveSeries(PlotSeries::Line, Text::tr("POD on the curve"), std::log(tests.levels.front().amount / 2),
                    std::log(tests.levels.back().amount * 2),
                    [&](double logLevel) { return 100 * tests.curve.probabilityAt(std::exp(logLevel)); });
    for (PlotPoint& point : curve.points)
        point.x = std::exp(point.x);
    plot.series << curve;
    return plot;
}

} // namespace

QList<Plot> plotsOf(const Page& page, const MatrixTests& tests) {
    QList<Plot> plots;
    if (!tests.levels.empty())
        plots << detectionPlot(tests, page.inputs().unit());
    if (!tests.positives.signalsRead.empty() || !tests.negatives.signalsRead.empty())
        plots << signalsPlot(tests, page.inputs().number(cutoff));
    if (tests.positives.tested() + tests.negatives.tested() > 0)
        plots << ratesPlot(page.findings());
    for (Plot& plot : plots) {
        plot.evidence = &plot == plots.constData();
        if (page.evaluation().levels.size() > 1) {
            plot.name = Text::join({tests.matrix, plot.name}, ": ");
            plot.title = Text::join({tests.matrix, plot.title}, ": ");
        }
    }
    return plots;
}

} // namespace miara::qualitative
