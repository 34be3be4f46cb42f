#include "core/report/steps/trueness.h"

#include "core/report/reasons.h"
#include "core/report/steps/replicates.h"
#include "core/stats/trueness.h"

#include <cmath>

// Form 52: reference materials and spikes.
namespace miara {
namespace {

using stats::Reason;

struct MaterialRows {
    QString level;
    QString referenceText;
    double reference = stats::missing;
    double uReference = stats::missing;
    Readings results;
    Readings native;
    QList<Text> notes;
};

using TruenessDetail = QList<uncertainty::RecoveryMaterial>;

Grouped<MaterialRows> readMaterials(Rows& rows) {
    Grouped<MaterialRows> materials;
    while (rows.next()) {
        const double reference = rows.required("reference");
        const double u = rows.number("u_reference");
        if (std::isnan(reference))
            throw rows.problem("reference", Text::tr("A value is needed here."));
        if (u < 0)
            throw rows.problem("u_reference", Text::tr("An uncertainty cannot be negative."));
        MaterialRows& material = materials[rows.label("level") + u'\n' + cellText(reference)];
        if (!std::isnan(material.uReference + u) && material.uReference != u)
            throw rows.problem("u_reference",
                               Text::tr("It differs from the one given above for the same material."));
        material.level = rows.label("level");
        material.referenceText = cellText(reference);
        material.reference = reference;
        material.uReference = std::fmax(material.uReference, u);
        rows.collect("result", material.results);
        rows.collect("native", material.native);
        material.notes += rows.takeNotes();
    }
    return materials;
}

void judgeTrueness(Findings& found, const Inputs& inputs, const stats::Recovery& result) {
    found.setCheck("recovery_t", result.t);
    found.setCheck("aoac", result.aoac);
    const bool withinAoac = inputs.flag("aoac") && result.aoac.outcome == Outcome::Pass;
    const Outcome byProcedure = withinAoac                                   ? Outcome::Pass
                                : result.t.outcome == Outcome::NotApplicable ? Outcome::Inconclusive
                                                                             : result.t.outcome;
    found.verdict = byProcedure;
    found.set("correction", byProcedure == Outcome::Fail ? 1 / result.recovery.value : 1);
    if (const Tolerance own = inputs.tolerance("trueness.bias", found.value("reference")); own.isSet()) {
        judgeAtMost(found, "bias", std::abs(result.bias), own.at(found.value("reference")));
        found.verdict = found.checks["bias"];
    }
}

void evaluateMaterial(Evaluator& evaluator, Evaluation& evaluation, const Rows& rows, const MaterialRows& data,
                      uncertainty::RecoveryMaterial& material) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.last();
    material = {summariseReadings(rows.table(), data.results), summariseReadings(rows.table(), data.native),
                data.reference, std::fmax(0, data.uReference)};
    const double fraction = inputs.massFraction(data.reference);
    const stats::Recovery result = stats::assessRecovery(material.results, material.native, material.reference,
                                                         material.uReference, fraction, inputs.alpha());
    const Reason noRecovery = data.reference > 0 ? Reason::TooFewPoints : Reason::ReferenceNotPositive;
    found.set("n", material.results.n);
    found.set("mean", material.results.mean);
    found.set("sd", material.results.sd);
    found.set("cv", result.cv, material.results.n < 2 ? Reason::TooFewPoints : Reason::MeanNotPositive);
    found.set("native.n", material.native.n);
    found.set("native.mean", material.native.n > 0 ? material.native.mean : 0);
    found.set("native.sd", material.native.n > 1 ? material.native.sd : 0);
    found.set("reference", material.reference);
    found.set("reference.u", material.uReference);
    found.set("level", material.reference + found.value("native.mean"));
    found.set("recovery", result.recovery.value, noRecovery);
    found.set("recovery.u", result.recovery.sd, noRecovery);
    found.set("recovery.low", result.recovery.low);
    found.set("recovery.high", result.recovery.high);
    found.setTest("recovery.t", result.t);
    found.set("bias", result.bias);
    found.set("bias.percent", result.biasPercent, noRecovery);
    found.set("aoac.low", result.limits.low);
    found.set("aoac.high", result.limits.high);
    found.set("aoac.cv", result.limits.cv);
    found.set("horwitz.cv", stats::horwitzCv(fraction));
    found.set("horrat", result.cv / found.value("horwitz.cv"));
    judgeTrueness(found, inputs, result);

