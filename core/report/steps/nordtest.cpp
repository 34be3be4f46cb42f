#include "core/uncertainty/nordtest.h"
#include "core/report/steps/correction.h"
#include "core/report/steps/evidence.h"
#include "core/report/steps/materials.h"
#include "core/report/steps/precision.h"
#include "core/report/steps/replicates.h"
#include "core/report/steps/stated_data.h"

#include <cmath>

// Form 27 by Nordtest TR 537.
namespace miara {
namespace {

using References = std::vector<uncertainty::RecoveryMaterial>;

/// Rows with the same matrix, reference value and uncertainty are results of one material (TR 537, 6.3).
References readReferences(const Inputs& inputs, Findings& found) {
    Rows rows(inputs, "nordtest");
    Grouped<std::pair<uncertainty::RecoveryMaterial, Readings>> groups;
    Tally tally;
    while (rows.next()) {
        const double reference = rows.required("reference");
        const double u = readReferenceUncertainty(rows, reference);
        if (std::isnan(u) && rows.label("u_reference").isEmpty())
            throw rows.problem("u_reference", Text::tr("A value is needed here."));
        if (std::isnan(reference + u))
            continue;
        tally += rows.tally("result");
        const QString matrix = inputs.follows(Rule::NordtestMatrices) ? rows.label("level") : QString();
        auto& [material, results] = groups[matrix + u'\n' + cellText(reference) + u' ' + cellText(u)];
        material = {.reference = reference, .uReference = u};
        rows.collect("result", results);
    }
    found.notes = rows.takeNotes();
    judgeLeftOut(found, inputs, tally);
    References references;
    for (auto& [key, group] : groups.items) {
        group.first.results = stats::summarise(valuesOf(group.second));
        if (!group.second.empty())
            references.push_back(group.first);
    }
    return references;
}

void recordWithinLab(Findings& found, Evaluator& evaluator, const References& references) {
    const Inputs& inputs = evaluator.inputs();
    const double given = inputs.number("nordtest.within_lab_cv");
    const Findings& poorest = poorestPrecision(evaluator);
    found.set("within_lab.u", std::isnan(given) ? poorest.value("intermediate.cv") : given);
    if (!found.has("within_lab.u"))
        throw Problem(Text::tr(
            "The within-laboratory CV is needed: complete the precision step, or give it (--within-lab-cv)."));
    if (std::isnan(given))
        found.notes << Text::tr("Intermediate precision is taken from this study's precision (Form 45).");
    const std::vector<uncertainty::SpreadAt> seen = everySpreadSeen(evaluator);
    for (const uncertainty::SpreadAt& level : seen) {
        if (!inputs.follows(Rule::PrecisionFloor) || !(level.mean > 0) ||
            !(100 * lowerLimit(level, inputs.alpha()) / level.mean > found.value("within_lab.u")))
            continue;
        found.set("within_lab.u", 100 * level.spread / level.mean);
        found.reserve(Text::tr("Results at %1 scatter more than u(R_w) allows. It is raised to their CV, %2 %.")
                          .arg(Text::digits(level.mean, 3).withUnit(inputs.unit()),
                               Text::digits(found.value("within_lab.u"), 3)));
    }
    std::vector<double> levels;
    for (const MeasuredLevel& level : precisionLevels(evaluator))
        levels.push_back(level.level);
    // A CV that was typed in comes from a control sample, most likely at the references' levels.
    if (!std::isnan(given))
        std::ranges::transform(references, std::back_inserter(levels), &uncertainty::RecoveryMaterial::reference);
    found.set("measured.low", levels.empty() ? stats::missing : std::ranges::min(levels));
    found.set("measured.high", levels.empty() ? stats::missing : std::ranges::max(levels));
    found.set("blanks.sd", inputs.follows(Rule::BlankFloor) ? spreadOfBlanks(evaluator).spread : stats::missing);
}

void evaluateByNordtest(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const bool own = inputs.hasRows("nordtest");
    if (!own && !evaluator.ifPlanned("trueness").isCalculated())
        return;
    Findings& found = evaluation.levels.emplace_back();
    References references = readReferences(inputs, found);
    const bool singleResults = std::ranges::all_of(references, [](const auto& each) { return each.results.n < 2; });
    if (own && singleResults && references.size() < 6)
        found.reserve(Text::tr("Only %n reference(s) with a single result each, where TR 537 asks for 6.", nullptr,
                               std::ssize(references)));
    if (!own) {
        for (const Material& material : materialsWithRecovery(evaluator))
            references.push_back(material.summary);
        found.notes << Text::tr("Recoveries are taken from this study's trueness (Form 52).");
    }
    recordWithinLab(found, evaluator, references);
    const uncertainty::MeanRecovery* mean =
        inputs.follows(Rule::OneCorrection) ? meanRecoveryOf(evaluator) : nullptr;
    uncertainty::Nordtest result = evaluateNordtest(references, found.value("within_lab.u"), mean);
    // References entered here must not hide a bias, or a spread of recoveries, that the trueness step has shown.
    if (own && mean != nullptr && (mean->differ || mean->uncorrectedBias > 0) &&
        100 * mean->relativeU() > result.uBias) {
        result.raiseBiasTo(100 * mean->relativeU(), found.value("within_lab.u"));
        found.set("bias.floor", result.uBias);
        found.reserve(
            Text::tr(
                "The study's recoveries show more bias than these references do. u(b) is raised to their u′, %1 %.")
                .arg(Text::digits(result.uBias, 3)));
    }
    if (mean != nullptr && mean->differ)
        found.reserve(recoveriesDiffer(evaluator));
    if (mean != nullptr && mean->corrected)
        found.notes << Text::tr(
            "Results are corrected, so the biases are those left after dividing by the mean recovery.");
    found.set("correction", mean != nullptr ? 1 / mean->divisor() : 1);
    found.set("correction.u", result.uCorrection);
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
    const bool ofCorrection = page.value("correction.u") > 0;
    if (ofCorrection)
        figure("correction.u", Text::tr("Uncertainty of the correction, u(f)"), "100·u(R)/R");
    const QString formula =
        QString(page.value("references") > 1
                    ? "√(RMS² + u(C_ref)²%1) = √({bias.rms}² + {reference.u}²%2)"
                    : "√(b² + s²/n + u(C_ref)²%1) = √({bias.rms}² + {bias.sd}²/{material.1.n} + {reference.u}²%2)")
            .arg(ofCorrection ? " + u(f)²" : "", ofCorrection ? " + {correction.u}²" : "");
    figure("bias.u", Text::tr("Uncertainty of the bias, u(b)"),
           formula + (page.findings().has("bias.floor") ? "; u(b) ≥ u′ = {bias.floor}" : ""));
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
