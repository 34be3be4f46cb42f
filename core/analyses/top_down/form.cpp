#include "core/analyses/common/shared_settings.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/trueness.h"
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
    for (const TruenessAt& level : everyTruenessOf(page.evaluator()))
        if (level.mean == page.value(key))
            return toUncertainty(level.mean, level.sd, 2);
    return page.number(key, 4);
}

/// The formula of P, and the floor that it was raised to.
QString precisionFormula(Page& page, const uncertainty::IntervalPrecision& interval, const QString& key) {
    const QString pattern = !page.findings().has("interval2.range") ? "P = s_I = {%1.intermediate}"
                            : page.findings().has("interval2.repeatability")
                                ? "P = √((Ā/1.128)² + max(0, s_I² − s_r²)) = √(({%1.range}/1.128)² + max(0, "
                                  "{%1.intermediate}² − {%1.repeatability}²))"
                                : "P = √((Ā/1.128)² + s_I²) = √(({%1.range}/1.128)² + {%1.intermediate}²)";
    if (interval.floor == Floor::None)
        return pattern.arg(key);

    return (pattern + (page.findings().has("interval2.range") ? " = {%1.formula}" : "") + "; P ≥ " +
            floorSymbol(interval.floor) + " = {%1.precision}")
        .arg(key);
}

TableBlock intervalsTable(Page& page, const uncertainty::TopDown& result) {
    const uncertainty::IntervalPrecision& low = result.intervals[0];
    TableBlock table{{Text::tr("Quantity")}};
    if (result.boundary > 0)
        table.header += {axisTitle(Text::tr("Interval I"), page.inputs().unit()), Text::notation("ν"),
                         axisTitle(Text::tr("Interval II"), "%")};
    else
        table.header << axisTitle(Text::tr("Pooled"), "%");
    table.header << Text::notation("ν");
    for (const auto& [key, label, pooled] :
         {std::tuple(QString(".range"), Text::tr("Mean range of duplicates, Ā"), low.range),
          std::tuple(QString(".repeatability"), Text::tr("Repeatability, s_r"), low.repeatability),
          std::tuple(QString(".intermediate"), Text::tr("Intermediate precision, s_I"), low.intermediate)}) {
        QList<TableCell> row{label};
        // With the blanks in quadrature, nothing is carried into interval I.
        if (result.blanksInQuadrature && pooled.carriedOver)
            row << Text::exact(stats::missing) << Text::exact(stats::missing);
        else if (result.boundary > 0)
            row << page.number("interval1" + key, 3) << degreesOf(page, "interval1" + key);
        table.rows << (row << Text::digits(100 * page.value("interval2" + key), 3)
                           << degreesOf(page, "interval2" + key));
    }
    return table;
}

TableBlock levelsTable(Page& page, const uncertainty::ScatterByLevel& study) {
    TableBlock table{{axisTitle(Text::tr("Level"), page.inputs().unit()),
                      axisTitle(Text::notation("s_r"), page.inputs().unit()),
                      axisTitle(Text::notation("s_I"), page.inputs().unit()), Text::notation("CV_I, %")}};
    for (const uncertainty::LevelScatter& level : study.levels())
        table.rows << QList<TableCell>{toUncertainty(level.level, std::fmax(level.sr, level.sI), 2),
                                       Text::digits(level.sr, 3), Text::digits(level.sI, 3),
                                       Text::digits(100 * level.sI / level.level, 3)};
    return table;
}

/// The table of levels has no place for them, and they can set P.
void addRangesOfDuplicates(Page& page) {
    const Text label = Text::tr("Mean range of duplicates, Ā");
    if (page.findings().has("interval1.range"))
        page.figure("interval1.range", Text::join({label, Text::tr("Interval I")}, "; "), page.inputs().unit(), {},
                    page.number("interval1.range", 3));
    if (page.findings().has("interval2.range"))
        page.figure("interval2.range", label, "%", {}, Text::digits(100 * page.value("interval2.range"), 3));
}

