#include "core/report/steps/validation.h"

#include "core/report/history_reservations.h"
#include "core/report/steps/correction.h"
#include "core/report/steps/evidence.h"
#include "core/report/steps/traceability.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

// Form 29, for one analyte.
namespace miara {
namespace {

QString justificationOf(const Inputs& inputs, const QString& step) {
    return inputs.content().setting(0, "justification." + step);
}

/// Why the text that was entered is no justification, or nothing.
Text refusalOfJustification(const Inputs& inputs, const QString& step) {
    return inputs.follows(Rule::Sentences)
               ? settingKind("justification." + step).fault(justificationOf(inputs, step))
               : Text();
}

bool isJustified(const Inputs& inputs, const QString& step) {
    return !justificationOf(inputs, step).trimmed().isEmpty() && refusalOfJustification(inputs, step).isEmpty();
}

Text aboutStep(const Step& step, const Text& text) {
    return Text::join({step.title, text}, ": ");
}

QList<Step> plannedCharacteristics(const Inputs& inputs) {
    QList<Step> planned = steps();
    planned.removeIf([&](const Step& step) { return !step.isCharacteristic() || !inputs.plans(step.id); });
    return planned;
}

void judgePlan(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    if (inputs.follows(Rule::CompletePlan)) {
        const Findings& plan = evaluator.of("plan").first();
        found.checks.insert("plan", outcomeOf(evaluator.of("plan").state()));
        for (const Text& fault : plan.problem.isEmpty() ? plan.warnings : QList<Text>{plan.problem})
            found.gaps << aboutStep(step("plan"), fault);
    }
    // A range that is declared is claimed, whether or not its step is in the plan.
    if (!inputs.plans("range") && inputs.follows(Rule::RangeEvidence))
        found.gaps += evidenceGaps(evaluator, inputs.number("range.low"), inputs.number("range.high"));
}

void reserveAboutPlan(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    QList<Text> leftOut;
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || inputs.plans(step.id))
            continue;
        if (std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
                return kind.step == step.id && !kind.shared && inputs.hasRows(kind.id);
            }))
            found.reserveAlreadySaid(
                aboutStep(step, evaluator.of(step.id).state() == StepState::NotMet
                                    ? Text::tr("The plan leaves it out, and its data do not meet the criteria.")
                                    : Text::tr("The plan leaves it out, though it has data.")));
        else if (step.plannedByDefault)
            leftOut << step.title;
    }
    if (!leftOut.isEmpty())
        found.reserveAlreadySaid(Text::tr("Left out of the plan: %1.").arg(Text::join(leftOut, "; ")));
    const auto reserveSafeguards = [&](const QMap<QString, QString>& settings, bool shared) {
        for (auto each = settings.lowerBound("safeguard.");
             each != settings.end() && each.key().startsWith("safeguard."); ++each) {
            const SettingKind& kind = settingKind(each.key());
            if (*each == kind.standard || (shared && inputs.content().analytes.front().settings.contains(kind.key)))
                continue;
            found.reserveAlreadySaid(
                kind.type == SettingKind::Flag
                    ? Text::tr("A safeguard is switched off: “%1”.").arg(kind.label)
                    : Text::tr("A safeguard is changed: “%1” is %2.").arg(kind.label, kind.shown(*each)));
        }
    };
    reserveSafeguards(inputs.content().shared.settings, true);
    reserveSafeguards(inputs.content().analytes.front().settings, false);
}

