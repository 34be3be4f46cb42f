#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/trueness.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/study/criteria.h"

#include <cmath>

// Form 27 from precision and recovery.
namespace miara {
namespace {

using uncertainty::Floor;

Text levelAt(Page& page, const QString& key) {
    return page.level(page.value(key)).withUnit(page.inputs().unit());
}

Text degreesOf(Page& page, const QString& key) {
    return page.number(key + ".dof", 3);
}

/// As the form of trueness prints it, where it comes from there.
Text materialMean(Page& page, const QString& key) {
    for (const Findings& level : page.evaluator().ifPlanned(trueness::step).levels)
        if (level.value("mean") == page.value(key))
            return toUncertainty(page.value(key), level.value("sd"), 2);
    return page.number(key, 4);
}

/// The formula of P, and the floor that it was raised to.
QString precisionFormula(Page& page, const uncertainty::IntervalPrecision& interval, const QString& key) {
    const QString pattern = !page.findings().has("interval1.range") ? "P = s_I = {%1.intermediate}"
                            : page.findings().has("interval1.repeatability")
                                ? "P = √((Ā/1.128)² + max(0, s_I² − s_r²)) = √(({%1.range}/1.128)² + max(0, "
                                  "{%1.intermediate}² − {%1.repeatability}²))"
                                : "P = √((Ā/1.128)² + s_I²) = √(({%1.range}/1.128)² + {%1.intermediate}²)";
    if (interval.floor == Floor::None)
        return pattern.arg(key);

    return (pattern + (page.findings().has("interval1.range") ? " = {%1.formula}" : "") + "; P ≥ " +
            floorSymbol(interval.floor) + " = {%1.precision}")
        .arg(key);
}

void addPrecisionIntervals(Page& page, const uncertainty::TopDown& result) {
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Precision"));
    TableBlock table{{Text::tr("Quantity"), axisTitle(Text::tr("Interval I"), unit), Text::notation("ν"),
                      axisTitle(Text::tr("Interval II"), "%"), Text::notation("ν")}};
    for (const auto& [key, label] : {Choice{".range", Text::tr("Mean range of duplicates, Ā")},
                                     Choice{".repeatability", Text::tr("Repeatability, s_r")},
                                     Choice{".intermediate", Text::tr("Intermediate precision, s_I")}})
        table.rows << QList<TableCell>{label, page.number("interval1" + key, 3), degreesOf(page, "interval1" + key),
                                       Text::digits(100 * page.value("interval2" + key), 3),
                                       degreesOf(page, "interval2" + key)};
    if (result.blanksInQuadrature) // Nothing is carried into interval I then.
        for (qsizetype row = 0; row < table.rows.size(); ++row) {
            const uncertainty::IntervalPrecision& low = result.intervals[0];
            if (std::array{low.range, low.repeatability, low.intermediate}[static_cast<std::size_t>(row)]
                    .carriedOver)
                table.rows[row][1] = table.rows[row][2] = Text::exact(stats::missing);
        }
    page.add(table);
    page.paragraph(Text::tr("Interval I runs from the LOQ, %1, to twice that; interval II runs on to %2.")
                       .arg(page.amount("loq", 3), levelAt(page, "top")),
                   Paragraph::Note);
    if (page.findings().has("blanks.sd"))
        page.figure("blanks.sd", Text::tr("Blanks or low sample, s_0"), unit, {}, page.number("blanks.sd", 3));
    if (!result.blanksInQuadrature)
        page.figure("interval1.precision", Text::tr("Precision in interval I, P"), unit,
                    precisionFormula(page, result.intervals[0], "interval1"),
                    page.number("interval1.precision", 3));
    page.figure("interval2.precision", Text::tr("Precision in interval II, P′"), "%",
                precisionFormula(page, result.intervals[1], "interval2"),
                Text::digits(100 * page.value("interval2.precision"), 3));
}

void addRecoveries(Page& page, const TopDownDetail& detail) {
    page.heading(Text::tr("Recovery"));
    page.onlyAdvise({"recovery_t", "compatibility"});
    TableBlock table{{Text::tr("Material"), Text::notation("Q"), Text::notation("n"), Text::notation("q̄"),
                      Text::notation("R_i"), Text::notation("u_i")}};
    for (const Text& name : detail.materials) {
        const QString key = "material." + QString::number(table.rows.size() + 1);
        table.rows << QList<TableCell>{name,
                                       Text::exact(page.value(key + ".reference")),
                                       page.number(key + ".n"),
                                       materialMean(page, key + ".mean"),
                                       page.number(key + ".recovery", 4),
                                       page.number(key + ".u", 3)};
    }
    page.add(table);
    page.figure("recovery", Text::tr("Mean recovery, R"), {}, "R = ΣR_i/N; N = {materials}",
                page.number("recovery", 4));
    page.figure("recovery.u", Text::notation("u(R)"), {},
                detail.result.recovery.differ ? "u(R) = max(√(Σu_i²)/N, s(R_i)/√N); s(R_i) = {recovery.sd}"
                                              : "u(R) = √(Σu_i²)/N",
                page.number("recovery.u", 3));
    QStringList terms{detail.result.recovery.corrected ? "({recovery.u}/{recovery})²" : "{recovery.u}²"};
    if (page.value("recovery.sd") > 0)
        terms << (detail.result.recovery.corrected ? "({recovery.sd}/{recovery})²" : "{recovery.sd}²");
    for (const QString key : {"uncorrected_bias", "further"})
        if (page.value(key) > 0)
            terms << "{" + key + "}²";
    page.figure("relative_u", Text::tr("Relative uncertainty of trueness, u′"), "%",
                "u′ = √(" + terms.join(" + ") + ")", Text::digits(100 * page.value("relative_u"), 3));
    page.check(
        "recovery_t", Text::tr("t test of the recovery"), page.formula("t ≤ {recovery.critical:4}"),
        page.formula("t = {recovery.t:4}"),
        detail.result.recovery.corrected
            ? Text::tr("The mean recovery differs from 100 %, so results are divided by it.")
            : Text::tr("The mean recovery differs from 100 % and results are not corrected, so the bias joins u′."),
        "t = |1 − R|/u(R) = |1 − {recovery}|/{recovery.u}");
    page.check(
        "compatibility", Text::tr("χ² test of the recoveries"), page.formula("χ² ≤ {compatibility.critical:4}"),
        page.formula("χ² = {compatibility.chi_squared:4}"),
        detail.result.recovery.differ
            ? Text::tr("The recoveries differ more than their uncertainties explain, so their spread joins u′, and "
                       "k is Student's t.")
            : Text::join({Text::tr("The recoveries differ more than their uncertainties explain."),
                          Text::tr("Add their spread under Settings.").forScreen()}));
}

QString expandedFormula(const uncertainty::TopDown& result, const uncertainty::ResultWithUncertainty& at) {
    const bool corrected = result.recovery.corrected;
    if (at.floor == Floor::None && !result.recovery.differ)
        return at.interval == 1 ? "U = 2q·√(P′² + u′²) = 2·{%1.value}·√({interval2.precision}² + {relative_u}²)"
                                : QString("U = 2·√(P² + (q·u′)²) = 2·√(") +
                                      (corrected ? "({interval1.precision}/{recovery})" : "{interval1.precision}") +
                                      "² + ({%1.value}·{relative_u})²)";
    QString pattern = "U = k·√(P² + (q·u′)²) = {%1.k:4}·√({%1.precision}² + ({%1.value}·{relative_u})²)";
    const QString divided = corrected ? "/{recovery}" : "";
    if (at.floor == Floor::BlanksInQuadrature)
        pattern += (result.withoutDuplicates ? "; P = √(s_0² + (q·P′)²)"
                                             : "; P = √({blanks.sd}² + ({%1.measured}·{interval2.precision})²)") +
                   divided;
    else if (at.floor == Floor::Intermediate)
        pattern += "; P = s_I" + divided;
    else if (at.floor == Floor::Blanks)
        pattern += "; P = s_0" + divided;
    else if (at.floor == Floor::None)
        pattern += at.interval == 1 ? "; P = q·P′" : "; P = {interval1.precision}" + divided;
    if (at.raisedToBias)
        pattern += "; U ≥ |q·(R/R_i − 1)| + 1.645·P = {%1.expanded}";
    return result.recovery.differ ? pattern + "; k = max(2, t(⌊ν⌋)); ν = {%1.dof:3}" : pattern;
}

/// The largest U that the plan allows at each level; no points where it sets none, or none that is valid.
PlotSeries targetLine(Page& page, double from, double to, bool logarithmic) {
    PlotSeries line{PlotSeries::Limit, Text::tr("allowed")};
    if (!page.evaluator().ifPlanned(uncertainty::step).isCalculated())
        return line;
    for (int i = 0; i <= 80; ++i) {
        const double level = logarithmic ? from * std::pow(to / from, i / 80.0) : std::lerp(from, to, i / 80.0);
        if (const double allowed = criterionAt(page.inputs(), uncertainty::target, level).limit.at(level);
            allowed > 0)
            line.points << PlotPoint{level, allowed};
    }
    return line;
}

} // namespace

QString floorSymbol(Floor floor) {
    return floor == Floor::Intermediate ? "s_I" : floor == Floor::Repeatability ? "s_r" : "s_0";
}

void describeTopDown(Page& page) {
    const auto& detail = page.detail(topDown::step);
    const QString unit = page.inputs().unit();
    addPrecisionIntervals(page, detail.result);
    addRecoveries(page, detail);
    page.heading(Text::tr("Expanded uncertainty"));
    for (const QString key : {"at", "at_loq", "at_top"})
        if (page.findings().has(key + ".value"))
            page.figure(key + ".expanded", Text::tr("U at %1").arg(levelAt(page, key + ".value")), unit,
                        expandedFormula(detail.result, detail.result.at(page.value(key + ".measured"))).arg(key),
                        page.estimate(key + ".expanded", key + ".expanded", 2));
    const auto expanded = [&](double level) { return detail.result.at(level).expanded; };
    const double boundary = detail.result.boundary;
    Plot plot{
        Text::tr("U by level"),
        Text::tr("Expanded uncertainty against level"),
        {axisTitle(Text::tr("Result"), unit), page.value("top") > 20 * boundary},
        {axisTitle(Text::notation("U"), unit), page.value("top") > 20 * boundary},
        {sampled(PlotSeries::Dashed, Text::tr("Interval I"), page.value("loq"), boundary * (1 - 1e-9), expanded),
         sampled(PlotSeries::Line, Text::tr("Interval II"), boundary, page.value("top"), expanded)}};
    if (const PlotSeries target = targetLine(page, page.value("loq"), page.value("top"), plot.x.logarithmic);
        !target.points.isEmpty())
        plot.series << target;
    page.add(plot);
}

Text topDownConclusion(Page& page) {
    const uncertainty::TopDown& result = page.detail(topDown::step).result;
    const Text atLoq = page.amount("at_loq.expanded", 2);
    const Text atTop = Text::digits(100 * page.value("at_top.expanded") / page.value("at_top.value"), 2);
    const bool proportional =
        !result.recovery.differ && result.scattered.empty() && result.at(result.boundary).floor == Floor::None;
    const Text general =
        proportional
            ? Text::tr("U is %1 at the LOQ, and %2 % from twice the LOQ upwards (k = 2).").arg(atLoq, atTop)
            : Text::tr("U is %1 at the LOQ (k = %2), and %3 % at %4 (k = %5).")
                  .arg(atLoq, Text::brief(page.value("at_loq.k"), 3), atTop, levelAt(page, "at_top.value"),
                       Text::brief(page.value("at_top.k"), 3));
    if (!page.findings().has("at.value"))
        return general;
    return Text::join(
        {Text::tr("Result: %1.")
             .arg(roundedResult(page.value("at.value"), page.value("at.expanded"), page.inputs().unit())),
         general});
}

KeyFigures topDownKeyFigures(Page& page) {
    KeyFigures figures;
    for (const QString key : {"at_loq", "at_top"})
        figures << KeyFigure{.label = Text::tr("U at %1").arg(levelAt(page, key + ".value")),
                             .shown = page.amount(key + ".expanded", 2)};
    return figures << KeyFigure{.label = Text::tr("Mean recovery, R"),
                                .shown = Text::places(100 * page.value("recovery"), 1).withUnit("%")};
}

} // namespace miara