void addPrecision(Page& page, const uncertainty::TopDown& result) {
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Precision"));
    page.add(result.isInterpolated() ? levelsTable(page, result.study.value()) : intervalsTable(page, result));
    if (page.findings().has("bartlett.chi_squared"))
        page.paragraph(
            (result.isInterpolated()
                 ? Text::tr("Bartlett's test finds that the levels' CVs differ (%1), so each variance is "
                            "interpolated between them, log against log.")
                 : Text::tr(
                       "Bartlett's test finds no difference between the levels' CVs (%1), so they are pooled."))
                .arg(page.formula("χ² = {bartlett.chi_squared:4}; χ²_crit = {bartlett.critical:4}")),
            Paragraph::Note);
    if (result.boundary > 0 && !result.isInterpolated())
        page.paragraph(Text::tr("Interval I runs from the LOQ, %1, to twice that; interval II runs on to %2.")
                           .arg(page.amount("loq", 3), levelAt(page, "top")),
                       Paragraph::Note);
    if (page.findings().has("blanks.sd"))
        page.figure("blanks.sd", Text::tr("Blanks or low sample, s_0"), unit, {}, page.number("blanks.sd", 3));
    if (result.isInterpolated())
        return addRangesOfDuplicates(page);
    if (!result.blanksInQuadrature && result.boundary > 0)
        page.figure("interval1.precision", Text::tr("Precision in interval I, P"), unit,
                    precisionFormula(page, result.intervals[0], "interval1"),
                    page.number("interval1.precision", 3));
    page.figure("interval2.precision",
                result.boundary > 0 ? Text::tr("Precision in interval II, P′") : Text::tr("Relative precision, P′"),
                "%", precisionFormula(page, result.intervals[1], "interval2"),
                Text::digits(100 * page.value("interval2.precision"), 3));
}

QString recoveryUncertaintyFormula(Page& page, const uncertainty::MeanRecovery& mean) {
    if (!page.findings().has("recovery.days"))
        return mean.differ ? "u(R) = max(√(Σu_i²)/N, s(R_i)/√N); s(R_i) = {recovery.sd}" : "u(R) = √(Σu_i²)/N";
    return QString(mean.differ ? "u(R) = √(max(Σu_i²/N², s(R_i)²/N) + s_L²/D); s(R_i) = {recovery.sd}"
                               : "u(R) = √(Σu_i²/N² + s_L²/D)") +
           "; s_L/√D = {recovery.days.u}; D = {recovery.days}";
}

void addRecoveries(Page& page, const TopDownDetail& detail) {
    page.heading(Text::tr("Recovery"));
    page.onlyAdvise({"recovery_t", "compatibility"});
    const auto heading = [&](const char* symbol) {
        return axisTitle(Text::notation(symbol), page.inputs().unit());
    };
    const QList<ListedMaterial> materials = materialsByLevel(page);
    TableBlock table{{Text::tr("Material"), heading("Q"), heading("u(Q)"), Text::notation("n"), heading("q̄"),
                      Text::notation("R_i = q̄/Q"), Text::notation("u_i")}};
    for (const auto& [key, data, name] : materials)
        table.rows << QList<TableCell>{name,
                                       Text::exact(page.value(key + ".reference")),
                                       Text::brief(data.uReference, 3),
                                       page.number(key + ".n"),
                                       materialMean(page, key + ".mean"),
                                       page.number(key + ".recovery", 4),
                                       page.number(key + ".u", 3)};
    addUnspikedColumn(table, 5, axisTitle(Text::tr("Unspiked, q̄_0"), page.inputs().unit()), materials);
    if (table.header.size() > 7)
        table.header[6] = Text::notation("R_i = (q̄ − q̄_0)/Q");
    page.add(table);
    page.figure("recovery", Text::tr("Mean recovery, R"), {}, "R = ΣR_i/N; N = {materials}",
                page.number("recovery", 4));
    page.figure("recovery.u", Text::notation("u(R)"), {}, recoveryUncertaintyFormula(page, detail.result.recovery),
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
        page.inputs().flag(trueness::relativeT)
            ? "t = |1 − R|/(u(R)/R) = |1 − {recovery}|/({recovery.u}/{recovery})"
            : "t = |1 − R|/u(R) = |1 − {recovery}|/{recovery.u}");
    page.check(
        "compatibility", Text::tr("χ² test of the recoveries"), page.formula("χ² ≤ {compatibility.critical:4}"),
        page.formula("χ² = {compatibility.chi_squared:4}"),
        detail.result.recovery.differ
            ? Text::tr("The recoveries differ more than their uncertainties explain, so their spread joins u′, and "
                       "k is Student's t.")
            : Text::join({Text::tr("The recoveries differ more than their uncertainties explain."),
                          Text::tr("Add their spread under Settings.").forScreen()}));
}

