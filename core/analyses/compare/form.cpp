#include "core/analyses/compare/compare.h"

#include <cmath>

// Form 52: against a reference method.
namespace miara {
namespace {

void addComparisonPlots(Page& page) {
    const auto& pairs = page.detail(compare::step);
    const QString unit = page.inputs().unit();
    const auto [lowest, highest] = std::ranges::minmax(pairs, {}, &PlotPoint::x);
    ComparedPairs differences = pairs;
    for (PlotPoint& point : differences)
        point = {(point.x + point.y) / 2, point.y - point.x, point.cell};
    const auto [left, right] = std::ranges::minmax(differences, {}, &PlotPoint::x);
    const double mean = page.value("difference.mean");
    const double band = 1.96 * page.value("difference.sd");
    Plot plot{Text::tr("Differences"),
              Text::tr("Difference against the mean of both methods"),
              {axisTitle(Text::tr("Mean of both methods"), unit)},
              {axisTitle(Text::tr("Difference"), unit)},
              {horizontalLine(PlotSeries::Line, mean, left.x, right.x, Text::tr("mean")),
               horizontalLine(PlotSeries::Dashed, mean + band, left.x, right.x, Text::notation("± 1.96·s")),
               horizontalLine(PlotSeries::Dashed, mean - band, left.x, right.x),
               {PlotSeries::Points, {}, differences}}};
    if (page.findings().has("agreement.lower")) {
        plot.series[1].name = Text::tr("limits of agreement");
        for (const QString key : {"agreement.lower", "agreement.upper"}) {
            const double low = page.value(key + ".low");
            const double high = page.value(key + ".high");
            plot.series << PlotSeries{PlotSeries::Zone,
                                      key.endsWith("lower") ? Text::tr("their intervals") : Text(),
                                      {{left.x, low, {}, low, high}, {right.x, high, {}, low, high}}};
        }
    }
    // The limit is for the mean alone, so it stands clear of the points, where only the mean's line reaches.
    const double width = right.x > left.x ? right.x - left.x : std::abs(right.x);
    const double end = right.x + 0.16 * width;
    plot.series.front().points.last().x = end;
    // Without a limit of its own, the mean is judged by the t test.
    const double allowed = page.findings().checks.contains("difference") ? page.value("difference.allowed")
                                                                         : page.value("difference.high") - mean;
    for (const double side : {allowed, -allowed})
        if (std::isfinite(side))
            plot.series << horizontalLine(PlotSeries::Limit, side, right.x + 0.05 * width, end,
                                          side > 0 ? Text::tr("limit for the mean only") : Text());
    plot.evidence = true;
    page.add(plot);
    const auto line = [&, from = lowest.x, to = highest.x](PlotSeries::Style style, const char* name, double slope,
                                                           double intercept) {
        return curveSeries(style, Text::notation(name), from, to, [=](double x) { return intercept + slope * x; });
    };
    page.add(Plot{Text::tr("Regression"),
                  Text::tr("This method against the reference method"),
                  {axisTitle(Text::tr("Reference method"), unit)},
                  {axisTitle(Text::tr("Result"), unit)},
                  {line(PlotSeries::Dotted, "y = x", 1, 0),
                   line(PlotSeries::Line, "Deming", page.value("deming.slope"), page.value("deming.intercept")),
                   line(PlotSeries::Dashed, "Passing-Bablok", page.value("passing_bablok.slope"),
                        page.value("passing_bablok.intercept")),
                   {PlotSeries::Points, {}, pairs}}});
}

Text slopeRequirement(Page& page) {
    const Tolerance allowed = page.inputs().tolerance(compare::difference);
    return allowed.isSet() ? Text::tr("Deming's interval holds b = 1, or both ends differ by at most %1")
                                 .arg(allowed.text(page.inputs().unit()))
                           : Text::tr("Deming's interval holds b = 1");
}

} // namespace

void describeComparison(Page& page) {
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Results"));
    page.figure("difference.mean", Text::tr("Mean difference, d̄"), unit, "d̄ = Σ(y − x)/n; n = {n}",
                page.number("difference.mean", 3));
    page.figure("difference.sd", Text::tr("Standard deviation, s"), unit, "s = √(Σ(d − d̄)²/(n − 1))",
                page.number("difference.sd", 4));
    if (page.findings().has("days"))
        page.figure("difference.u", Text::tr("Uncertainty of the mean, with a day's error shared"), unit,
                    "u = √(s_w²/n + s_L²·Σn_j²/n²); s_L = {days.sd}; D = {days}; ν = {difference.dof:3}",
                    page.number("difference.u", 3));
    const QList<Choice> limits{{"agreement.lower", Text::tr("Lower limit of agreement")},
                               {"agreement.upper", Text::tr("Upper limit of agreement")}};
    for (const auto& [key, label] : limits)
        page.figure(key, label, unit,
                    QString("d̄ %1 1.96·s = {difference.mean} %1 1.96·{difference.sd}")
                        .arg(key.endsWith("lower") ? "−" : "+"),
                    page.number(key, 4));
    TableBlock table{{Text::tr("Quantity"), Text::tr("Value"), Text::tr("Lower limit"), Text::tr("Upper limit")},
                     {{Text::tr("Mean difference, d̄"), page.number("difference.mean", 3),
                       page.number("difference.low", 4), page.number("difference.high", 4)}}};
    for (const auto& [key, label] : limits)
        table.rows << QList<TableCell>{label, page.number(key, 4), page.number(key + ".low", 4),
                                       page.number(key + ".high", 4)};
    const QList<Choice> lines{{"deming", Text::notation("Deming")},
                              {"passing_bablok", Text::notation("Passing-Bablok")}};
    for (const auto& [key, name] : lines)
        for (const auto& [part, label] :
             {Choice{key + ".slope", Text::tr("%1: slope")}, Choice{key + ".intercept", Text::tr("%1: intercept")}})
            table.rows << QList<TableCell>{label.arg(name), page.number(part, 4), page.number(part + ".low", 4),
                                           page.number(part + ".high", 4)};
    page.add(table);
    if (!limits.isEmpty())
        page.explain(Text::tr("About 95 % of single differences lie between the limits of agreement (Bland and "
                              "Altman). They describe the methods, and do not decide."));
    page.paragraph(Text::tr("Deming's regression has an error ratio of %1, and jackknife intervals.")
                       .arg(page.inputs().shown(compare::errorRatio)),
                   Paragraph::Note);
    page.heading(Text::tr("Required and found"));
    page.onlyAdvise({"deming", "passing_bablok", page.findings().checks.contains("difference") ? "paired_t" : ""});
    if (page.findings().checks.contains("difference"))
        page.check("difference", Text::tr("Mean difference, d̄"),
                   Text::notation("± %1").arg(page.amount("difference.allowed", 3)),
                   page.amount("difference.mean", 3),
                   Text::tr("The methods differ by more than is allowed; look for a bias in this one."));
    page.check(
        "paired_t", Text::tr("Paired t test"), page.formula("|t| ≤ {difference.critical:4}"),
        Text::notation("t = %1; p: %2").arg(page.number("difference.t", 4), page.probability("difference.p")),
        Text::tr("The methods differ systematically; look for a bias in this one."),
        page.findings().has("days") ? "t = d̄/u = {difference.mean}/{difference.u}"
                                    : "t = d̄·√n/s = {difference.mean}·√{n}/{difference.sd}");
    if (page.findings().checks.contains("slope"))
        page.check("slope", Text::tr("Test of Deming's slope"), slopeRequirement(page),
                   Text::tr("b from %1 to %2; fitted differences at the ends: %3 and %4")
                       .arg(page.number("deming.slope.low", 4), page.number("deming.slope.high", 4),
                            page.number("fitted_difference.low", 3), page.amount("fitted_difference.high", 3)),
                   Text::tr("The methods agree at one level at most; look for a calibration error in this one."),
                   "a + (b − 1)·x; x = {reference.low}; x = {reference.high}");
    for (const auto& [key, name] : lines)
        page.check(
            key, name, Text::tr("the intervals hold b = 1 and a = 0"),
            page.formula(QString("b = {%1.slope:4}; a = {%1.intercept:4}").arg(key)),
            Text::tr("There is a constant or a proportional difference between the methods; see the plots."));
    addComparisonPlots(page);
}

Requirements comparisonRequirements(Page& page) {
    constexpr int digits = 4;
    const bool limited = page.findings().checks.contains("difference");
    Requirement line{Text::tr("Comparison of methods"),
                     limited ? Text::notation("|d̄| ≤ %1").arg(page.amount("difference.allowed", 3))
                             : Text::notation("|t| ≤ %1").arg(page.number("difference.critical", digits)),
                     Text::notation("d̄ = %1; t = %2")
                         .arg(page.amount("difference.mean", 3), page.number("difference.t", digits)),
                     page.findings().verdict};
    if (page.findings().checks.value("slope", Outcome::NotApplicable) != Outcome::NotApplicable) {
        line.required = Text::join({line.required, slopeRequirement(page)}, "\n");
        line.found = Text::join(
            {line.found, Text::notation("b = %1 (%2; %3)")
                             .arg(page.number("deming.slope", digits), page.number("deming.slope.low", digits),
                                  page.number("deming.slope.high", digits))},
            "\n");
    }
    return {line};
}

KeyFigures comparisonKeyFigures(Page& page) {
    const Findings& found = page.findings();
    const bool limited = found.checks.contains("difference");
    return {{.label = Text::tr("Mean difference, d̄"),
             .shown = page.amount("difference.mean", 3),
             .limit = limited ? Text::notation("± %1").arg(page.amount("difference.allowed", 3))
                              : page.formula("t = {difference.t:4}; |t| ≤ {difference.critical:4}"),
             .outcome = found.checks.value(limited ? "difference" : "paired_t")},
            {.label = Text::tr("%1: slope").arg(Text::notation("Deming")),
             .shown = page.number("deming.slope", 4),
             .limit = found.checks.contains("slope") ? slopeRequirement(page) : Text(),
             .outcome = found.checks.value("slope", Outcome::NotApplicable)}};
}

} // namespace miara
