#include "core/report/steps/top_down.h"
#include "core/report/steps/budget.h"
#include "core/report/steps/replicates.h"
#include "core/report/steps/trueness.h"

#include <cmath>

// Form 27 from precision and recovery.
namespace miara {
namespace {

struct GroupRows {
    Readings results;
    double reference = stats::missing;
    double uReference = 0;
    CellRef cell;
};

using Roles = std::map<QString, Grouped<GroupRows>>;

Roles readRoles(Rows& rows) {
    Roles roles;
    while (rows.next()) {
        const QString role = rows.label("role");
        if (role.isEmpty())
            throw rows.problem("role", Text::tr("A value is needed here."));
        GroupRows& group = roles[role][rows.label("group")];
        rows.collect("result", group.results);
        group.cell = rows.problem("group", {}).cell;
        if (role != "recovery")
            continue;
        const double reference = rows.required("reference");
        if (!std::isnan(group.reference) && group.reference != reference)
            throw rows.problem("reference", Text::tr("It differs from the one given above for the same material."));
        if (rows.number("u_reference") < 0)
            throw rows.problem("u_reference", Text::tr("An uncertainty cannot be negative."));
        group.reference = reference;
        group.uReference = std::fmax(group.uReference, rows.number("u_reference"));
    }
    return roles;
}

std::vector<uncertainty::SpreadAt> spreadsOf(const Grouped<GroupRows>& groups, bool duplicates, Findings& found) {
    std::vector<uncertainty::SpreadAt> spreads;
    for (const auto& [name, group] : groups.items) {
        const stats::Summary summary = stats::summarise(valuesOf(group.results));
        if (duplicates && summary.n > 2)
            throw Problem(Text::tr("The duplicate group “%1” has more than two results.").arg(name), group.cell);
        if (summary.n < 2)
            found.notes << Text::tr("The group “%1” has fewer than two results, and is left out.").arg(name);
        else
            spreads.push_back({summary.mean,
                               duplicates ? std::abs(group.results[0].value - group.results[1].value) : summary.sd,
                               summary.n - 1});
    }
    return spreads;
}

std::vector<uncertainty::SpreadAt> spreadsFromStudy(Evaluator& evaluator, const QString& key, Findings& found) {
    std::vector<uncertainty::SpreadAt> spreads;
    for (const Findings& level : evaluator.ifPlanned("precision").levels)
        if (level.has(key + ".sd"))
            spreads.push_back({level.value("mean"), level.value(key + ".sd"), level.value(key + ".dof")});
    if (!spreads.empty())
        found.notes << (key == "repeatability"
                            ? Text::tr("Repeatability is taken from this study's precision (Form 45).")
                            : Text::tr("Intermediate precision is taken from this study's precision (Form 45)."));
    return spreads;
}

void gatherMaterials(Evaluator& evaluator, Roles& roles, uncertainty::TopDownData& data, TopDownDetail& detail,
                     Findings& found) {
    for (const auto& [name, group] : roles["native"].items)
        if (std::ranges::none_of(roles["recovery"].items,
                                 [&, &name = name](const auto& spiked) { return spiked.first == name; }))
            throw Problem(Text::tr("The unspiked group “%1” has no recovery group of the same name.").arg(name),
                          group.cell);
    for (const auto& [name, group] : roles["recovery"].items) {
        if (group.results.empty())
            continue;
        data.materials.push_back({stats::summarise(valuesOf(group.results)),
                                  stats::summarise(valuesOf(roles["native"][name].results)), group.reference,
                                  group.uReference});
        detail.materials << name;
    }
    if (!data.materials.empty())
        return;
    for (const auto& [name, material] : truenessMaterials(evaluator)) {
        data.materials.push_back(material);
        detail.materials << name;
    }
    found.notes << Text::tr("Recoveries are taken from this study's trueness (Form 52).");
}

void recordTopDown(Findings& found, const uncertainty::TopDownData& data, const uncertainty::TopDown& result) {
    for (std::size_t i = 0; i < 2; ++i) {
        const uncertainty::IntervalPrecision& interval = result.intervals[i];
        const QString key = "interval" + QString::number(i + 1);
        const QString numeral = i == 0 ? "I" : "II";
        for (const auto& [name, symbol, pooled] : {std::tuple(".range", "Ā", interval.range),
                                                   std::tuple(".repeatability", "s_r", interval.repeatability),
                                                   std::tuple(".intermediate", "s_I", interval.intermediate)}) {
            found.set(key + name, pooled.value);
            found.set(key + name + ".dof", pooled.dof);
            if (pooled.carriedOver)
                found.notes << Text::tr(
                                   "Interval %1 has no data for %2; the other interval's is carried over at 2·LOQ.")
                                   .arg(numeral, Text::notation(symbol));
        }
        found.set(key + ".precision", interval.precision);
        if (interval.negativeDifference)
            found.notes << Text::tr("In interval %1, s_I² − s_r² is negative, and counts as zero.").arg(numeral);
    }
    if (data.duplicates.empty())
        found.notes << Text::tr(
            "There are no duplicates of real samples, so P is s_I alone and their heterogeneity is not covered.");
    else if (data.repeatability.empty())
        found.notes << Text::tr("There are no data on repeatability, so nothing is taken off s_I².");
    for (std::size_t i = 0; i < result.recoveries.size(); ++i) {
        const QString key = "material." + QString::number(i + 1);
        found.set(key + ".reference", data.materials[i].reference);
        found.set(key + ".mean", data.materials[i].results.mean);
        found.set(key + ".n", data.materials[i].results.n);
        found.set(key + ".recovery", result.recoveries[i].value);
        found.set(key + ".u", result.recoveries[i].sd);
    }
    found.set("materials", stats::count(result.recoveries));
    found.set("recovery", result.recovery.value);
    found.set("recovery.u", result.recovery.sd);
    found.set("recovery.sd", data.addRecoverySpread ? std::fmax(0, result.recoverySpread) : 0);
    found.set("uncorrected_bias", result.uncorrectedBias);
    found.set("further", data.furtherRelative);
    found.set("relative_u", result.relativeU);
    found.setTest("recovery.t", result.recoveryTest);
    found.setCheck("recovery_t", result.recoveryTest);
    found.setTest("compatibility.chi_squared", result.compatibility);
    found.setCheck("compatibility", result.compatibility);
    if (result.corrected)
        found.notes << Text::tr("Results are corrected: divided by the mean recovery.");
}

void evaluateFromValidation(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows("top-down") &&
        !(evaluator.ifPlanned("precision").isCalculated() && evaluator.ifPlanned("trueness").isCalculated()))
        return;
    Findings& found = evaluation.levels.emplace_back();
    Rows rows(inputs, "top-down");
    Roles roles = readRoles(rows);
    found.notes = rows.takeNotes();
    uncertainty::TopDownData data{inputs.text("top-down.loq").isEmpty()
                                      ? evaluator.ifPlanned("limits").first().value("loq")
                                      : inputs.number("top-down.loq")};
    if (std::isnan(data.loq))
        throw Problem(Text::tr("The LOQ is needed: complete that step, or give it (--loq)."));
    data.duplicates = spreadsOf(roles["duplicate"], true, found);
    for (const auto& [role, spreads] :
         {std::pair("repeatability", &data.repeatability), std::pair("intermediate", &data.intermediate)})
        *spreads =
            roles.contains(role) ? spreadsOf(roles[role], false, found) : spreadsFromStudy(evaluator, role, found);
    TopDownDetail detail;
    gatherMaterials(evaluator, roles, data, detail, found);
    data.alpha = inputs.alpha();
    data.correct = inputs.text("trueness.correction") == "corrected";
    data.biasFoundElsewhere = truenessNeedsCorrection(evaluator);
    data.addRecoverySpread = inputs.flag("top-down.add_spread");
    for (const double percent : inputs.list("top-down.further"))
        data.furtherRelative = std::hypot(data.furtherRelative, percent / 100);
    detail.result = evaluateTopDown(data);
    recordTopDown(found, data, detail.result);

