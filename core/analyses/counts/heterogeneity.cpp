#include "core/analyses/counts/portions.h"

#include <cmath>

// How much the portions of one laboratory sample differ, and Form HET.
namespace miara::heterogeneity {
namespace {

Text foundText(const Page& page) {
    return Text::notation("u_matrix = %1").arg(counts::inLogs(page.value("matrix.u"), 3));
}

} // namespace

double matrixUncertainty(Evaluator& evaluator) {
    return evaluator.ifPlanned(step).first().value("matrix.u");
}

void evaluate(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(portions))
        return;
    Findings& found = evaluation.levels.emplace_back();
    const QList<CountedSample> counted =
        counts::samplesOf(counts::portionsInResults(inputs, portions, found), inputs, found);
    const stats::AnovaRow within = counts::recordSamples(counted, found);
    found.set("matrix.u", std::sqrt(within.ms()));
    if (within.dof < leastDof) {
        found.gaps << Text::tr("The portions give %1 degrees of freedom, where %2 are needed.")
                          .arg(Text::exact(within.dof), leastDof);
        found.advice << Text::tr("Test %n more portion(s) of these samples.", nullptr,
                                 leastDof - std::lround(within.dof));
    }
    if (!(found.value("matrix.u") > 1e-12))
        found.gaps << Text::tr("The portions of each sample have the very same result, which counts do not give.");
    found.verdict = Outcome::Pass;
    evaluation.keep(step, counted);
}

Text conclusion(Page& page) {
    return Text::join({Text::notation("%1.").arg(foundText(page)), page.findings().verdict == Outcome::Pass
                                                                       ? Text::tr("It joins the U of every result.")
                                                                       : plainConclusion(page)});
}

void describe(Page& page) {
    page.heading(Text::tr("Matrix uncertainty"));
    page.add(counts::samplesTable(page, page.detail(step)));
    page.figure("matrix.u", Text::tr("Matrix uncertainty"), counts::logUnit(),
                "u_matrix = √(Σ(y − ȳ)²/ν) = √({squares}/{dof})", page.number("matrix.u", 3));
    page.explain(Text::tr("It is the repeatability of portions of naturally contaminated samples (ISO 19036). It "
                          "also holds their technical and Poisson scatter, so it errs on the large side."));
    Plot plot{Text::tr("Portions"),
              Text::tr("The portions of each sample"),
              {Text::tr("Sample")},
              {.title = axisTitle(Text::tr("Result"), counts::unitOf(page.inputs())), .logarithmic = true},
              {{PlotSeries::Points}}};
    for (const CountedSample& counted : page.detail(step)) {
        for (const Portion& each : counted.portions)
            plot.series.front().points << PlotPoint{stats::count(plot.x.categories), each.count, each.cell};
        plot.x.categories << counted.name;
    }
    page.add(plot);
}

Requirements requirements(Page& page) {
    return {{miara::step(step).title, Text::notation("ν ≥ %1").arg(leastDof),
             Text::notation("%1; ν = %2").arg(foundText(page), page.number("dof")), page.findings().verdict}};
}

} // namespace miara::heterogeneity
