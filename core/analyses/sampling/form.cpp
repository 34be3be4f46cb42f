#include "core/analyses/sampling/sampling.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/report/reasons.h"

#include <cmath>

// Form UFS.
namespace miara {
namespace {

Text samplingPercent(Page& page, const QString& key) {
    return page.findings().has(key) ? page.number(key, 3).withUnit("%") : Text::tr("cannot be calculated");
}

Text samplingMethod(Page& page) {
    return page.value("robust") == 1 ? Text::tr("robust") : Text::tr("classical");
}

Text samplingRule(Page& page) {
    if (page.findings().has("expanded.allowed"))
        return Text::notation("U′ ≤ %1").arg(Text::exact(page.value("expanded.allowed")).withUnit("%"));
    return page.inputs().choice(uncertainty::samplingPart) == uncertainty::Sampling::InTarget &&
                   page.inputs().plans(uncertainty::step)
               ? Text::tr("known, and judged as a part of U")
               : reasonText(stats::Reason::NoCriterion);
}

QList<Choice> samplingSources() {
    return {{"target", Text::tr("Between targets")},
            {"sampling", Text::tr("Sampling")},
            {"analysis", Text::tr("Analysis")},
            {"measurement", Text::tr("Sampling and analysis")}};
}

void addSamplingComponents(Page& page) {
    const QString unit = page.inputs().unit();
    page.heading(Text::join({Text::tr("Analysis of variance"), samplingMethod(page)}, ": "));
    page.figure("mean", Text::tr("Mean"), unit, {}, page.estimate("mean", "measurement.sd", 3));
    page.figure("analysis.sd", Text::tr("s of analysis"), unit, "s_a = s_1 = {s1}", page.number("analysis.sd", 3));
    page.figure("sampling.sd", Text::tr("s of sampling"), unit,
                "s_s = √(s_2² − s_1²/n) = √({s2}² − {s1}²/{analyses})", page.number("sampling.sd", 3));
    page.figure("target.sd", Text::tr("s between targets"), unit,
                "s_t = √(s_3² − s_2²/m) = √({s3}² − {s2}²/{samples})", page.number("target.sd", 3));
    page.figure("expanded.percent", Text::tr("U′ of sampling and analysis"), "%",
                "U′ = 200·√(s_s² + s_a²)/x̄ = 200·√({sampling.sd}² + {analysis.sd}²)/{mean}",
                page.number("expanded.percent", 3));
    if (page.findings().has("factor"))
        page.figure("factor", Text::tr("Uncertainty factor, classical"), {}, "F = exp(2·s(ln x)); x/F … x·F",
                    page.number("factor", 3));
    page.explain(Text::tr("s_1 is the spread within the n analyses of a sample, s_2 that among the m samples of a "
                          "target, and s_3 that among targets (Eurachem's duplicate method). U′ holds no bias of "
                          "sampling or of analysis."));
    TableBlock table{{Text::tr("Source"), axisTitle(Text::tr("Share of the variance"), "%"),
                      Text::notation("U′, %"), axisTitle(Text::tr("Classical s"), unit),
                      axisTitle(Text::tr("Robust s"), unit)}};
    for (const auto& [part, name] : samplingSources())
        table.rows << QList<TableCell>{
            name, Text::places(page.value(part + ".share"), 1),
            part == "target" ? Text()
                             : page.number((part == "measurement" ? "" : part + ".") + "expanded.percent", 3),
            page.number("classical." + part + ".sd", 3), page.number("robust." + part + ".sd", 3)};
    page.add(table);
}

void addSamplingPlots(Page& page) {
    Plot plot{Text::tr("Duplicates"),
              Text::tr("The samples of each target, side by side"),
              {Text::tr("Sampling target")},
              {axisTitle(Text::tr("Result"), page.inputs().unit())},
              {{PlotSeries::Points}}};
    for (const SamplingTarget& target : page.detail(sampling::step)) {
        PlotSeries means{PlotSeries::Line, plot.x.categories.isEmpty() ? Text::tr("means of the samples") : Text()};
        for (const Readings& sample : target.samples) {
            const double x = stats::count(plot.x.categories) - 0.2 +
                             0.4 * stats::count(means.points) / (stats::count(target.samples) - 1);
            means.points << PlotPoint{x, stats::summarise(valuesOf(sample)).mean};
            for (const Reading& result : sample)
                plot.series.front().points
                    << PlotPoint{x, result.value, {sampling::duplicates, result.row, result.column}};
        }
        plot.series << means;
        plot.x.categories << target.name;
    }
    plot.evidence = true;
    page.add(plot);
    if (!page.findings().has("target.share"))
        return;
    Plot shares{Text::tr("Shares"),
                Text::tr("Share of the variance"),
                {axisTitle(Text::tr("Share"), "%")},
                {},
                {{PlotSeries::Bars}}};
    for (const auto& [part, name] : samplingSources().first(3)) {
        shares.series.front().points << PlotPoint{page.value(part + ".share"), stats::count(shares.y.categories)};
        shares.y.categories << name;
    }
    page.add(shares);
}

} // namespace

Text samplingConclusion(Page& page) {
    return Text::join({page.value("expanded.percent") > 0
                           ? Text::tr("Sampling and analysis together have U′ = %1; sampling alone has %2.")
                                 .arg(samplingPercent(page, "expanded.percent"),
                                      samplingPercent(page, "sampling.expanded.percent"))
                           : Text(),
                       plainConclusion(page)});
}

void describeSampling(Page& page) {
    addSamplingComponents(page);
    page.heading(Text::tr("Required and found"));
    page.onlyAdvise({"share"});
    if (page.findings().has("expanded.allowed"))
        page.check("expanded", Text::tr("U′ of sampling and analysis"), samplingRule(page),
                   samplingPercent(page, "expanded.percent"),
                   page.value("sampling.sd") > page.value("analysis.sd")
                       ? Text::tr("Sampling is the larger part; take more increments, or a larger sample.")
                       : Text::tr("Analysis is the larger part; improve its repeatability."));
    page.check("share", Text::tr("Share of measurement in the total variance"), page.formula("≤ {share.allowed} %"),
               page.percent("measurement.share"),
               Text::tr("The uncertainty is large beside the differences between these targets, so they are hard "
                        "to tell apart."));
    if (page.inputs().choice(uncertainty::samplingPart) != uncertainty::Sampling::Apart &&
        page.inputs().plans(uncertainty::step))
        page.paragraph(Text::tr("The sampling part joins the reported U; see %1.").arg(page.formName("27")));
    else
        page.paragraph(Text::join({Text::tr("The reported U does not include sampling."),
                                   Text::tr("The plan can add it, under measurement uncertainty.").forScreen()}));
    addSamplingPlots(page);
}

Requirements samplingRequirements(Page& page) {
    return {
        {Text::tr("Uncertainty from sampling"), samplingRule(page),
         Text::tr("U′ = %1; of sampling alone %2")
             .arg(samplingPercent(page, "expanded.percent"), samplingPercent(page, "sampling.expanded.percent")),
         page.findings().verdict}};
}

KeyFigures samplingKeyFigures(Page& page) {
    return {{.label = Text::tr("U′ of sampling and analysis"),
             .shown = samplingPercent(page, "expanded.percent"),
             .limit = page.findings().has("expanded.allowed") ? samplingRule(page) : Text(),
             .outcome = page.findings().checks.value("expanded"),
             .headline = true,
             .value = page.value("expanded.percent")},
            {.label = Text::tr("U′ of sampling"), .shown = samplingPercent(page, "sampling.expanded.percent")},
            {.label = Text::tr("U′ of analysis"), .shown = samplingPercent(page, "analysis.expanded.percent")}};
}

} // namespace miara