Outcome judgeCharacteristic(Findings& found, Evaluator& evaluator, const Step& step) {
    const Evaluation& each = evaluator.of(step.id);
    found.checks.insert(step.id, outcomeOf(each.state()));
    for (const Text& gap : each.acrossLevels([](const Findings& level) { return level.gaps; }))
        found.gaps << aboutStep(step, gap);
    const auto reserved = [](const Findings& level) {
        QList<Text> texts;
        std::ranges::transform(level.reservations, std::back_inserter(texts), &Reservation::text);
        return texts;
    };
    for (const Text& reservation : each.acrossLevels(reserved))
        found.reserveAlreadySaid(aboutStep(step, reservation));
    if (each.state() == StepState::NotMet) {
        if (const Text refusal = refusalOfJustification(evaluator.inputs(), step.id); !refusal.isEmpty())
            found.warnings << Text::join({settingKind("justification." + step.id).label, refusal}, ": ");
        if (!isJustified(evaluator.inputs(), step.id))
            return Outcome::Fail;
        found.reservations.prepend(
            {aboutStep(step, Text::tr("A criterion is not met, and the deviation is accepted by a justification.")),
             true});
    }
    // A justification accepts a failure. It never stands in for data that are missing.
    const bool open = each.levels.isEmpty() || std::ranges::any_of(each.levels, [](const Findings& level) {
                          return level.verdict != Outcome::Pass && level.verdict != Outcome::Fail;
                      });
    return open ? Outcome::Inconclusive : Outcome::Pass;
}

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.emplace_back();
    judgePlan(found, evaluator);
    QList<Outcome> outcomes;
    for (const Step& step : plannedCharacteristics(inputs))
        outcomes << judgeCharacteristic(found, evaluator, step);
    found.verdict = outcomes.isEmpty() ? Outcome::Inconclusive : combined(outcomes);
    if (inputs.follows(Rule::Reservations)) {
        const bool fit = found.verdict == Outcome::Pass && found.gaps.isEmpty();
        found.set("accepted_deviations",
                  fit ? static_cast<double>(std::ranges::count(found.checks, Outcome::Fail)) : 0);
        found.deviationAccepted = found.value("accepted_deviations") > 0;
    }
    if (const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
        mean != nullptr && inputs.follows(Rule::OneCorrection)) {
        found.set("recovery", mean->value);
        found.set("correction", 1 / mean->divisor());
    }
    reserveAboutPlan(found, evaluator);
    for (const Text& reservation : expiryReservations(evaluator))
        found.reserveAlreadySaid(reservation);
    for (const Text& reservation : reservationsFromHistory(evaluator.options().history, inputs))
        found.reserveAlreadySaid(reservation);
    evaluation.detail = true;
}

Text validationConclusion(Page& page) {
    const Findings& found = page.findings();
    const bool accepted = found.verdict == Outcome::Pass && std::ranges::count(found.checks, Outcome::Fail) > 0;
    return Text::join(
        {fitnessStatement(found.verdict, found.deviationAccepted),
         accepted ? Text::tr("A criterion that was not met is accepted, with the justification below.") : Text()});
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
        else if (step.id == "precision" && std::ranges::none_of(each.levels, [](const Findings& level) {
                     return level.has("intermediate.sd");
                 }))
            names << Text::tr("Intermediate precision");
    }
    return names.isEmpty() ? Text() : Text::tr("Not determined: %1.").arg(Text::join(names, "; "));
}

void describeValidation(Page& page) {
    const bool full = page.follows(Rule::Reservations);
    Evaluator& evaluator = page.evaluator();
    const Inputs& inputs = page.inputs();
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome"),
                      Text::tr("Form")}};
    QList<Block> justifications;
    QList<Text> withOutliers;
    for (const Step& step : plannedCharacteristics(inputs)) {
        for (const Requirement& line : requirementsOf(evaluator, step.id)) {
            const bool judged = line.outcome == Outcome::Pass || line.outcome == Outcome::Fail;
            const bool accepted = full && line.outcome == Outcome::Fail && isJustified(inputs, step.id);
            table.rows << QList<TableCell>{
                line.characteristic, line.required, line.found,
                judged ? Text::join({outcomeText(line.outcome), accepted ? Text::tr("accepted deviation") : Text()},
                                    ";\n")
                       : stateText(StepState::Incomplete),
                step.id == "precision" ? "45, 47" : step.form};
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

} // namespace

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
    const bool accepted = state == StepState::NotMet && step != "report" && isJustified(evaluator.inputs(), step);
    return accepted ? Text::join({deviationSign(), Text::tr("accepted")}, "\u00a0") : stateText(state);
}

const Analysis validationAnalysis{evaluateValidation, validationConclusion, describeValidation, nullptr};

} // namespace miara
