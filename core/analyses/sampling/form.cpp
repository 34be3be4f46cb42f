#include "core/analyses/common/shared_settings.h"
#include "core/analyses/sampling/sampling.h"
#include "core/report/reasons.h"

#include <cmath>

// Form UFS.
namespace miara {
namespace {

QString samplingUnit(Page& page) {
    return hasTrueZero(page.inputs()) ? QString("%") : page.inputs().unit();
}

/// The prime marks a relative uncertainty.
Text samplingSymbol(Page& page) {
    return Text::notation(hasTrueZero(page.inputs()) ? "U′" : "U");
}

Text expandedOf(Page& page, const QString& part = {}) {
    const QString key = samplingKey(page.inputs(), part);
    return page.findings().has(key) ? page.number(key, 3).withUnit(samplingUnit(page))
                                    : Text::tr("cannot be calculated");
}

Text measurementLabel(Page& page) {
    return Text::tr("%1 of sampling and analysis").arg(samplingSymbol(page));
}

Text samplingMethod(Page& page) {
    return page.value("robust") == 1 ? Text::tr("robust") : Text::tr("classical");
}

Text samplingRule(Page& page) {
    if (page.findings().has("expanded.allowed"))
        return Text::notation("%1 ≤ %2").arg(
            samplingSymbol(page), Text::exact(page.value("expanded.allowed")).withUnit(samplingUnit(page)));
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
    const QString expanded = samplingKey(page.inputs());
    page.figure(expanded, measurementLabel(page), samplingUnit(page),
                hasTrueZero(page.inputs())
                    ? "U′ = 200·√(s_s² + s_a²)/x̄ = 200·√({sampling.sd}² + {analysis.sd}²)/{mean}"
                    : "U = 2·√(s_s² + s_a²) = 2·√({sampling.sd}² + {analysis.sd}²)",
                page.number(expanded, 3));
    if (page.findings().has("factor"))
        page.figure("factor", Text::tr("Uncertainty factor, classical"), {}, "F = exp(2·s(ln x)); x/F … x·F",
                    page.number("factor", 3));
    page.explain(Text::tr("s_1 is the spread within the n analyses of a sample, s_2 that among the m samples of a "
                          "target, and s_3 that among targets (Eurachem's duplicate method). %1 holds no bias of "
                          "sampling or of analysis.")
                     .arg(samplingSymbol(page)));
    TableBlock table{{Text::tr("Source"), axisTitle(Text::tr("Share of the variance"), "%"),
                      axisTitle(samplingSymbol(page), samplingUnit(page)), axisTitle(Text::tr("Classical s"), unit),
                      axisTitle(Text::tr("Robust s"), unit)}};
    for (const auto& [part, name] : samplingSources())
        table.rows << QList<TableCell>{
            name, Text::places(page.value(part + ".share"), 1),
            part == "target" ? Text()
                             : page.number(samplingKey(page.inputs(), part == "measurement" ? QString() : part), 3),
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
        for (const MeasuredValues& sample : target.samples) {
            const double x = stats::count(plot.x.categories) - 0.2 +
                             0.4 * stats::count(means.points) / (stats::count(target.samples) - 1);
            means.points << PlotPoint{x, stats::summarise(valuesOf(sample)).mean};
            for (const MeasuredValue& result : sample)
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
    return Text::join({page.value(samplingKey(page.inputs())) > 0
                           ? Text::tr("Sampling and analysis together have %1 = %2; sampling alone has %3.")
                                 .arg(samplingSymbol(page), expandedOf(page), expandedOf(page, "sampling"))
                           : Text(),
                       plainConclusion(page)});
}

void describeSampling(Page& page) {
    addSamplingComponents(page);
    page.heading(Text::tr("Required and found"));
    page.onlyAdvise({"share"});
    if (page.findings().has("expanded.allowed"))
        page.check("expanded", measurementLabel(page), samplingRule(page), expandedOf(page),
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
    return {{Text::tr("Uncertainty from sampling"), samplingRule(page),
             Text::tr("%1 = %2; of sampling alone %3")
                 .arg(samplingSymbol(page), expandedOf(page), expandedOf(page, "sampling")),
             page.findings().verdict}};
}

KeyFigures samplingKeyFigures(Page& page) {
    return {{.label = measurementLabel(page),
             .shown = expandedOf(page),
             .limit = page.findings().has("expanded.allowed") ? samplingRule(page) : Text(),
             .outcome = page.findings().checks.value("expanded"),
             .headline = true,
             .value = page.value(samplingKey(page.inputs()))},
            {.label = Text::tr("%1 of sampling").arg(samplingSymbol(page)), .shown = expandedOf(page, "sampling")},
            {.label = Text::tr("%1 of analysis").arg(samplingSymbol(page)), .shown = expandedOf(page, "analysis")}};
}

} // namespace miara
