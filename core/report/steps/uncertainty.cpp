#include "core/report/reasons.h"
#include "core/report/steps/budget.h"
#include "core/report/steps/replicates.h"
#include "core/report/steps/top_down.h"
#include "core/report/steps/trueness.h"
#include "core/stats/decimal.h"
#include "core/stats/precision.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"
#include "core/uncertainty/conformity.h"

#include <cmath>

// The head of Form 27: which uncertainty is reported, how it compares with its target, and conformity.
namespace miara {
namespace {

/// U as a function of the result, and the levels at which it is compared with the target.
struct Reported {
    std::function<double(double)> expandedAt{};
    std::vector<double> levels{};
    double k = 2;
};

Text approachName(const Inputs& inputs, const QString& approach) {
    const QString title = approach.startsWith("budget") ? inputs.text(approach + ".title") : QString();
    return title.isEmpty() ? labelOf(settingKind("uncertainty.approach").choices, approach) : title;
}

QString chosenApproach(Evaluator& evaluator) {
    QString set = evaluator.inputs().text("uncertainty.approach");
    if (set != "auto")
        return set;
    // A budget that was begun comes first even while it is faulty: U must not quietly come from elsewhere.
    for (const Step& each : steps())
        if (each.parent == "uncertainty" &&
            (evaluator.ifPlanned(each.id).isCalculated() ||
             (each.id != "top-down" && !evaluator.ifPlanned(each.id).levels.isEmpty())))
            return each.id;
    if (!evaluator.inputs().text("uncertainty.prescribed").isEmpty())
        return "regulation";
    if (evaluator.inputs().hasRows("sources"))
        return "sources";
    return evaluator.ifPlanned("top-down").levels.isEmpty() ? "" : "top-down";
}

/// The ends of the measuring range, else of the declared one, else `fallback`.
std::vector<double> rangeEnds(Evaluator& evaluator, const std::vector<double>& fallback) {
    const Findings& range = evaluator.ifPlanned("range").first();
    if (range.has("range.low"))
        return {range.value("range.low"), range.value("range.high")};
    const std::vector<double> declared{evaluator.inputs().number("range.low"),
                                       evaluator.inputs().number("range.high")};
    return declared[0] > 0 && declared[1] > 0 ? declared : fallback;
}

Reported fromStandardMethod(Evaluator& evaluator, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    Reported reported{[&inputs](double level) {
        return 2 * inputs.tolerance("precision.standard_reproducibility", level).at(level) / stats::limitFactor;
    }};
    QList<Outcome> shown;
    for (const Findings& level : evaluator.ifPlanned("precision").levels) {
        shown << level.checks.value("standard_r", Outcome::Inconclusive);
        reported.levels.push_back(level.value("mean"));
    }
    if (combined(shown) != Outcome::Pass)
        throw Problem(Text::tr("The standard's precision data may be used only once this laboratory's "
                               "repeatability is shown to meet the standard's r."));
    if (std::ranges::any_of(reported.levels, [&](double level) { return std::isnan(reported.expandedAt(level)); }))
        throw Problem(Text::tr("Enter the standard's R in the plan."));
    found.notes << Text::tr("U = 2·s_R = 2·R/2.8, from the standard method's reproducibility limit.");
    return reported;
}

Reported reportedBy(Evaluator& evaluator, const QString& approach, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    if (approach == "standard")
        return fromStandardMethod(evaluator, found);
    if (approach == "regulation") {
        const Tolerance prescribed = parseTolerance(inputs.text("uncertainty.prescribed"));
        const std::vector<double> ends = rangeEnds(evaluator, {});
        if (!prescribed.isSet() || inputs.text("uncertainty.regulation").isEmpty() || ends.empty())
            throw Problem(
                Text::tr("Enter the prescribed U, the regulation that prescribes it, and the declared range."));
        found.notes << Text::tr("U is prescribed by: %1").arg(inputs.text("uncertainty.regulation"));
        return {[=](double level) { return prescribed.at(level); }, ends};
    }
    const Evaluation& source = evaluator.ifPlanned(approach);
    const Findings& first = source.first();
    if (!source.isCalculated() || !source.detail.has_value())
        throw Problem(Text::join({step(approach).title, first.problem.isEmpty()
                                                            ? Text::tr("No data have been entered for this step.")
                                                            : first.problem},
                                 ": "));
    if (approach == "nordtest")
        return {[percent = first.value("expanded")](double level) { return std::abs(level) * percent / 100; },
                rangeEnds(evaluator, {first.value("material.1.reference")})};
    if (approach == "top-down") {
        const uncertainty::TopDown result = std::any_cast<const TopDownDetail&>(source.detail).result;
        return {[=](double level) {
                    return result.at(level * (result.corrected ? result.recovery.value : 1)).expanded;
                },
                rangeEnds(evaluator, {first.value("loq"), first.value("top")})};
    }
    const double value = first.value("value");
    return {[value, expanded = first.value("expanded")](double level) {
                return level == value ? expanded : expanded * std::abs(level / value);
            },
            {value},
            first.value("k")};
}

void judgeSources(const Inputs& inputs, Findings& found) {
    Rows rows(inputs, "sources");
    bool complete = inputs.hasRows("sources");
    while (rows.next())
        complete = complete && !rows.label("source").isEmpty() && !rows.label("estimate").isEmpty() &&
                   !rows.label("control").isEmpty();
    found.verdict = complete ? Outcome::Pass : Outcome::Inconclusive;
    if (!complete)
        found.warnings << Text::tr("Each source needs an estimate and a way in which it is controlled.");
}

void recordConformity(const Inputs& inputs, const Reported& reported, Findings& found) {
    const double result = inputs.number("conformity.result");
    if (std::isnan(result))
        return;
    const bool given = !inputs.text("conformity.expanded").isEmpty();
    const double expanded = given                 ? inputs.number("conformity.expanded")
                            : reported.expandedAt ? reported.expandedAt(result)
                                                  : stats::missing;
    const uncertainty::Specification specification{
        inputs.number("conformity.lower"), inputs.number("conformity.upper"),
        static_cast<uncertainty::DecisionRule>(inputs.choice("conformity.rule")),
        inputs.text("conformity.guard_band").isEmpty() ? expanded : inputs.number("conformity.guard_band")};
    if (!std::isfinite(expanded) || (std::isnan(specification.lower) && std::isnan(specification.upper)) ||
        specification.lower >= specification.upper) {
        found.warnings << Text::tr(
            "A statement of conformity needs the result's U and at least one limit, the lower below the upper.");
        return;
    }
    const uncertainty::Conformity conformity =
        decideConformity(result, expanded / (given ? 2 : reported.k), specification);
    found.set("conformity.expanded", expanded);
    found.set("conformity.guard_band",
              specification.rule == uncertainty::DecisionRule::SimpleAcceptance ? 0 : specification.guardBand);
    found.set("conformity.decision", static_cast<double>(conformity.decision));
    found.set("conformity.probability", conformity.probability);
}

void evaluateUncertainty(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const QString approach = chosenApproach(evaluator);
    if (approach.isEmpty() && inputs.text("conformity.result").isEmpty())
        return;
    Findings& found = evaluation.levels.emplace_back();
    const Reported reported =
        approach == "sources" || approach.isEmpty() ? Reported() : reportedBy(evaluator, approach, found);
    found.set("points", stats::count(reported.levels));
    found.set("k", reported.k);
    for (std::size_t i = 0; i < reported.levels.size(); ++i) {
        const double level = reported.levels[i];
        const QString key = "point." + QString::number(i + 1);
        found.set(key + ".level", level);
        found.set(key + ".expanded", reported.expandedAt(level));
        const double target = inputs.tolerance("uncertainty.target", level).at(level);
        judgeAtMost(found, key,
                    found.value(key + ".expanded") > 0 ? found.value(key + ".expanded") : stats::missing, target,
                    stats::Reason::NoSpread);
    }
    found.verdict = std::ranges::count(found.checks, Outcome::NotApplicable) > 0 &&
                            std::ranges::count(found.checks, Outcome::Fail) == 0
                        ? Outcome::NotApplicable
                        : combined(found.checks.values());
    if (approach == "sources")
        judgeSources(inputs, found);
    if (approach.isEmpty())
        found.verdict = Outcome::Inconclusive;
    recordConformity(inputs, reported, found);
    evaluation.detail = approach;
}

Text uncertaintyAt(Page& page, const QString& key) {
    const double level = page.value(key + ".level");
    const Text relative =
        level == 0
            ? Text()
            : Text::notation("(%1 %)").arg(Text::digits(100 * page.value(key + ".expanded") / std::abs(level), 2));
    return Text::join(
        {Text::notation("U = %1").arg(
             Text::places(page.value(key + ".expanded"), stats::placesForDigits(page.value(key + ".expanded"), 2))
                 .withUnit(page.inputs().unit())),
         relative});
}

Requirements uncertaintyRequirements(Page& page) {
    if (page.value("points") == 0)
        return {{Text::tr("Measurement uncertainty"), Text::tr("sources estimated and controlled"),
                 approachName(page.inputs(), page.detail<QString>()), page.findings().verdict}};
    Requirements all;
    for (int i = 1; i <= page.value("points"); ++i) {
        const QString key = "point." + QString::number(i);
        const Tolerance target = page.inputs().tolerance("uncertainty.target", page.value(key + ".level"));
        all << Requirement{
            Text::tr("Uncertainty at %1")
                .arg(Text::brief(page.value(key + ".level"), 4).withUnit(page.inputs().unit())),
            target.isSet() ? Text::notation("U ≤ %1").arg(target.text(page.inputs().unit()))
                           : reasonText(stats::Reason::NoCriterion),
            Text::notation("%1; k = %2").arg(uncertaintyAt(page, key), Text::brief(page.value("k"), 3)),
            page.findings().checks[key]};
    }
    return all;
}

void addBudgetsSideBySide(Page& page) {
    Evaluator& evaluator = page.evaluator();
    if (!evaluator.ifPlanned("budget").isCalculated() || !evaluator.ifPlanned("budget2").isCalculated())
        return;
    const std::array<const Findings*, 2> both{&evaluator.of("budget").first(), &evaluator.of("budget2").first()};
    page.heading(Text::tr("Both budgets side by side"));
    TableBlock table{
        {Text::tr("Quantity"), approachName(page.inputs(), "budget"), approachName(page.inputs(), "budget2")}};
    for (const auto& [key, label] :
         {Choice{"value", Text::tr("Result")}, Choice{"u", Text::tr("Combined uncertainty, u_c")},
          Choice{"k", Text::tr("Coverage factor, k")}, Choice{"expanded", Text::tr("Expanded uncertainty, U")},
          Choice{"expanded.percent", axisTitle(Text::tr("Relative U"), "%")}})
        table.rows << QList<TableCell>{label, Text::digits(both[0]->value(key), key == "value" ? 5 : 3),
                                       Text::digits(both[1]->value(key), key == "value" ? 5 : 3)};
    page.add(table);
    Plot plot{Text::tr("Budgets"),
              Text::tr("Both results with their U"),
              {{}, false, table.header.mid(1)},
              {axisTitle(Text::tr("Result"), page.inputs().unit())},
              {{}}};
    for (const Findings* one : both)
        plot.series[0].points << PlotPoint{stats::count(plot.series[0].points),
                                           one->value("value"),
                                           {},
                                           one->value("value") - one->value("expanded"),
                                           one->value("value") + one->value("expanded")};
    page.add(plot);
}

Text conformityStatement(Page& page) {
    if (!page.findings().has("conformity.decision"))
        return {};
    const QList<Text> statements{
        Text::tr("%1 conforms."),
        Text::tr("%1 conforms conditionally: it is within the limits, but inside the guard band."),
        Text::tr("%1 fails conditionally: it is outside the limits, but inside the guard band."),
        Text::tr("%1 does not conform.")};
    return statements.value(static_cast<int>(page.value("conformity.decision")))
        .arg(roundedResult(page.inputs().number("conformity.result"), page.value("conformity.expanded"),
                           page.inputs().unit()));
}

void addConformity(Page& page) {
    if (!page.findings().has("conformity.decision"))
        return;
    const Inputs& inputs = page.inputs();
    page.heading(Text::tr("Statement of conformity (ILAC G8)"));
    page.paragraph(conformityStatement(page), Paragraph::Formula);
    TableBlock facts{.style = TableBlock::Facts};
    for (const char* key : {"conformity.rule", "conformity.lower", "conformity.upper"})
        if (!inputs.text(key).isEmpty())
            facts.rows << QList<TableCell>{settingKind(key).label, inputs.shown(key)};
    facts.rows << QList<TableCell>{Text::tr("Guard band w"), page.amount("conformity.guard_band", 3)};
    const double probability = page.value("conformity.probability");
    facts.rows << QList<TableCell>{Text::tr("Probability of conformity"),
                                   probability > 0.999   ? Text::notation("> 99.9 %")
                                   : probability < 0.001 ? Text::notation("< 0.1 %")
                                                         : Text::places(100 * probability, 1).withUnit("%")};
    page.add(facts);
}

void describeUncertainty(Page& page) {
    const Inputs& inputs = page.inputs();
    TableBlock facts{.style = TableBlock::Facts};
    if (!inputs.text("uncertainty.measurand").isEmpty())
        facts.rows << QList<TableCell>{Text::tr("Measurand"), inputs.text("uncertainty.measurand")};
    facts.rows << QList<TableCell>{Text::tr("Uncertainty to report"), approachName(inputs, page.detail<QString>())}
               << QList<TableCell>{Text::tr("Guide followed"), inputs.shown("uncertainty.guide")};
    page.add(facts);
    page.paragraph(correctionStatement(page.evaluator()));
    page.paragraph(Text::tr("U is reported with a result when the customer asks for it, when the result is near a "
                            "limit, or when it bears on the result's validity."));
    if (page.value("points") > 0) {
        page.heading(Text::tr("Required and found"));
        int point = 0;
        for (const Requirement& line : uncertaintyRequirements(page))
            page.check("point." + QString::number(++point), line.characteristic, line.required, line.found,
                       Text::tr("U is above its target; reduce the largest contribution."));
    }
    addBudgetsSideBySide(page);
    addConformity(page);
}

Text uncertaintyConclusion(Page& page) {
    QList<Text> points;
    for (int i = 1; i <= page.value("points"); ++i)
        points << Text::tr("%1 at %2.")
                      .arg(uncertaintyAt(page, "point." + QString::number(i)),
                           Text::brief(page.value("point." + QString::number(i) + ".level"), 4)
                               .withUnit(page.inputs().unit()));
    return Text::join(points << plainConclusion(page) << (page.onPaper() ? Text() : conformityStatement(page)));
}

} // namespace

const Analysis uncertaintyAnalysis{evaluateUncertainty, uncertaintyConclusion, describeUncertainty,
                                   uncertaintyRequirements};

} // namespace miara
