#include "core/stats/comparison.h"
#include "core/report/analyses.h"
#include "core/report/reasons.h"
#include "core/report/steps/replicates.h"

#include <cmath>

// Form 52: against a reference method.
namespace miara {
namespace {

using Pairs = QList<PlotPoint>;

/// The mean difference can be zero between methods that agree at no level but the middle one.
void judgeSlope(Findings& found, const Inputs& inputs, const Tolerance& allowed) {
    const double mean = std::abs(found.value("reference.mean"));
    const Tolerance matters =
        allowed.isSet() ? allowed : Tolerance{inputs.number("safeguard.comparison.difference"), true};
    bool within = allowed.isSet();
    bool large = false;
    for (const QString end : {".low", ".high"}) {
        const double level = found.value("reference" + end);
        const double difference = found.value("deming.intercept") + (found.value("deming.slope") - 1) * level;
        found.set("fitted_difference" + end, difference);
        within = within && stats::atMost(std::abs(difference), allowed.at(level));
        // A percentage of the lowest level is mostly the intercept's noise, and no sign of anything.
        large = large || !stats::atMost(std::abs(difference), matters.at(std::max(mean, std::abs(level))));
    }
    // Samples at one level show no slope, and need not.
    const bool spread = found.value("reference.high") - found.value("reference.low") > mean / 2;
    if (found.value("deming.slope.low") > 1 || found.value("deming.slope.high") < 1)
        found.setCheck("slope", {stats::passIf(within)});
    else if (large && spread)
        found.setCheck("slope", {Outcome::Inconclusive, stats::Reason::NoPower});
    else
        found.setCheck("slope", found.has("deming.slope.low") ? stats::Test{Outcome::Pass}
                                                              : stats::notApplicable(stats::Reason::TooFewPoints));
    found.verdict = combined({found.verdict, found.checks["slope"]});
    const double farthest = std::max(-found.value("difference.low"), found.value("difference.high"));
    if (!allowed.isSet() && found.verdict == Outcome::Pass && !stats::atMost(farthest, matters.at(mean)))
        found.gaps << Text::tr("The difference is not significant, but its interval reaches beyond ± %1. Measure "
                               "more samples, or set the largest mean difference.")
                          .arg(matters.text({}));
}

void evaluateComparison(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows("comparison"))
        return;
    Rows rows(inputs, "comparison");
    Pairs pairs;
    std::vector<double> reference;
    std::vector<double> result;
    Tally tally;
    while (rows.next()) {
        tally += rows.tallyOfPair("reference", "result");
        const Readings x = rows.readings("reference");
        const Readings y = rows.readings("result");
        if (x.empty() || y.empty()) {
            rows.note("result", Text::tr("The row is not complete, and is left out."));
            continue;
        }
        reference.push_back(x.front().value);
        result.push_back(y.front().value);
        pairs << PlotPoint{reference.back(), result.back(), {"comparison", y.front().row, y.front().column}};
    }
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    stats::MethodComparison comparison =
        stats::compareMethods(reference, result, inputs.alpha(), inputs.number("compare.error_ratio"));
    if (!comparison.rises && inputs.follows(Rule::ComparisonSlope))
        comparison.passingBablok = {stats::Reason::NotRising};
    found.set("reference.low", std::ranges::min(reference));
    found.set("reference.high", std::ranges::max(reference));
    found.set("deming.error_ratio", inputs.number("compare.error_ratio"));
    found.set("n", comparison.differences.n);
    found.set("reference.mean", stats::summarise(reference).mean);
    found.set("difference.mean", comparison.differences.mean);
    found.set("difference.sd", comparison.differences.sd);
    found.set("difference.low", comparison.meanDifference.low);
    found.set("difference.high", comparison.meanDifference.high);
    found.setTest("difference.t", comparison.pairedT);
    found.setCheck("paired_t", comparison.pairedT);
    for (const auto& [key, line] : {std::pair(QString("deming"), comparison.deming),
                                    std::pair(QString("passing_bablok"), comparison.passingBablok)}) {
        found.set(key + ".slope", line.slope, line.reason);
        found.set(key + ".intercept", line.intercept, line.reason);
        const bool agrees =
            line.slope.low <= 1 && line.slope.high >= 1 && line.intercept.low <= 0 && line.intercept.high >= 0;
        found.setCheck(key,
                       std::isfinite(line.slope.low + line.slope.high)
                           ? stats::Test{stats::passIf(agrees)}
                           : stats::notApplicable(line.reason == stats::Reason::None ? stats::Reason::TooFewPoints
                                                                                     : line.reason));
    }
    found.verdict =
        comparison.pairedT.outcome == Outcome::NotApplicable ? Outcome::Inconclusive : comparison.pairedT.outcome;
    const Tolerance allowed = limitAt(found, inputs, "compare.difference", found.value("reference.mean"));
    if (allowed.isSet()) {
        judgeAtMost(found, "difference", std::abs(comparison.differences.mean),
                    allowed.at(found.value("reference.mean")));
        found.verdict = found.checks["difference"];
    }
    if (inputs.follows(Rule::ComparisonSlope))
        judgeSlope(found, inputs, allowed);
    warnIfFew(found, inputs, comparison.differences.n);
    judgeLeftOut(found, inputs, tally);
    found.reserveFailed({{allowed.isSet() ? "paired_t" : "", Text::tr("Paired t test")},
                         {"deming", Text::notation("Deming")},
                         {"passing_bablok", Text::notation("Passing-Bablok")}});
    evaluation.detail = pairs;
}

void addComparisonPlots(Page& page) {
    const auto& pairs = page.detail<Pairs>();
    const QString unit = page.inputs().unit();
    const auto [lowest, highest] = std::ranges::minmax(pairs, {}, &PlotPoint::x);
    Pairs differences = pairs;
    for (PlotPoint& point : differences)
        point = {(point.x + point.y) / 2, point.y - point.x, point.cell};
    const auto [left, right] = std::ranges::minmax(differences, {}, &PlotPoint::x);
    const double mean = page.value("difference.mean");
    const double band = 1.96 * page.value("difference.sd");
    page.add(Plot{Text::tr("Differences"),
                  Text::tr("Difference against the mean of both methods"),
                  {axisTitle(Text::tr("Mean of both methods"), unit)},
                  {axisTitle(Text::tr("Difference"), unit)},
                  {horizontalLine(PlotSeries::Line, mean, left.x, right.x, Text::tr("mean")),
                   horizontalLine(PlotSeries::Dashed, mean + band, left.x, right.x, Text::notation("± 1.96·s")),
                   horizontalLine(PlotSeries::Dashed, mean - band, left.x, right.x),
                   {PlotSeries::Points, {}, differences}}});
    const auto line = [&, from = lowest.x, to = highest.x](PlotSeries::Style style, const char* name, double slope,
                                                           double intercept) {
        return sampled(style, Text::notation(name), from, to, [=](double x) { return intercept + slope * x; });
    };
    page.add(Plot{Text::tr("Regression"),
                  Text::tr("This method against the reference method"),
                  {axisTitle(Text::tr("Reference method"), unit)},
                  {axisTitle(Text::tr("Result"), unit)},
                  {line(PlotSeries::Dotted, "y = x", 1, 0),
                   line(PlotSeries::Line, "Deming", page.value("deming.slope"), page.value("deming.intercept")),
                   line(PlotSeries::Dashed, "Passing-Bablok", page.value("passing_bablok.slope"),
                        page.value("passing_bablok.intercept")),
                   {PlotSeries::Points, {}, pairs}}});
}

Text slopeRequirement(Page& page) {
    const Tolerance allowed = page.inputs().tolerance("compare.difference");
    return allowed.isSet() ? Text::tr("Deming's interval holds b = 1, or both ends differ by at most %1")
                                 .arg(allowed.text(page.inputs().unit()))
                           : Text::tr("Deming's interval holds b = 1");
}

void describeComparison(Page& page) {
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Results"));
    page.figure("difference.mean", Text::tr("Mean difference, d̄"), unit, "d̄ = Σ(y − x)/n; n = {n}",
                page.number("difference.mean", 4));
    page.figure("difference.sd", Text::tr("Standard deviation, s"), unit, "s = √(Σ(d − d̄)²/(n − 1))",
                page.number("difference.sd", 4));
    TableBlock table{{Text::tr("Quantity"), Text::tr("Value"), Text::tr("Lower limit"), Text::tr("Upper limit")},
                     {{Text::tr("Mean difference, d̄"), page.number("difference.mean", 4),
                       page.number("difference.low", 4), page.number("difference.high", 4)}}};
    const QList<Choice> lines{{"deming", Text::notation("Deming")},
                              {"passing_bablok", Text::notation("Passing-Bablok")}};
    for (const auto& [key, name] : lines)
        for (const auto& [part, label] :
             {Choice{key + ".slope", Text::tr("%1: slope")}, Choice{key + ".intercept", Text::tr("%1: intercept")}})
            table.rows << QList<TableCell>{label.arg(name), page.number(part, 4), page.number(part + ".low", 4),
                                           page.number(part + ".high", 4)};
    page.add(table);
    page.paragraph(Text::tr("Deming's regression has an error ratio of %1, and jackknife intervals.")
                       .arg(page.inputs().shown("compare.error_ratio")),
                   Paragraph::Note);
    page.heading(Text::tr("Required and found"));
    if (page.findings().checks.contains("difference"))
        page.check("difference", Text::tr("Mean difference, d̄"),
                   Text::notation("± %1").arg(page.amount("difference.allowed", 3)),
                   page.amount("difference.mean", 3),
                   Text::tr("The methods differ by more than is allowed; look for a bias in this one."));
    page.check(
        "paired_t", Text::tr("Paired t test"), page.formula("|t| ≤ {difference.critical:4}"),
        Text::notation("t = %1; p: %2").arg(page.number("difference.t", 4), page.probability("difference.p")),
        Text::tr("The methods differ systematically; look for a bias in this one."),
        "t = d̄·√n/s = {difference.mean}·√{n}/{difference.sd}");
    if (page.findings().checks.contains("slope"))
        page.check("slope", Text::tr("No proportional difference"), slopeRequirement(page),
                   Text::tr("b from %1 to %2; fitted differences at the ends: %3 and %4")
                       .arg(page.number("deming.slope.low", 4), page.number("deming.slope.high", 4),
                            page.number("fitted_difference.low", 3), page.amount("fitted_difference.high", 3)),
                   Text::tr("The methods agree at one level at most; look for a calibration error in this one."),
                   "a + (b − 1)·x; x = {reference.low}; x = {reference.high}");
    for (const auto& [key, name] : lines)
        page.check(
            key, name, Text::tr("the intervals hold b = 1 and a = 0"),
            page.formula(QString("b = {%1.slope:4}; a = {%1.intercept:4}").arg(key)),
            Text::tr("There is a constant or a proportional difference between the methods; see the plots."));
    addComparisonPlots(page);
}

Requirements comparisonRequirements(Page& page) {
    const bool limited = page.findings().checks.contains("difference");
    Requirement line{
        Text::tr("Comparison of methods"),
        limited ? Text::notation("|d̄| ≤ %1").arg(page.amount("difference.allowed", 3))
                : page.formula("|t| ≤ {difference.critical:3}"),
        Text::notation("d̄ = %1; t = %2").arg(page.amount("difference.mean", 3), page.number("difference.t", 3)),
        page.findings().verdict};
    if (page.findings().checks.value("slope", Outcome::NotApplicable) != Outcome::NotApplicable) {
        line.required = Text::join({line.required, slopeRequirement(page)}, "\n");
        line.found = Text::join(
            {line.found, page.formula("b = {deming.slope:3} ({deming.slope.low:3}; {deming.slope.high:3})")}, "\n");
    }
    return {line};
}

} // namespace

const Analysis comparisonAnalysis{evaluateComparison, plainConclusion, describeComparison, comparisonRequirements};

} // namespace miara
