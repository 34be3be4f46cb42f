#include "core/analyses/counts/portions.h"
#include "core/report/reasons.h"

#include <cmath>

// Form CNT.
namespace miara::counts {
namespace {

bool isOperational(const Page& page) {
    return page.findings().has("operational.sd");
}

Text judgedSymbol(const Page& page) {
    return Text::notation(isOperational(page) ? "u_o" : "s_IR");
}

Text judgedName(const Page& page) {
    return isOperational(page) ? Text::tr("Operational uncertainty") : Text::tr("Intralaboratory reproducibility");
}

Text judgedValue(const Page& page) {
    return Text::notation("%1 = %2").arg(judgedSymbol(page), inLogs(uncertaintyIn(page.findings()).technical, 3));
}

Text judgedLimit(const Page& page) {
    if (!page.findings().has("intralab.allowed"))
        return reasonText(stats::Reason::NoCriterion);
    return Text::notation("%1 ≤ %2").arg(judgedSymbol(page),
                                         Text::brief(page.value("intralab.allowed"), 6).withUnit(logUnit()));
}

Text spanOfExpanded(const Page& page) {
    if (!page.findings().has("few.expanded"))
        return Text::tr("cannot be calculated");
    const Text few = Text::places(page.value("few.expanded"), 2);
    if (isOfPlates(page.inputs()))
        return Text::tr("U = %1 at 10 colonies, and %2 at 100")
            .arg(few.withUnit(logUnit()), inLogs(page.value("many.expanded")));
    return Text::tr("U from %1 to %2, by the pattern of the tubes")
        .arg(Text::places(page.value("many.expanded"), 2), few.withUnit(logUnit()));
}

QString formulaOfExpanded(const Page& page) {
    const QString chance = isOfPlates(page.inputs()) ? "u_Poisson² + u_conf²" : "u_MPN²";
    return isOperational(page) ? "U = k·√(u_o² + " + chance + u')' : "U = 2·√(s_IR² + u_matrix² + " + chance + u')';
}

void addFigures(Page& page) {
    page.heading(Text::tr("Reproducibility within the laboratory"));
    page.add(samplesTable(page, page.detail(step)));
    page.figure("samples", Text::tr("Samples that count"), {}, {});
    page.figure("intralab.sd", Text::tr("Intralaboratory reproducibility"), logUnit(),
                "s_IR = √(Σ(y − ȳ)²/ν) = √({squares}/{dof})", page.number("intralab.sd", 4));
    if (isOperational(page))
        page.figure("operational.sd", Text::tr("Operational uncertainty"), logUnit(),
                    QString("u_o = √(s_IR² − %1) = √({intralab.sd}² − {distribution.variance})")
                        .arg(isOfPlates(page.inputs()) ? "Σ(0.1886/c̄)/n" : "Σu_MPN²/n"),
                    page.number("operational.sd", 3));
    else
        page.figure("matrix.u", Text::tr("Matrix uncertainty"), logUnit(), "u_matrix",
                    Text::brief(page.value("matrix.u"), 3));
    page.paragraph(Text::tr("The samples range from %1 to %2.")
                       .arg(countText(std::pow(10.0, page.value("lowest"))),
                            withItsUnit(page.inputs(), std::pow(10.0, page.value("highest")))));
    page.explain(
        Text::tr("With two portions of each of n samples, s_IR = √(Σ(y_A − y_B)²/2n). The portions must be "
                 "tested under conditions that differ: another analyst, another lot of the medium."));
    if (!isOperational(page) && !page.inputs().plans(heterogeneity::step) && page.value("matrix.u") <= homogeneous)
        page.explain(Text::tr("The matrix uncertainty was not measured. It holds for liquids, and for samples that "
                              "are made homogeneous."));
}

/// The numbers of colonies, or for tubes the values of u_MPN, at which U is listed.
QList<double> listedPlaces(const Page& page) {
    static const QList<double> ofPlates{1, 2, 5, 10, 15, 30, 50, 100, 150, 300};
    static const QList<double> ofTubes{0.05, 0.1, 0.2, 0.3, 0.4, 0.5};
    return isOfPlates(page.inputs()) ? ofPlates : ofTubes;
}

TableBlock expandedTable(const Page& page) {
    const bool plated = isOfPlates(page.inputs());
    const stats::CountUncertainty model = uncertaintyIn(page.findings());
    TableBlock table{{Text::tr("Colonies"), Text::notation(plated ? "u_Poisson" : "u_MPN"), Text::notation("k"),
                      axisTitle(Text::notation("U"), logUnit()), Text::tr("Interval of a result x")}};
    for (const double place : listedPlaces(page)) {
        const double chance = plated ? stats::poissonUncertainty(place) : place;
        const double factor = std::pow(10.0, model.expanded(chance));
        table.rows << QList<TableCell>{
            Text::exact(place), Text::places(chance, 3), Text::brief(model.coverage(model.combined(chance)), 3),
            Text::places(model.expanded(chance), 2), Text::notation("x/%1 … %1·x").arg(Text::digits(factor, 3))};
    }
    if (!plated) {
        table.header.removeFirst();
        for (QList<TableCell>& row : table.rows)
            row.removeFirst();
    }
    return table;
}

void addExpanded(Page& page) {
    const bool plated = isOfPlates(page.inputs());
    page.heading(Text::tr("Uncertainty of a result"));
    page.explain(Text::notation(formulaOfExpanded(page)), Paragraph::Formula);
    if (page.findings().has("at.colonies"))
        page.figure("at.expanded", Text::tr("U at %1 colonies").arg(page.number("at.colonies")), logUnit(),
                    isOperational(page) ? "{at.k}·√({operational.sd}² + {at.distribution}²)"
                                        : "2·√({intralab.sd}² + {matrix.u}² + {at.distribution}²)",
                    Text::places(page.value("at.expanded"), 2));
    if (page.findings().has("few.expanded"))
        page.add(expandedTable(page));
    page.explain(plated
                     ? Text::tr("U belongs to a result, and not to the method: u_Poisson = 0.4343/√ΣC, for the ΣC "
                                "colonies that were counted. Where some are confirmed, u_conf joins it; the "
                                "table is without that.")
                     : Text::tr("U belongs to a result, and not to the method: u_MPN follows from its pattern of "
                                "positive tubes."));
    if (isOperational(page))
        page.explain(Text::tr("u_o is a difference of variances (ISO 29201), so k is t for its degrees of freedom, "
                              "between 2 and 3."));
    page.explain(Text::tr("This U holds no bias, and nothing of sampling."));
}

Plot portionsPlot(const Page& page) {
    const QString unit = Text::join({logUnit(), unitOf(page.inputs())}).plain(Language::English);
    Plot plot{Text::tr("Portions"),
              Text::tr("Each portion against its sample's mean"),
              {axisTitle(Text::tr("Mean of the sample"), unit)},
              {axisTitle(Text::tr("Portion less the mean"), logUnit())},
              {{PlotSeries::Points}}};
    for (const CountedSample& counted : page.detail(step)) {
        double mean = 0;
        for (const Portion& each : counted.portions)
            mean += std::log10(each.count) / stats::count(counted.portions);
        for (const Portion& each : counted.portions)
            plot.series.front().points << PlotPoint{mean, std::log10(each.count) - mean, each.cell};
    }
    plot.series << horizontalLine(PlotSeries::Line, 0, page.value("lowest") - 0.2, page.value("highest") + 0.2);
    plot.evidence = true;
    return plot;
}

Plot expandedPlot(const Page& page) {
    const stats::CountUncertainty model = uncertaintyIn(page.findings());
    PlotSeries whole{PlotSeries::Line, Text::notation("U")};
    PlotSeries chance{PlotSeries::Dashed, Text::tr("from chance alone")};
    for (int i = 0; i <= 50; ++i) {
        const double counted = std::pow(300.0, i / 50.0);
        whole.points << PlotPoint{counted, model.expanded(stats::poissonUncertainty(counted))};
        chance.points << PlotPoint{counted, 2 * stats::poissonUncertainty(counted)};
    }
    return {Text::notation("U"),
            Text::tr("U against the number of colonies"),
            {.title = Text::tr("Colonies"), .logarithmic = true},
            {axisTitle(Text::notation("U"), logUnit())},
            {whole, chance}};
}

} // namespace

QString logUnit() {
    return "log₁₀";
}

QString unitOf(const Inputs& inputs) {
    return withoutLogarithm(inputs.unit());
}

Text withItsUnit(const Inputs& inputs, double count, int digits) {
    return countText(count, digits).withUnit(unitOf(inputs));
}

Text inLogs(double value, int decimals) {
    return Text::places(value, decimals).withUnit(logUnit());
}

Text conclusion(Page& page) {
    return Text::join(
        {Text::notation("%1.").arg(Text::join(
             {judgedValue(page), page.findings().has("few.expanded") ? spanOfExpanded(page) : Text()}, "; ")),
         plainConclusion(page)});
}

void describe(Page& page) {
    if (!isOfPlates(page.inputs()))
        page.rawData(mpn::series);
    addFigures(page);
    page.heading(Text::tr("Required and found"));
    page.check(
        "intralab", judgedName(page), judgedLimit(page), judgedValue(page),
        Text::tr("The portions differ too much. Look at the mixing, the diluting and the reading of plates."));
    addExpanded(page);
    page.add(portionsPlot(page));
    if (isOfPlates(page.inputs()) && page.findings().has("few.expanded"))
        page.add(expandedPlot(page));
}

Requirements requirements(Page& page) {
    const Findings& found = page.findings();
    return {{judgedName(page), judgedLimit(page),
             Text::tr("%1, from %n sample(s)", nullptr, std::lround(page.value("samples"))).arg(judgedValue(page)),
             found.verdict},
            {Text::tr("Measurement uncertainty"), Text::tr("stated for each result; it holds no bias"),
             spanOfExpanded(page), found.gaps.isEmpty() ? Outcome::Pass : Outcome::Inconclusive}};
}

KeyFigures keyFigures(Page& page) {
    const Findings& found = page.findings();
    KeyFigures figures{{.label = judgedSymbol(page),
                        .shown = inLogs(uncertaintyIn(found).technical, 3),
                        .limit = found.has("intralab.allowed") ? judgedLimit(page) : Text(),
                        .outcome = found.checks.value("intralab"),
                        .headline = true,
                        .value = uncertaintyIn(found).technical}};
    if (isOfPlates(page.inputs()))
        figures << KeyFigure{Text::tr("U at %1 colonies").arg(10), inLogs(page.value("few.expanded"))}
                << KeyFigure{Text::tr("U at %1 colonies").arg(100), inLogs(page.value("many.expanded"))};
    else
        figures << KeyFigure{Text::tr("U of a usual result"), inLogs(page.value("usual.expanded"))};
    return figures << KeyFigure{Text::tr("Samples that count"), page.number("samples")};
}

} // namespace miara::counts