    const stats::Grubbs grubbs = grubbsOf(data.results, evaluator.grubbsRule());
    recordGrubbs(found, "grubbs", grubbs);
    found.set("grubbs.statistic", grubbs.test.statistic);
    found.setCheck("outliers", grubbs.test);
    evaluation.propose(rows, "trueness", data.results, grubbs);
    warnIfFew(found, inputs, material.results.n);
    if (material.results.sd == 0)
        found.warnings << Text::tr(
            "The replicates show zero spread, which hides the real repeatability. Record more digits.");
    if (std::isnan(data.uReference))
        found.notes << Text::tr("The reference value has no uncertainty given; it is taken as zero.");
    if (material.native.n == 1)
        found.notes << Text::tr("The background is a single value, so its scatter is not counted.");
    if (const Text assumption = inputs.densityAssumption(); !assumption.isEmpty())
        found.notes << assumption;
}

void evaluateTrueness(Evaluator& evaluator, Evaluation& evaluation) {
    Rows rows(evaluator.inputs(), "trueness");
    const Grouped<MaterialRows> materials = readMaterials(rows);
    QHash<QString, int> namesakes;
    for (const auto& [key, data] : materials.items)
        ++namesakes[data.level];
    TruenessDetail detail;
    for (const auto& [key, data] : materials.items) {
        evaluation.levels << Findings{
            {.level = namesakes[data.level] > 1 ? (data.level + " " + data.referenceText).trimmed() : data.level},
            data.notes};
        try {
            evaluateMaterial(evaluator, evaluation, rows, data, detail.emplace_back());
        } catch (const stats::NotCalculable& error) {
            evaluation.levels.last().problem = reasonText(error.reason);
        }
    }
    evaluation.detail = detail;
}

Text recoveryPercent(Page& page, const QString& key = "recovery") {
    return Text::places(100 * page.value(key), 1).withUnit("%");
}

Text aoacRequirement(Page& page) {
    return page.formula("RR {aoac.low}–{aoac.high} %; CV ≤ {aoac.cv} %");
}

void addMaterial(Page& page) {
    const QString unit = page.inputs().unit();
    const bool spiked = page.value("native.n") > 0;
    page.heading(Text::join({page.findings().level.isEmpty() ? Text() : Text::tr("Level %1").arg(page.levelName()),
                             page.formula("Q = {reference}").withUnit(unit)},
                            ": "));
    page.figure("mean", Text::tr("Mean, x̄"), unit, "x̄ = Σx/n; n = {n}", page.mean("mean", "sd"));
    page.figure("cv", Text::notation("CV"), "%", "100·s/x̄ = 100·{sd}/{mean}", page.number("cv", 3));
    if (spiked)
        page.figure("native.mean", Text::tr("Unspiked or background, x̄_0"), unit,
                    "n_0 = {native.n}; s_0 = {native.sd}");
    page.figure("recovery", Text::tr("Recovery, RR"), "%",
                spiked ? "RR = (x̄ − x̄_0)/Q = ({mean} − {native.mean})/{reference}"
                       : "RR = x̄/Q = {mean}/{reference}",
                Text::places(100 * page.value("recovery"), 2));
    page.figure(
        "recovery.u", Text::notation("u(RR)"), "%",
        spiked ? "RR·√((s²/n + s_0²/n_0)/(x̄ − x̄_0)² + (u(Q)/Q)²) = {recovery}·√(({sd}²/{n} + "
                 "{native.sd}²/{native.n})/({mean} − {native.mean})² + ({reference.u}/{reference})²)"
               : "RR·√(s²/(n·x̄²) + (u(Q)/Q)²) = {recovery}·√({sd}²/({n}·{mean}²) + ({reference.u}/{reference})²)",
        Text::digits(100 * page.value("recovery.u"), 3));
    page.figure("bias", Text::tr("Bias"), unit,
                spiked ? "x̄ − x̄_0 − Q = {mean} − {native.mean} − {reference}" : "x̄ − Q = {mean} − {reference}",
                page.number("bias", 3));
    page.figure("bias.percent", Text::tr("Relative bias"), "%", "100·{bias}/{reference}",
                page.number("bias.percent", 3));
    if (page.findings().has("recovery.low"))
        page.paragraph(Text::tr("Recovery at %1 % confidence: %2 to %3.")
                           .arg(Text::exact(100 * (1 - page.inputs().alpha())),
                                recoveryPercent(page, "recovery.low"), recoveryPercent(page, "recovery.high")),
                       Paragraph::Note);
    if (page.findings().checks.contains("bias"))
        page.check(
            "bias", Text::tr("Bias"), Text::notation("± %1").arg(page.amount("bias.allowed", 3)),
            page.amount("bias", 3),
            Text::tr("The bias is larger than allowed; look for losses, contamination or a calibration error."));
    page.check("aoac", Text::tr("AOAC limits"), aoacRequirement(page),
               Text::notation("RR = %1; CV = %2").arg(recoveryPercent(page), page.number("cv", 3).withUnit("%")),
               Text::tr("Recovery or CV is outside the AOAC limits, so the t test decides."));
    page.check("recovery_t", Text::tr("Recovery equal to 100 %"), page.formula("t ≤ {recovery.critical:4}"),
               page.formula("t = {recovery.t:4}"),
               page.value("correction") == 1
                   ? Text::tr("Recovery differs from 100 %, but is within the AOAC limits and counts as 100 %; the "
                              "bias enters the uncertainty.")
                   : Text::tr("Recovery differs from 100 %; correct the results, or find the cause."),
               "t = |1 − RR|/u(RR) = |1 − {recovery}|/{recovery.u}");
    addOutlierCheck(page);
    if (page.findings().has("correction") && page.value("correction") != 1)
        page.paragraph(Text::tr("A correction is needed at this level: multiply results by %1.")
                           .arg(page.number("correction", 4)),
                       Paragraph::Warning);
}

void describeTrueness(Page& page) {
    Plot plot{Text::tr("Recoveries"),
              Text::tr("Recoveries with their intervals and limits"),
              {Text::tr("Level")},
              {axisTitle(Text::tr("Recovery"), "%")}};
    PlotSeries points;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        if (!page.findings().problem.isEmpty())
            continue;
        addMaterial(page);
        if (!page.findings().has("recovery"))
            continue;
        const double x = stats::count(plot.x.categories);
        points.points << PlotPoint{x,
                                   100 * page.value("recovery"),
                                   {},
                                   100 * page.value("recovery.low"),
                                   100 * page.value("recovery.high")};
        if (page.findings().has("aoac.low"))
            plot.series += {horizontalLine(PlotSeries::Dashed, page.value("aoac.low"), x - 0.4, x + 0.4,
                                           plot.series.isEmpty() ? Text::tr("AOAC limits") : Text()),
                            horizontalLine(PlotSeries::Dashed, page.value("aoac.high"), x - 0.4, x + 0.4)};
        plot.x.categories << (page.findings().level.isEmpty() ? page.formula("{reference}") : page.levelName());
    }
    plot.series += {horizontalLine(PlotSeries::Line, 100, -0.4, stats::count(plot.x.categories) - 0.6), points};
    if (!points.points.isEmpty())
        page.add(plot);
}