/// Between the levels, P is s_I unless the duplicates show more, or it falls towards the blanks' s_0.
QString interpolatedFormula(const uncertainty::TopDown& result, const uncertainty::ResultWithUncertainty& at,
                            double measured) {
    const double precision = at.precision * result.recovery.divisor();
    const double sI = std::sqrt(result.study->at(measured).total());
    const double range = result.intervals[at.interval].range.value * (at.interval == 0 ? 1 : measured);
    const double between = std::sqrt(result.study->inProportionAt(measured).between);
    const auto gives = [&](double value) { return std::abs(value - precision) <= 1e-9 * precision; };
    if (gives(sI))
        return "s_I = " + numberInFormula(sI);
    if (gives(std::hypot(range / uncertainty::rangeOfDuplicates, between)))
        return QString("√((Ā/1.128)² + s_L²) = √((%1/1.128)² + %2²)")
            .arg(numberInFormula(range), numberInFormula(between));
    return QString("√(s_0² + (s_I² − s_0²)·(q/q_1)²) = √({blanks.sd}² + (%1² − {blanks.sd}²)·(%2/%3)²)")
        .arg(numberInFormula(sI), numberInFormula(measured), numberInFormula(result.study->lowest()));
}

/// What sets P for a result as measured, with its numbers.
QString precisionSource(const uncertainty::TopDown& result, const uncertainty::ResultWithUncertainty& at,
                        double measured) {
    const QString number = numberInFormula(at.precision * result.recovery.divisor());
    // Duplicates may not lower U, so it is at least what it is without them.
    if (const auto& plain = result.withoutDuplicates;
        plain && at.floor != Floor::Intermediate && plain->at(measured).precision == at.precision)
        return precisionSource(*plain, at, measured);
    switch (at.floor) {
    case Floor::None:
        return at.interval == 1 ? "q·P′ = " + numberInFormula(measured) + "·{interval2.precision}"
                                : "{interval1.precision}";
    case Floor::BlanksInQuadrature:
        return "√(s_0² + (q·P′)²) = √({blanks.sd}² + (" + numberInFormula(measured) + "·" +
               numberInFormula(result.intervals[1].precision) + ")²)";
    case Floor::Interpolated: return interpolatedFormula(result, at, measured);
    case Floor::Level: return "s(q) = " + number;
    case Floor::LowestLevel: return "s_I = " + number;
    default: return floorSymbol(at.floor) + " = " + number;
    }
}

/// The material whose own bias sets U.
QString biasFloor(const uncertainty::TopDown& result, const uncertainty::ResultWithUncertainty& at) {
    const std::vector<stats::Estimate>& each = result.recovery.each;
    const auto miss = [&](std::size_t i) {
        return std::abs(coveringBias(at.value, at.precision, result.recovery, i) - at.expanded);
    };
    std::size_t nearest = 0;
    for (std::size_t i = 1; i < each.size(); ++i)
        nearest = miss(i) < miss(nearest) ? i : nearest;
    return QString("; U ≥ |q·(%1/R_i − 1)| + 1.645·P = |{%1.value}·(")
               .replace("(%1/", result.recovery.corrected ? "(R/" : "(1/") +
           numberInFormula(result.recovery.divisor()) + "/" + numberInFormula(each[nearest].value) +
           " − 1)| + 1.645·{%1.precision} = {%1.expanded}";
}

