#include "core/report/steps/precision.h"
#include "core/report/steps/replicates.h"
#include "core/report/steps/trueness.h"

#include <cmath>

// Form 27 by Nordtest TR 537.
namespace miara {
namespace {

using References = std::vector<uncertainty::RecoveryMaterial>;

/// Rows with the same reference value and uncertainty are results of one material.
References readReferences(Rows& rows) {
    Grouped<std::pair<uncertainty::RecoveryMaterial, Readings>> groups;
    while (rows.next()) {
        const double reference = rows.required("reference");
        const double u = rows.required("u_reference");
        if (u < 0)
            throw rows.problem("u_reference", Text::tr("An uncertainty cannot be negative."));
        if (std::isnan(reference + u))
            continue;
        auto& [material, results] = groups[cellText(reference) + u' ' + cellText(u)];
        material = {.reference = reference, .uReference = u};
        rows.collect("result", results);
    }
    References references;
    for (auto& [key, group] : groups.items) {
        group.first.results = stats::summarise(valuesOf(group.second));
        if (!group.second.empty())
            references.push_back(group.first);
    }
    return references;
}

void evaluateByNordtest(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const bool own = inputs.hasRows("nordtest");
    if (!own && !evaluator.ifPlanned("trueness").isCalculated())
        return;
    Findings& found = evaluation.levels.emplace_back();
    Rows rows(inputs, "nordtest");
    References references = readReferences(rows);
    found.notes = rows.takeNotes();
    if (!own) {
        for (const auto& [name, material] : truenessMaterials(evaluator))
            references.push_back(material);
        found.notes << Text::tr("Recoveries are taken from this study's trueness (Form 52).");
    }
    const bool given = !inputs.text("nordtest.within_lab_cv").isEmpty();
    found.set("within_lab.u", given ? inputs.number("nordtest.within_lab_cv")
                                    : poorestPrecision(evaluator).value("intermediate.cv"));
    if (!found.has("within_lab.u"))
        throw Problem(Text::tr(
            "The within-laboratory CV is needed: complete the precision step, or give it (--within-lab-cv)."));
    if (!given)
        found.notes << Text::tr("Intermediate precision is taken from this study's precision (Form 45).");
    const uncertainty::Nordtest result = evaluateNordtest(references, found.value("within_lab.u"));
    found.set("references", stats::count(references));
    for (std::size_t i = 0; i < references.size(); ++i) {
        const QString key = "material." + QString::number(i + 1);
        found.set(key + ".reference", references[i].reference);
        found.set(key + ".n", references[i].results.n);
        found.set(key + ".mean", references[i].results.mean);
        found.set(key + ".bias", result.biases[i]);
    }
    found.set("bias.rms", result.biasRms);
    found.set("bias.sd", result.biasSd);
    found.set("reference.u", result.uReference);
    found.set("bias.u", result.uBias);
    found.set("u", result.u);
    found.set("expanded", result.expanded);
    evaluation.detail = references;
}

void describeNordtest(Page& page) {
    page.heading(Text::tr("Results"));
    TableBlock table{
        {Text::tr("Reference value"), Text::notation("n"), Text::tr("Mean, x̄"), axisTitle(Text::tr("Bias"), "%")}};
    for (int i = 1; i <= page.value("references"); ++i) {
        const QString key = "material." + QString::number(i);
        table.rows << QList<TableCell>{Text::exact(page.value(key + ".reference")), page.number(key + ".n"),
                                       page.number(key + ".mean", 4), Text::places(page.value(key + ".bias"), 2)};
    }
    page.add(table);
    const auto figure = [&](const QString& key, const Text& label, const QString& pattern) {
        page.figure(key, label, "%", pattern, page.number(key, 3));
    };
    figure("within_lab.u", Text::tr("Within-laboratory reproducibility, u(R_w)"), {});
    figure("bias.rms", Text::tr("Root mean square of the biases"), "RMS = √(Σb_i²/N); N = {references}");
    figure("reference.u", Text::tr("Uncertainty of the references, u(C_ref)"), "Σ(100·u_i/C_i)/N");
    figure("bias.u", Text::tr("Uncertainty of the bias, u(b)"),
           page.value("references") > 1
               ? "√(RMS² + u(C_ref)²) = √({bias.rms}² + {reference.u}²)"
               : "√(b² + s²/n + u(C_ref)²) = √({bias.rms}² + {bias.sd}²/{material.1.n} + {reference.u}²)");
    figure("expanded", Text::tr("Expanded uncertainty, U"),
           "U = 2·√(u(R_w)² + u(b)²) = 2·√({within_lab.u}² + {bias.u}²)");
    page.add(
        Plot{Text::tr("Contributions"),
             Text::tr("Contributions to the combined uncertainty"),
             {Text::notation("u, %")},
             {{},
              false,
              {Text::notation("u_c"), Text::notation("u(R_w)"), Text::notation("RMS"), Text::notation("u(C_ref)")}},
             {{PlotSeries::Bars,
               {},
               {{page.value("u"), 0},
                {page.value("within_lab.u"), 1},
                {page.value("bias.rms"), 2},
                {page.value("reference.u"), 3}}}}});
}

Text nordtestConclusion(Page& page) {
    return page.formula("U = {expanded:2} % (k = 2)");
}

} // namespace

const Analysis nordtestAnalysis{evaluateByNordtest, nordtestConclusion, describeNordtest, nullptr};

} // namespace miara