Requirements truenessRequirements(Page& page) {
    Requirements all;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        const Findings& found = page.findings();
        if (!found.problem.isEmpty()) {
            all << Requirement{Text::tr("Trueness at %1").arg(page.levelName()), {}, found.problem};
            continue;
        }
        Requirement line{Text::tr("Trueness at %1").arg(page.formula("{reference}").withUnit(page.inputs().unit())),
                         page.formula("t ≤ {recovery.critical:3}"),
                         Text::notation("RR = %1; t = %2").arg(recoveryPercent(page), page.number("recovery.t", 3)),
                         found.verdict};
        if (found.checks.contains("bias")) {
            line.required = Text::tr("bias within ± %1").arg(page.amount("bias.allowed", 3));
            line.found = Text::notation("%1; RR = %2").arg(page.amount("bias", 3), recoveryPercent(page));
        } else if (!found.has("recovery")) {
            line = {line.characteristic, {}, reasonText(Reason::ReferenceNotPositive), found.verdict};
        } else if (page.inputs().flag("aoac") && found.has("aoac.low")) {
            line.required = Text::tr("%1, or %2").arg(aoacRequirement(page), line.required);
            line.found =
                Text::notation("RR = %1; CV = %2; t = %3")
                    .arg(recoveryPercent(page), page.number("cv", 2).withUnit("%"), page.number("recovery.t", 3));
        }
        all << line;
    }
    return all;
}

Text truenessConclusion(Page& page) {
    const bool judged = page.evaluation().state() != StepState::Incomplete;
    return Text::join({plainConclusion(page), truenessNeedsCorrection(page.evaluator())
                                                  ? Text::tr("The bias calls for a correction.")
                                              : judged ? Text::tr("The bias calls for no correction.")
                                                       : Text()});
}

} // namespace

QList<std::pair<Text, uncertainty::RecoveryMaterial>> truenessMaterials(Evaluator& evaluator) {
    const Evaluation& trueness = evaluator.ifPlanned("trueness");
    const auto* detail = std::any_cast<TruenessDetail>(&trueness.detail);
    QList<std::pair<Text, uncertainty::RecoveryMaterial>> materials;
    for (qsizetype i = 0; detail != nullptr && i < detail->size(); ++i)
        if (const Findings& level = trueness.levels[i]; level.has("recovery"))
            materials.emplace_back(level.level.isEmpty() ? Text::exact(level.value("reference")) : level.level,
                                   detail->at(i));
    return materials;
}

bool truenessNeedsCorrection(Evaluator& evaluator) {
    return std::ranges::any_of(evaluator.ifPlanned("trueness").levels, [](const Findings& level) {
        return level.has("recovery") && level.value("correction") != 1;
    });
}

bool biasIsSignificant(Evaluator& evaluator) {
    return truenessNeedsCorrection(evaluator) || evaluator.ifPlanned("top-down").first().fails("recovery_t");
}

bool resultsAreCorrected(Evaluator& evaluator) {
    return evaluator.inputs().text("trueness.correction") == "corrected" && biasIsSignificant(evaluator);
}

Text correctionStatement(Evaluator& evaluator) {
    if (!evaluator.ifPlanned("trueness").isCalculated() && !evaluator.ifPlanned("top-down").isCalculated())
        return {};
    if (resultsAreCorrected(evaluator))
        return Text::tr("Results are corrected for recovery, because the bias is significant.");
    return biasIsSignificant(evaluator)
               ? Text::tr(
                     "Results are not corrected for recovery; the significant bias is part of the uncertainty.")
               : Text::tr("Results are not corrected for recovery; no bias calls for it.");
}

const Analysis truenessAnalysis{evaluateTrueness, truenessConclusion, describeTrueness, truenessRequirements};

} // namespace miara