QString expandedFormula(const uncertainty::TopDown& result, double measured) {
    const uncertainty::ResultWithUncertainty at = result.at(measured);
    const bool corrected = result.recovery.corrected;
    if (at.floor == Floor::None && !result.recovery.differ && at.k == 2 && !at.raisedToLevel)
        return at.interval == 1 ? "U = 2q·√(P′² + u′²) = 2·{%1.value}·√({interval2.precision}² + {relative_u}²)"
                                : QString("U = 2·√(P² + (q·u′)²) = 2·√(") +
                                      (corrected ? "({interval1.precision}/{recovery})" : "{interval1.precision}") +
                                      "² + ({%1.value}·{relative_u})²)";
    QString pattern = "U = k·√(P² + (q·u′)²) = {%1.k:4}·√({%1.precision}² + ({%1.value}·{%1.relative_u})²)";
    pattern += (corrected ? "; P·R = " : "; P = ") + precisionSource(result, at, measured);
    if (at.raisedToBias)
        pattern += biasFloor(result, at);
    else if (at.raisedToLevel) {
        const double divisor = std::min(1.0, result.recovery.divisor());
        pattern += (divisor < 1 ? "; U ≥ 2·s_I/R = 2·" : "; U ≥ 2·s_I = 2·") +
                   numberInFormula(at.expanded * divisor / 2) + (divisor < 1 ? "/{recovery}" : "") +
                   " = {%1.expanded}";
    }
    if (!std::isfinite(at.dof) || result.coverage == uncertainty::Coverage::Two)
        return pattern;
    return pattern +
           (at.k == uncertainty::largestCoverageFactor ? "; k = min(3, t(⌊ν⌋))" : "; k = max(2, t(⌊ν⌋))") +
           "; ν = {%1.dof:3}";
}

/// By equal ratios on a logarithmic axis.
PlotSeries expandedByLevel(const uncertainty::TopDown& result, PlotSeries series, double from, double to,
                           bool logarithmic) {
    for (int i = 0; i <= 80; ++i) {
        const double level = logarithmic ? from * std::pow(to / from, i / 80.0) : std::lerp(from, to, i / 80.0);
        series.points << PlotPoint{level, result.at(level).expanded};
    }
    return series;
}

Plot uncertaintyPlot(Page& page, const uncertainty::TopDown& result) {
    const double bottom = result.boundary > 0 ? page.value("loq") : page.value("at_bottom.measured");
    const double top = page.value("top");
    const bool wide = bottom > 0 && top > 40 * bottom;
    Plot plot{Text::tr("U by level"),
              Text::tr("Expanded uncertainty against level"),
              {axisTitle(Text::tr("Result"), page.inputs().unit()), wide},
              {axisTitle(Text::notation("U"), page.inputs().unit()), wide}};
    if (result.boundary > 0 && !result.isInterpolated())
        plot.series = {
            expandedByLevel(result, {PlotSeries::Dashed, Text::tr("Interval I")}, bottom,
                            result.boundary * (1 - 1e-9), wide),
            expandedByLevel(result, {PlotSeries::Line, Text::tr("Interval II")}, result.boundary, top, wide)};
    else
        plot.series = {expandedByLevel(result, {PlotSeries::Line, Text::notation("U")}, bottom, top, wide)};
    if (const PlotSeries target = targetLine(page, bottom, top, wide); !target.points.isEmpty())
        plot.series << target;
    return plot;
}

