#include "core/report/steps/validation.h"

#include "core/report/steps/trueness.h"
#include "core/study/steps.h"

// Form 29, for one analyte.
namespace miara {
namespace {

bool isJustified(const Inputs& inputs, const QString& step) {
    return !inputs.text("justification." + step).trimmed().isEmpty();
}

QList<Step> plannedCharacteristics(const Inputs& inputs) {
    QList<Step> planned = steps();
    planned.removeIf([&](const Step& step) { return !step.isCharacteristic() || !inputs.plans(step.id); });
    return planned;
}

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation) {
    Findings& found = evaluation.levels.emplace_back();
    QList<Outcome> outcomes;
    for (const Step& step : plannedCharacteristics(evaluator.inputs())) {
        const Evaluation& each = evaluator.of(step.id);
        found.checks.insert(step.id, outcomeOf(each.state()));
        // A justification accepts a failure. It never stands in for data that are missing.
        const bool open = each.levels.isEmpty() || std::ranges::any_of(each.levels, [](const Findings& level) {
                              return level.verdict != Outcome::Pass && level.verdict != Outcome::Fail;
                          });
        const bool fails = each.state() == StepState::NotMet && !isJustified(evaluator.inputs(), step.id);
        outcomes << (fails ? Outcome::Fail : open ? Outcome::Inconclusive : Outcome::Pass);
    }
    found.verdict = outcomes.isEmpty() ? Outcome::Inconclusive : combined(outcomes);
    evaluation.detail = true;
}

Text validationConclusion(Page& page) {
    const bool accepted =
        page.findings().verdict == Outcome::Pass && std::ranges::count(page.findings().checks, Outcome::Fail) > 0;
    return Text::join(
        {fitnessStatement(page.findings().verdict),
         accepted ? Text::tr("A criterion that was not met is accepted, with the justification below.") : Text()});
}

void describeValidation(Page& page) {
    Evaluator& evaluator = page.evaluator();
    const Inputs& inputs = page.inputs();
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome"),
                      Text::tr("Form")}};
    QList<Block> justifications;
    QList<Text> withOutliers;
    for (const Step& step : plannedCharacteristics(inputs)) {
        for (const Requirement& line : requirementsOf(evaluator, step.id)) {
            const bool judged = line.outcome == Outcome::Pass || line.outcome == Outcome::Fail;
            table.rows << QList<TableCell>{
                line.characteristic, line.required, line.found,
                judged ? outcomeText(line.outcome)
                       : Text::join({outcomeSign(Outcome::Inconclusive), stepStateText(StepState::Incomplete)},
                                    "\u00a0"),
                step.id == "precision" ? "45, 47" : step.form};
            table.rows.last()[3].strong = line.outcome != Outcome::Pass;
        }
        if (!evaluator.of(step.id).proposals.isEmpty())
            withOutliers << step.title;
        if (!page.findings().fails(step.id))
            continue;
        if (isJustified(inputs, step.id))
            justifications << Heading{Text::tr("Justification: %1").arg(step.title)}
                           << Paragraph{inputs.text("justification." + step.id)};
        else if (!page.onPaper())
            justifications << Paragraph{
                Text::tr("%1: to accept this failure, write a justification.").arg(step.title), Paragraph::Warning};
    }
    page.add(table);
    page.paragraph(correctionStatement(evaluator));
    if (!withOutliers.isEmpty())
        page.paragraph(Text::tr("Grubbs' test finds outliers that are still included, under: %1.")
                           .arg(Text::join(withOutliers, "; ")));
    page.blocks += justifications;
}

} // namespace

Text fitnessStatement(Outcome verdict) {
    if (verdict == Outcome::Pass)
        return Text::tr("The method is fit for its intended use.");
    if (verdict == Outcome::Fail)
        return Text::tr("The method is not fit for its intended use.");
    return Text::tr(
        "The study is incomplete: data or criteria are missing, so the method's fitness cannot be stated.");
}

Text characteristicOutcome(Evaluator& evaluator, const QString& step) {
    const StepState state = evaluator.of(step).state();
    const bool accepted = state == StepState::NotMet && step != "report" && isJustified(evaluator.inputs(), step);
    return Text::join({outcomeSign(outcomeOf(state)), accepted ? Text::tr("accepted") : stepStateText(state)},
                      "\u00a0");
}

const Analysis validationAnalysis{evaluateValidation, validationConclusion, describeValidation, nullptr};

} // namespace miara
