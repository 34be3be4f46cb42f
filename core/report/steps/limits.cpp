#include "core/stats/limits.h"
#include "core/report/reasons.h"
#include "core/report/steps/linearity.h"
#include "core/report/steps/replicates.h"
#include "core/study/setting_kinds.h"

#include <cmath>

// Form 18.
namespace miara {
namespace {

using stats::Reason;

struct LimitsDetail {
    QString chosen{};
    QMap<QString, stats::Limits> methods{};
    Readings blanks{};
};

const QList<Choice>& limitMethods() {
    return settingKind("limits.method").choices;
}

double loqFactor(const Inputs& inputs, bool fromSlope) {
    if (!inputs.text("limits.loq_factor").isEmpty())
        return inputs.number("limits.loq_factor");
    return fromSlope && inputs.text("design") == "ich" ? 10 / 3.3 : 3;
}

void fromBlanks(Evaluator& evaluator, Evaluation& evaluation, LimitsDetail& detail) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.last();
    Rows rows(inputs, "blanks");
    Tally tally;
    while (rows.next()) {
        rows.collect("result", detail.blanks);
        tally += rows.tally("result");
    }
    found.notes += rows.takeNotes();
    judgeLeftOut(found, inputs, tally);
    const stats::Summary summary = summariseReadings(rows.table(), detail.blanks);
    found.set("n", summary.n);
    found.set("mean", summary.mean);
    found.set("sd", summary.sd);
    warnIfFew(found, inputs, summary.n);
    const stats::Grubbs grubbs = grubbsOf(detail.blanks, evaluator.grubbsRule());
    recordGrubbs(found, "grubbs", grubbs);
    found.set("grubbs.statistic", grubbs.test.statistic);
    found.setCheck("outliers", grubbs.test);
    evaluation.propose(rows, "blanks", detail.blanks, grubbs);
    const bool floored = summary.mean < 0 && inputs.follows(Rule::BlankMean);
    detail.methods["blank"] =
        stats::limitsFromBlanks(summary, loqFactor(inputs, false), floored ? 0 : -stats::infinite);
    if (floored && detail.chosen == "blank")
        found.reserve(Text::tr("The mean of the blanks is negative, and counts as zero in the LOD."));
    detail.methods["low-sample"] = stats::limitsFromLowSample(summary, loqFactor(inputs, false));
    detail.methods["eurachem"] =
        stats::limitsByEurachem(summary, inputs.number("limits.averaged"), inputs.number("limits.blanks"));
}

void fromNoise(const Inputs& inputs, Findings& found, LimitsDetail& detail) {
    Rows rows(inputs, "noise");
    std::array<std::vector<double>, 3> columns;
    Tally tally;
    while (rows.next()) {
        tally += rows.tallyOfPair("signal", "noise");
        const double concentration = rows.required("concentration");
        const Readings signal = rows.readings("signal");
        const Readings noise = rows.readings("noise");
        if (std::isnan(concentration) || signal.empty() || noise.empty()) {
            rows.note("signal", Text::tr("The row is not complete, and is left out."));
            continue;
        }
        columns[0].push_back(concentration);
        columns[1].push_back(signal.front().value);
        columns[2].push_back(noise.front().value);
    }
    found.notes += rows.takeNotes();
    judgeLeftOut(found, inputs, tally, tableKind("noise").title);
    if (!found.has("n"))
        warnIfFew(found, inputs, stats::count(columns[0]));
    detail.methods["signal-to-noise"] =
        columns[0].empty() ? stats::Limits{Reason::NoData}
                           : stats::limitsFromNoise(columns[0], columns[1], columns[2], loqFactor(inputs, false));
}

void fromCalibration(Evaluator& evaluator, Findings& found, LimitsDetail& detail) {
    const Inputs& inputs = evaluator.inputs();
    Rows rows(inputs, "calibration");
    const CalibrationData data = readCalibration(rows);
    const stats::Calibration calibration = stats::calibrate(data.x, valuesOf(data.responses), stats::Curve::Line);
    const stats::Fit& line = calibration.fit;
    for (const Text& note : rows.takeNotes())
        found.notes << Text::join({Text::tr("Calibration"), note}, ": ");
    if (inputs.text("linearity.weights") != "none" || inputs.text("linearity.curve") != "line")
        found.notes << Text::tr("Limits from the calibration use an unweighted straight line with an intercept, as "
                                "their formulas assume.");
    found.set("calibration.n", stats::count(data.x));
    found.set("calibration.mean", line.meanX);
    found.set("calibration.sxx", line.sxx);
    detail.methods["residual"] = stats::limitsFromSlope(line.residualSd, line, loqFactor(inputs, true));
    detail.methods["intercept"] = stats::limitsFromSlope(line.sd[0], line, loqFactor(inputs, true));
    detail.methods["blank-slope"] = stats::limitsFromBlankAndSlope(calibration, loqFactor(inputs, true));
    detail.methods["iso11843"] = stats::limitsByIso11843(line, inputs.alpha());
}

bool usesBlanks(const QString& method) {
    return method == "blank" || method == "low-sample" || method == "eurachem";
}

void recordMethods(Findings& found, const Inputs& inputs, LimitsDetail& detail) {
    if (inputs.hasRows("calibration") || inputs.hasRows("noise")) {
        if (const Text gap = sampleFactorGap(inputs); !gap.isEmpty())
            found.gaps << gap;
        if (const Text note = sampleFactorNote(inputs); !note.isEmpty())
            found.notes << note;
    }
    found.set("sample_factor", inputs.sampleFactor());
    for (const auto& [method, limits] : detail.methods.asKeyValueRange()) {
        const double factor = usesBlanks(method) ? 1 : found.value("sample_factor");
        if (std::isnan(factor))
            limits.reason = Reason::NoSampleFactor;
        found.set(method + ".lod", factor * limits.lod, limits.reason);
        found.set(method + ".loq", factor * limits.loq, limits.reason);
        found.set(method + ".sd", limits.sd);
        if (!std::isnan(limits.slope))
            found.set(method + ".slope", limits.slope);
    }
    const stats::Limits chosen = detail.methods[detail.chosen];
    found.set("lod", found.value(detail.chosen + ".lod"), chosen.reason);
    found.set("loq", found.value(detail.chosen + ".loq"), chosen.reason);
    if (detail.chosen == "iso11843")
        found.set("critical_value", found.value("sample_factor") * chosen.criticalValue, chosen.reason);
    if (chosen.reason == Reason::NoSpread || chosen.reason == Reason::MeanNotPositive)
        found.warnings << Text::tr(
            "These values give no limit. Measure a low sample, with a little of the analyte in it.");
    found.notes << Text::tr("Method for the limits: %1.").arg(labelOf(limitMethods(), detail.chosen));
}

/// What the rest of the study says against the method that was chosen.
void questionTheMethod(Findings& found, Evaluator& evaluator, const QString& chosen) {
    const auto amount = [&](double value) { return Text::digits(value, 3).withUnit(evaluator.inputs().unit()); };
    if (found.value("loq") < found.value("lod") && evaluator.follows(Rule::CompletePlan))
        found.gaps << Text::tr("The LOQ is below the LOD. Its multiple must be at least 1.");
    if (chosen != "blank" && found.value("mean") > found.value("loq"))
        found.reserve(
            Text::tr("The blanks or the low sample average %1, above the LOQ. It holds only if results are "
                     "corrected for such a blank, or if this was a sample and scatters as one at the LOQ would.")
                .arg(amount(found.value("mean"))));
    if (usesBlanks(chosen))
        return;
    if (found.value("lod") < found.value("low-sample.lod"))
        found.reserve(Text::tr("The chosen method gives an LOD below three standard deviations of the blanks, %1.")
                          .arg(amount(found.value("low-sample.lod"))));
    const stats::Linearity* linearity = chosen == "signal-to-noise" ? nullptr : linearityOf(evaluator);
    if (linearity == nullptr)
        return;
    const auto& levels = linearity->calibration.levels;
    const auto lowest =
        std::ranges::find_if(levels, [](const stats::Level& level) { return level.concentration > 0; });
    if (lowest != levels.end() && 10 * found.value("loq") < lowest->concentration * found.value("sample_factor"))
        found.reserve(Text::tr("The LOQ is extrapolated: the lowest standard, %1, is more than ten times as high.")
                          .arg(amount(lowest->concentration * found.value("sample_factor"))));
}

void evaluateLimits(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const bool blanks = inputs.hasRows("blanks");
    const bool noise = inputs.hasRows("noise");
    if (!blanks && !noise && !inputs.hasRows("calibration"))
        return;
    LimitsDetail detail{inputs.text("limits.method")};
    if (detail.chosen == "auto")
        detail.chosen = blanks ? "blank" : noise ? "signal-to-noise" : "residual";
    Findings& found = evaluation.levels.emplace_back();
    if (blanks)
        fromBlanks(evaluator, evaluation, detail);
    if (noise)
        fromNoise(inputs, found, detail);
    // A faulty calibration stops only the methods that need it; its own step reports it.
    const bool needed = !usesBlanks(detail.chosen) && detail.chosen != "signal-to-noise";
    if (inputs.hasRows("calibration") && (needed || linearityOf(evaluator) != nullptr))
        fromCalibration(evaluator, found, detail);
    if (!detail.methods.contains(detail.chosen))
        throw Problem(Text::tr("The method “%1” has no data of the kind that it needs.")
                          .arg(labelOf(limitMethods(), detail.chosen)));
    recordMethods(found, inputs, detail);
    questionTheMethod(found, evaluator, detail.chosen);

    const double declared = inputs.number("range.low") > 0 ? inputs.number("range.low") : stats::missing;
    const Reason reason = detail.methods[detail.chosen].reason;
    if (!inputs.text("limits.lod").isEmpty())
        judgeAtMost(found, "lod", found.value("lod"), inputs.number("limits.lod"), reason);
    const double allowed = inputs.text("limits.loq").isEmpty() ? declared : inputs.number("limits.loq");
    if (!std::isnan(allowed))
        judgeAtMost(found, "loq", found.value("loq"), allowed, reason);
    found.verdict = combined(
        {found.checks.value("lod", Outcome::NotApplicable), found.checks.value("loq", Outcome::NotApplicable)});
    evaluation.detail = detail;
}

QString lodFormula(Page& page, const QString& method) {
    const QString scaled = page.value("sample_factor") == 1 ? "" : "·{sample_factor}";
    const QString overSlope = QString(" = 3.3·{%1.sd}/|{%1.slope}|").arg(method) + scaled;
    if (method == "blank")
        return page.value("mean") < 0 && page.follows(Rule::BlankMean) ? "max(0, x̄) + 3s = 0 + 3·{sd}"
                                                                       : "x̄ + 3s = {mean} + 3·{sd}";
    if (method == "low-sample")
        return "3s = 3·{sd}";
    if (method == "eurachem")
        return page.inputs().number("limits.blanks") > 0 ? "3s′ = 3·s·√(1/n + 1/n_b) = 3·{eurachem.sd}"
                                                         : "3s′ = 3·s/√n = 3·{eurachem.sd}";
    if (method == "signal-to-noise")
        return "Σ(3·c·N/S)/n" + scaled;
    if (method == "iso11843")
        return "2·t·(s/|b|)·√(1 + 1/n + x̄²/S_xx)" + scaled +
               "; s = {iso11843.sd}; b = {iso11843.slope}; n = {calibration.n}; x̄ = {calibration.mean}; S_xx = "
               "{calibration.sxx}";
    return (method == "residual" ? "3.3·s/|b|" : method == "intercept" ? "3.3·s_a/|b|" : "3.3·s_0/|b|") + overSlope;
}

QString loqFormula(Page& page, const QString& method) {
    if (method == "eurachem")
        return "10s′ = 10·{eurachem.sd}";
    if (method == "iso11843")
        return "x = 3·t·(s/|b|)·√(1 + 1/n + (x − x̄)²/S_xx)";
    return QString::number(page.value("loq") / page.value("lod"), 'g', 5) + "·{lod}";
}

void addAllMethods(Page& page, const LimitsDetail& detail) {
    page.heading(Text::tr("Every method that the data allow"));
    const QString unit = page.inputs().unit();
    TableBlock table{{Text::tr("Method"), axisTitle(Text::tr("LOD"), unit), axisTitle(Text::tr("LOQ"), unit),
                      Text::tr("Formula of the LOD")}};
    Plot plot{Text::tr("Methods"),
              Text::tr("LOQ by each method"),
              {axisTitle(Text::tr("LOQ"), unit)},
              {},
              {{PlotSeries::Bars}}};
    for (const auto& [method, label] : limitMethods()) {
        if (!detail.methods.contains(method))
            continue;
        const bool calculated = page.findings().has(method + ".lod");
        table.rows << QList<TableCell>{method == detail.chosen ? Text::tr("%1 (chosen)").arg(label) : label,
                                       page.number(method + ".lod", 3), page.number(method + ".loq", 3),
                                       calculated ? page.formula(lodFormula(page, method))
                                                  : reasonText(detail.methods[method].reason)};
        table.rows.last().first().strong = method == detail.chosen;
        if (!page.findings().has(method + ".loq"))
            continue;
        plot.series[0].points << PlotPoint{page.value(method + ".loq"), stats::count(plot.y.categories)};
        plot.y.categories << label;
    }
    page.add(table);
    if (!plot.y.categories.isEmpty())
        page.add(plot);
}

Requirements limitsRequirements(Page& page) {
    Requirements all;
    for (const auto& [key, name] : {Choice{"lod", Text::tr("LOD")}, Choice{"loq", Text::tr("LOQ")}})
        if (page.findings().checks.contains(key))
            all << Requirement{name,
                               Text::notation("≤ %1").arg(
                                   Text::exact(page.value(key + ".allowed")).withUnit(page.inputs().unit())),
                               page.amount(key, 3), page.findings().checks[key]};
    const Text both = Text::join({Text::join({Text::tr("LOD"), page.amount("lod", 3)}),
                                  Text::join({Text::tr("LOQ"), page.amount("loq", 3)})},
                                 "\n");
    if (all.isEmpty())
        return {{Text::tr("LOD and LOQ"), reasonText(Reason::NoCriterion), both}};
    if (all.size() == 1)
        all[0] = {Text::tr("LOD and LOQ"), Text::join({all[0].characteristic, all[0].required}), both,
                  all[0].outcome};
    return all;
}

void describeLimits(Page& page) {
    const auto& detail = page.detail<LimitsDetail>();
    const Inputs& inputs = page.inputs();
    const QString unit = inputs.unit();
    if (!usesBlanks(detail.chosen) && detail.chosen != "signal-to-noise")
        page.rawData("calibration");
    page.heading(Text::tr("Results"));
    if (page.findings().values.contains("sd")) {
        page.figure("mean", Text::tr("Mean, x̄"), unit, "x̄ = Σx/n; n = {n}", page.number("mean", 4));
        page.figure("sd", Text::tr("Standard deviation, s"), unit, "s = √(Σ(x − x̄)²/(n − 1))",
                    page.number("sd", 4));
    }
    if (detail.chosen == "iso11843")
        page.figure("critical_value", Text::tr("Critical value"), unit, "t·(s/|b|)·√(1 + 1/n + x̄²/S_xx) = {lod}/2",
                    page.number("critical_value", 3));
    page.figure("lod", Text::tr("Limit of detection, LOD"), unit, lodFormula(page, detail.chosen),
                page.number("lod", 3));
    page.figure("loq", Text::tr("Limit of quantification, LOQ"), unit, loqFormula(page, detail.chosen),
                page.number("loq", 3));
    if (const double result = inputs.number("limits.result"); !std::isnan(result) && page.findings().has("loq")) {
        const Text reads = result < page.value("lod")   ? Text::tr("not detected")
                           : result < page.value("loq") ? Text::tr("detected, below the LOQ")
                                                        : Text::tr("quantified");
        page.paragraph(Text::join({inputs.shown("limits.result").withUnit(unit), reads}, ": "), Paragraph::Formula);
    }
    page.paragraph(Text::tr("A result under the LOD is reported as “not detected”, and one between the limits as "
                            "“detected, below the LOQ”."),
                   Paragraph::Note);
    if (!page.findings().checks.isEmpty())
        page.heading(Text::tr("Required and found"));
    for (const auto& [key, name] : {Choice{"lod", Text::tr("LOD")}, Choice{"loq", Text::tr("LOQ")}})
        if (page.findings().checks.contains(key))
            page.check(key, name, page.formula("≤ {" + key + ".allowed}").withUnit(unit), page.amount(key, 3),
                       Text::tr("The limit is higher than allowed; lower the blank's scatter, take more sample, or "
                                "raise the lower end of the range."));
    if (page.findings().checks.contains("outliers"))
        addOutlierCheck(page);
    addAllMethods(page, detail);
    if (detail.blanks.empty())
        return;
    PlotSeries points;
    for (const Reading& blank : detail.blanks)
        points.points << PlotPoint{
            stats::count(points.points) + 1, blank.value, {"blanks", blank.row, blank.column}};
    page.add(
        Plot{Text::tr("Blanks"),
             Text::tr("Blanks or low sample"),
             {Text::tr("Replicate")},
             {axisTitle(Text::tr("Result"), unit)},
             {horizontalLine(PlotSeries::Line, page.value("mean"), 1, page.value("n"), Text::tr("mean")),
              horizontalLine(PlotSeries::Dashed, page.value("lod"), 1, page.value("n"), Text::tr("LOD")), points}});
}

Text limitsConclusion(Page& page) {
    if (!page.findings().has("lod"))
        return Text::tr("The limits cannot be calculated. %1")
            .arg(reasonText(page.findings().reasons.value("lod")));
    return Text::join(
        {Text::tr("LOD %1; LOQ %2").arg(page.amount("lod", 3), page.amount("loq", 3)), plainConclusion(page)},
        ". ");
}

} // namespace

const Analysis limitsAnalysis{evaluateLimits, limitsConclusion, describeLimits, limitsRequirements};

} // namespace miara