Text generalStatement(Page& page) {
    const uncertainty::TopDown& result = page.detail(topDown::step).result;
    const auto k = [&](const QString& key) { return Text::brief(page.value(key + ".k"), 3); };
    if (!page.findings().has("at_loq.value"))
        return Text::tr("U is %1 at %2 (k = %3), and %4 at %5 (k = %6).")
            .arg(page.amount("at_bottom.expanded", 2), levelAt(page, "at_bottom.value"), k("at_bottom"),
                 page.amount("at_top.expanded", 2), levelAt(page, "at_top.value"), k("at_top"));
    const Text atLoq = page.amount("at_loq.expanded", 2);
    const Text atTop = Text::digits(100 * page.value("at_top.expanded") / page.value("at_top.value"), 2);
    if (!result.recovery.differ && result.scattered.empty() && result.at(result.boundary).floor == Floor::None &&
        page.value("at_loq.k") == 2 && page.value("at_top.k") == 2 && result.peaks().empty())
        return Text::tr("U is %1 at the LOQ, and %2 % from twice the LOQ upwards (k = 2).").arg(atLoq, atTop);
    return Text::tr("U is %1 at the LOQ (k = %2), and %3 % at %4 (k = %5).")
        .arg(atLoq, k("at_loq"), atTop, levelAt(page, "at_top.value"), k("at_top"));
}

} // namespace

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

QString floorSymbol(Floor floor) {
    return floor == Floor::Intermediate ? "s_I" : floor == Floor::Repeatability ? "s_r" : "s_0";
}

QString topDownWorkings(Evaluator& evaluator, double level) {
    const Evaluation& evaluation = evaluator.of(topDown::step);
    const uncertainty::TopDown& result = evaluation.detail(topDown::step)->result;
    const double measured = level * result.recovery.divisor();
    const uncertainty::ResultWithUncertainty at = result.at(measured);
    QMap<QString, double> values = evaluation.first().values;
    values.insert({{"here.value", at.value},
                   {"here.k", at.k},
                   {"here.precision", at.precision},
                   {"here.relative_u", at.relativeU},
                   {"here.dof", at.dof},
                   {"here.expanded", at.expanded}});
    return withNumbers(expandedFormula(result, measured).arg("here"), values);
}

void describeTopDown(Page& page) {
    const auto& detail = page.detail(topDown::step);
    addTopDownSources(page);
    if (detail.offsets)
        return describeOffsets(page);
    const QString unit = page.inputs().unit();
    addPrecision(page, detail.result);
    addRecoveries(page, detail);
    page.heading(Text::tr("Expanded uncertainty"));
    for (const QString& key : statedResults(page.findings()))
        page.figure(key + ".expanded", Text::tr("U at %1").arg(levelAt(page, key + ".value")), unit,
                    expandedFormula(detail.result, page.value(key + ".measured")).arg(key),
                    page.estimate(key + ".expanded", key + ".expanded", 2));
    page.add(uncertaintyPlot(page, detail.result));
}

Text topDownConclusion(Page& page) {
    const Text general = generalStatement(page);
    if (!page.findings().has("at.value"))
        return general;
    return Text::join(
        {Text::tr("Result: %1.")
             .arg(roundedResult(page.value("at.value"), page.value("at.expanded"), page.inputs().unit())),
         general});
}

KeyFigures topDownKeyFigures(Page& page) {
    KeyFigures figures;
    for (const QString key : {page.findings().has("at_loq.value") ? "at_loq" : "at_bottom", "at_top"})
        figures << KeyFigure{.label = Text::tr("U at %1").arg(levelAt(page, key + ".value")),
                             .shown = page.amount(key + ".expanded", 2)};
    if (page.detail(topDown::step).offsets)
        return figures << KeyFigure{
                   .label = Text::tr("Mean bias"),
                   .shown = page.estimate("bias", "at_top.precision", 2).withUnit(page.inputs().unit())};
    return figures << KeyFigure{.label = Text::tr("Mean recovery, R"),
                                .shown = Text::places(100 * page.value("recovery"), 1).withUnit("%")};
}

} // namespace miara
