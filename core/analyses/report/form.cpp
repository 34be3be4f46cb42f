#include "core/analyses/precision/precision.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/traceability.h"
#include "core/analyses/trueness/correction.h"

#include <cmath>

// Form 29, for one analyte.
namespace miara {
namespace {

QStringList formsOf(const Step& step) {
    QStringList ids{step.form};
    for (const Form& form : analysisOf(step.id).forms.mid(1))
        ids << form.id;
    return ids;
}

void addReservations(Page& page) {
    page.heading(Text::tr("Reservations"));
    for (const Reservation& reservation : page.findings().reservations)
        page.paragraph(reservation.text, Paragraph::Warning);
    if (page.findings().reservations.isEmpty())
        page.paragraph(Text::tr("There are none."));
    page.heading(Text::tr("Required and found"));
}

Text notDetermined(Evaluator& evaluator) {
    QList<Text> names;
    for (const Step& step : steps()) {
        const Evaluation& each = evaluator.ifPlanned(step.id);
        if (step.isCharacteristic() && !each.isCalculated())
            names << step.title;
        else if (step.id == precision::step &&
                 std::ranges::all_of(precisionOf(evaluator),
                                     [](const PrecisionAt& level) { return std::isnan(level.sI); }))

            names << Text::tr("Intermediate precision");
    }
    return names.isEmpty() ? Text() : Text::tr("Not determined: %1.").arg(Text::join(names, "; "));
}

} // namespace

Text validationConclusion(Page& page) {
    const Findings& found = page.findings();
    const bool accepted = found.verdict == Outcome::Pass && std::ranges::count(found.checks, Outcome::Fail) > 0;
    return Text::join(
        {fitnessStatement(found.verdict, found.deviationAccepted),
         accepted ? Text::tr("A criterion that was not met is accepted, with the justification below.") : Text()});
}

void describeValidation(Page& page) {
    const bool full = page.follows(Rule::Reservations);
    Evaluator& evaluator = page.evaluator();
    const Inputs& inputs = page.inputs();
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome"),
                      Text::tr("Form")}};
    const auto worded = [&](const Text& text) { return page.onPaper() ? text.forPaper() : text; };
    QList<Block> justifications;
    QList<Text> withOutliers;
    for (const Step& step : plannedCharacteristics(inputs)) {
        for (const Requirement& line : requirementsOf(evaluator, step.id)) {
            const bool judged = line.outcome == Outcome::Pass || line.outcome == Outcome::Fail;
            const bool accepted = full && line.outcome == Outcome::Fail && isJustified(inputs, step.id);
            table.rows << QList<TableCell>{
                line.characteristic, worded(line.required), worded(line.found),
                judged ? Text::join({outcomeText(line.outcome), accepted ? Text::tr("accepted deviation") : Text()},
                                    ";\n")
                       : stateText(StepState::Incomplete),
                page.formReference(formsOf(step))};
            table.rows.last()[3].strong = line.outcome != Outcome::Pass;
        }
        if (!evaluator.of(step.id).proposals.isEmpty())
            withOutliers << step.title;
        if (!page.findings().fails(step.id))
            continue;
        if (isJustified(inputs, step.id))
            justifications << Heading{Text::tr("Justification: %1").arg(step.title)}
                           << Paragraph{justificationOf(inputs, step.id)};
        else if (!page.onPaper())
            justifications << Paragraph{
                Text::tr("%1: to accept this failure, write a justification.").arg(step.title), Paragraph::Warning};
    }
    // What weakens the verdict stands straight under it.
    if (full) {
        page.blocks += std::exchange(justifications, {});
        addReservations(page);
    }
    page.add(table);
    page.paragraph(correctionStatement(evaluator));
    if (full)
        page.paragraph(notDetermined(evaluator));
    else if (!withOutliers.isEmpty())
        page.paragraph(Text::tr("Grubbs' test finds outliers that are still included, under: %1.")
                           .arg(Text::join(withOutliers, "; ")));
    page.blocks += justifications;
}

Text fitnessStatement(Outcome verdict, bool deviationAccepted) {
    if (verdict == Outcome::Pass && deviationAccepted)
        return Text::tr("The method is fit, with an accepted deviation, for its intended use.");
    if (verdict == Outcome::Pass)
        return Text::tr("The method is fit for its intended use.");
    if (verdict == Outcome::Fail)
        return Text::tr("The method is not fit for its intended use.");
    return Text::tr(
        "The study is incomplete: data or criteria are missing, so the method's fitness cannot be stated.");
}

Text characteristicOutcome(Evaluator& evaluator, const QString& step) {
    const StepState state = evaluator.of(step).state();
    const bool accepted =
        state == StepState::NotMet && step != report::step && isJustified(evaluator.inputs(), step);
    return accepted ? Text::join({deviationSign(), Text::tr("accepted")}, "\u00a0") : stateText(state);
}

} // namespace miara