    double top = evaluator.ifPlanned("range").first().value("range.high");
    if (std::isnan(top))
        top = std::ranges::max(data.intermediate, {}, &uncertainty::SpreadAt::mean).mean;
    found.set("loq", data.loq);
    found.set("top", std::max(top, 2 * data.loq));
    for (const auto& [key, level] : {std::pair("at_loq", data.loq), std::pair("at_top", found.value("top")),
                                     std::pair("at", inputs.number("top-down.at"))}) {
        if (std::isnan(level))
            continue;
        found.set(key + QString(".value"), detail.result.at(level).value);
        found.set(key + QString(".expanded"), detail.result.at(level).expanded);
    }
    if (const double at = inputs.number("top-down.at"); at < data.loq || at > found.value("top"))
        found.warnings << Text::tr(
            "The result lies outside the range that the data cover, so its U is an extrapolation.");
    evaluation.detail = detail;
}

void addPrecisionIntervals(Page& page) {
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Precision"));
    TableBlock table{{Text::tr("Quantity"), axisTitle(Text::tr("Interval I"), unit), Text::notation("ν"),
                      axisTitle(Text::tr("Interval II"), "%"), Text::notation("ν")}};
    for (const auto& [key, label] : {Choice{".range", Text::tr("Mean range of duplicates, Ā")},
                                     Choice{".repeatability", Text::tr("Repeatability, s_r")},
                                     Choice{".intermediate", Text::tr("Intermediate precision, s_I")}})
        table.rows << QList<TableCell>{label, page.number("interval1" + key, 3),
                                       Text::brief(page.value("interval1" + key + ".dof"), 3),
                                       Text::digits(100 * page.value("interval2" + key), 3),
                                       Text::brief(page.value("interval2" + key + ".dof"), 3)};
    page.add(table);
    page.paragraph(Text::tr("Interval I runs from the LOQ, %1, to twice that; interval II runs on to %2.")
                       .arg(page.amount("loq", 3), page.amount("top", 3)),
                   Paragraph::Note);
    const QString pattern = !page.findings().has("interval1.range") ? "P = s_I = {%1.intermediate}"
                            : page.findings().has("interval1.repeatability")
                                ? "P = √((Ā/1.128)² + max(0, s_I² − s_r²)) = √(({%1.range}/1.128)² + max(0, "
                                  "{%1.intermediate}² − {%1.repeatability}²))"
                                : "P = √((Ā/1.128)² + s_I²) = √(({%1.range}/1.128)² + {%1.intermediate}²)";
    page.figure("interval1.precision", Text::tr("Precision in interval I, P"), unit, pattern.arg("interval1"),
                page.number("interval1.precision", 3));
    page.figure("interval2.precision", Text::tr("Precision in interval II, P′"), "%", pattern.arg("interval2"),
                Text::digits(100 * page.value("interval2.precision"), 3));
}

void addRecoveries(Page& page, const TopDownDetail& detail) {
    page.heading(Text::tr("Recovery"));
    TableBlock table{{Text::tr("Material"), Text::notation("Q"), Text::notation("n"), Text::notation("q̄"),
                      Text::notation("R_i"), Text::notation("u_i")}};
    for (const Text& name : detail.materials) {
        const QString key = "material." + QString::number(table.rows.size() + 1);
        table.rows << QList<TableCell>{name,
                                       Text::exact(page.value(key + ".reference")),
                                       page.number(key + ".n"),
                                       page.number(key + ".mean", 4),
                                       page.number(key + ".recovery", 4),
                                       page.number(key + ".u", 3)};
    }
    page.add(table);
    page.figure("recovery", Text::tr("Mean recovery, R"), {}, "R = ΣR_i/N; N = {materials}",
                page.number("recovery", 4));
    page.figure("recovery.u", Text::notation("u(R)"), {}, "u(R) = √(Σu_i²)/N", page.number("recovery.u", 3));
    QStringList terms{detail.result.corrected ? "({recovery.u}/{recovery})²" : "{recovery.u}²"};
    if (page.value("recovery.sd") > 0)
        terms << (detail.result.corrected ? "({recovery.sd}/{recovery})²" : "{recovery.sd}²");
    for (const QString key : {"uncorrected_bias", "further"})
        if (page.value(key) > 0)
            terms << "{" + key + "}²";
    page.figure("relative_u", Text::tr("Relative uncertainty of trueness, u′"), "%",
                "u′ = √(" + terms.join(" + ") + ")", Text::digits(100 * page.value("relative_u"), 3));
    page.check(
        "recovery_t", Text::tr("Recovery equal to 100 %"), page.formula("t ≤ {recovery.critical:4}"),
        page.formula("t = {recovery.t:4}"),
        detail.result.corrected
            ? Text::tr("The mean recovery differs from 100 %, so results are divided by it.")
            : Text::tr("The mean recovery differs from 100 % and results are not corrected, so the bias joins u′."),
        "t = |1 − R|/u(R) = |1 − {recovery}|/{recovery.u}");
    page.check(
        "compatibility", Text::tr("The recoveries agree"), page.formula("χ² ≤ {compatibility.critical:4}"),
        page.formula("χ² = {compatibility.chi_squared:4}"),
        Text::tr("The recoveries differ more than their uncertainties explain; add their spread under Settings."));
}

void describeTopDown(Page& page) {
    const auto& detail = page.detail<TopDownDetail>();
    const QString unit = page.inputs().unit();
    addPrecisionIntervals(page);
    addRecoveries(page, detail);
    page.heading(Text::tr("Expanded uncertainty"));
    const auto figure = [&](const QString& key, double measured) {
        const QString precision =
            detail.result.corrected ? "({interval1.precision}/{recovery})" : "{interval1.precision}";
        const QString pattern =
            detail.result.at(measured).interval == 0
                ? "U = 2·√(P² + (q·u′)²) = 2·√(" + precision + "² + ({%1.value}·{relative_u})²)"
                : "U = 2q·√(P′² + u′²) = 2·{%1.value}·√({interval2.precision}² + {relative_u}²)";
        page.figure(key + ".expanded", Text::tr("U at %1").arg(page.amount(key + ".value", 3)), unit,
                    pattern.arg(key), page.number(key + ".expanded", 3));
    };
    if (page.findings().has("at.value"))
        figure("at", page.inputs().number("top-down.at"));
    figure("at_loq", page.value("loq"));
    figure("at_top", page.value("top"));
    const auto expanded = [&](double level) { return detail.result.at(level).expanded; };
    const double boundary = detail.result.boundary;
    page.add(Plot{
        Text::tr("U by level"),
        Text::tr("Expanded uncertainty against level"),
        {axisTitle(Text::tr("Result"), unit), page.value("top") > 20 * boundary},
        {axisTitle(Text::notation("U"), unit), page.value("top") > 20 * boundary},
        {sampled(PlotSeries::Dashed, Text::tr("Interval I"), page.value("loq"), boundary * (1 - 1e-9), expanded),
         sampled(PlotSeries::Line, Text::tr("Interval II"), boundary, page.value("top"), expanded)}});
}

Text topDownConclusion(Page& page) {
    const Text general =
        Text::tr("U is %1 at the LOQ, and %2 % from twice the LOQ upwards (k = 2).")
            .arg(page.amount("at_loq.expanded", 2),
                 Text::digits(100 * page.value("at_top.expanded") / page.value("at_top.value"), 2));
    if (!page.findings().has("at.value"))
        return general;
    return Text::join(
        {Text::tr("Result: %1.")
             .arg(roundedResult(page.value("at.value"), page.value("at.expanded"), page.inputs().unit())),
         general});
}

} // namespace

const Analysis topDownAnalysis{evaluateFromValidation, topDownConclusion, describeTopDown, nullptr};

} // namespace miara
