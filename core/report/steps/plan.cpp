#include "core/report/analyses.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

// Form 3.
namespace miara {
namespace {

void evaluatePlan(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.emplace_back();
    QList<Text> lacking;
    const bool strict = inputs.follows(Rule::CompletePlan);
    for (const QString key : {"method", "matrix", "intended_use", "unit", "range.low", "range.high"}) {
        const QString text = inputs.text(key);
        const bool words = key == "method" || key == "matrix" || key == "intended_use";
        const bool empty = strict && words
                               ? std::ranges::none_of(text, [](QChar c) { return c.isLetterOrNumber(); })
                               : text.isEmpty();
        if (empty && (!key.startsWith("range.") || inputs.plans("range")) && (strict || key != "intended_use"))
            lacking << settingKind(key).label;
    }
    bool hasTarget = !inputs.plans("uncertainty") || !inputs.text("uncertainty.target").isEmpty();
    for (Rows rows(inputs, "criteria"); rows.next();)
        hasTarget |= rows.label("criterion") == "uncertainty.target";
    if (!hasTarget)
        lacking << settingKind("uncertainty.target").label;
    if (!lacking.isEmpty())
        found.warnings << Text::tr("Still to fill in: %1.").arg(Text::join(lacking, "; "));
    if (inputs.text("purpose") == "verification" && inputs.text("method.origin") != "standard")
        found.warnings << Text::tr(
            "Verification is enough only for a standard method used as written. This method needs validation.");
    if (inputs.text("purpose") == "validation" && inputs.text("method.origin") == "standard")
        found.notes << Text::tr("For a standard method used as written, verification would be enough.");
    if (strict && inputs.number("range.low") >= inputs.number("range.high"))
        found.warnings << Text::tr("The declared range must end above its beginning.");
    for (Rows rows(inputs, "criteria"); rows.next();) {
        if (const QString name = rows.label("analyte");
            !name.isEmpty() && inputs.follows(Rule::CriterionBands) && !inputs.studyHasAnalyte(name))
            throw rows.problem("analyte", Text::tr("The study has no analyte “%1”.").arg(name));
        if (rows.label("criterion").isEmpty() || rows.label("limit").isEmpty())
            throw rows.problem(rows.label("limit").isEmpty() ? "limit" : "criterion",
                               Text::tr("A value is needed here."));
        if (rows.number("from") > rows.number("to"))
            throw rows.problem("to", Text::tr("The range of levels ends before it begins."));
    }
    found.verdict = found.warnings.isEmpty() ? Outcome::Pass : Outcome::Inconclusive;
    evaluation.detail = true;
}

/// What decides a step where the plan sets no limit of its own.
Text standingCriterion(const Inputs& inputs, const QString& step) {
    if (step == "precision" && inputs.flag("aoac"))
        return Text::tr("Where no limit is set: CV_r within the AOAC limit, and HorRat.");
    if (step == "trueness")
        return inputs.flag("aoac") ? Text::tr("Where no limit is set: the AOAC limits, then the t test.")
                                   : Text::tr("Where no limit is set: the t test.");
    if (step == "compare" || step == "selectivity" || step == "robustness")
        return Text::tr("Where no limit is set: the t test.");
    return step == "interlaboratory" ? Text::notation("|z| ≤ 2; |E_n| ≤ 1") : Text();
}

void describePlan(Page& page) {
    const Inputs& inputs = page.inputs();
    TableBlock facts{.style = TableBlock::Facts};
    for (const SettingKind& kind : settingKinds()) {
        const bool alreadyAbove =
            page.onPaper() && (kind.key == "method" || kind.key == "matrix" || kind.key == "unit");
        const bool usualSafeguard =
            kind.role == SettingKind::Safeguard && inputs.content().setting(0, kind.key) == kind.standard;
        if (kind.step == "plan" && kind.key != "simulated" && !alreadyAbove && !usualSafeguard &&
            !inputs.shown(kind.key).isEmpty())
            facts.rows << QList<TableCell>{kind.label, inputs.shown(kind.key)};
    }
    page.heading(Text::tr("Method data"));
    page.add(facts);
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Criteria"), Text::tr("Form")}};
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || !inputs.plans(step.id))
            continue;
        QList<Text> criteria;
        for (const SettingKind& kind : settingKinds()) {
            const QString value = inputs.content().setting(0, kind.key);
            const bool idle = kind.key.startsWith("include.") || value.isEmpty() || value == "no" ||
                              (kind.key == "precision.horrat" && !inputs.flag("aoac")) ||
                              ((kind.key == "precision.horwitz" || kind.key == "interlaboratory.score") &&
                               value == kind.standard);
            if (kind.step == step.id && kind.role == SettingKind::Criterion && !idle)
                criteria << Text::join({kind.label, kind.shown(value)}, ": ");
        }
        if (step.id == "limits" && criteria.isEmpty())
            criteria << Text::tr("LOQ at or below the lower end of the declared range.");
        table.rows << QList<TableCell>{step.title, Text::join(criteria << standingCriterion(inputs, step.id), "\n"),
                                       step.form};
    }
    page.heading(Text::tr("Characteristics to be determined"));
    page.add(table);
}

Text planConclusion(Page& page) {
    return page.findings().verdict == Outcome::Pass ? Text::tr("The plan is complete.")
                                                    : Text::tr("The plan is not complete yet.");
}

} // namespace

const Analysis planAnalysis{evaluatePlan, planConclusion, describePlan, nullptr};

} // namespace miara
