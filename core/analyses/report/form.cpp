#include "core/analyses/common/sector_limits.h"
#include "core/analyses/plan/plan.h"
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

/// Where a step has a line for each level, each cites its own.
Text sourcesOfLine(Evaluator& evaluator, const QString& step, qsizetype line, qsizetype lines) {
    const QList<Findings>& levels = evaluator.of(step).levels;
    QList<Text> all;
    for (const Findings& level : levels.size() == lines ? levels.mid(line, 1) : levels)
        all += level.sources;
    all += sourcesOfSettings(evaluator.inputs(), step);
    QList<Text> sources;
    for (const Text& source : std::as_const(all))
        if (std::ranges::none_of(sources, [&](const Text& cited) {
                return cited.marked(Language::English).startsWith(source.marked(Language::English));
            }))
            sources << source;
    return sources.isEmpty() ? ownCriterion() : Text::join(sources, "; ");
}

/// The legal limit and the group, from which the criteria follow.
Text standingInRules(const Inputs& inputs, const SectorRules& rules) {
    const AnalyteGroup* group = rules.groupOf(inputs.content(), 0);
    const Text limit = inputs.shown(plan::legalLimit);
    return Text::join({rules.legalLimit.isEmpty() || limit.isEmpty()
                           ? Text()
                           : Text::join({rules.legalLimit, limit.withUnit(inputs.unit())}, ": "),
                       group == nullptr ? Text() : Text::join({settingKind(plan::group).label, group->name}, ": ")},
                      ". ");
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

    Evaluator& evaluator = page.evaluator();
    const Inputs& inputs = page.inputs();
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome"),
                      Text::tr("Form")}};
    const auto worded = [&](const Text& text) { return page.onPaper() ? text.forPaper() : text; };
    const SectorRules* rules = rulesOrNone(inputs.content());
    QList<Block> justifications;

    for (const Step& step : plannedCharacteristics(inputs)) {
        const Requirements lines = requirementsOf(evaluator, step.id);
        const QList<Findings>& levels = evaluator.of(step.id).levels;
        for (qsizetype i = 0; i < lines.size(); ++i) {
            const Requirement& line = lines[i];
            const bool setAside = levels.size() == lines.size() && levels[i].setAside;
            const bool judged = line.outcome == Outcome::Pass || line.outcome == Outcome::Fail;
            const bool accepted = line.outcome == Outcome::Fail && isJustified(inputs, step.id);
            table.rows << QList<TableCell>{
                line.characteristic, worded(line.required), worded(line.found),
                judged     ? Text::join({outcomeText(line.outcome), setAside   ? Text::tr("below the declared range")
                                                                    : accepted ? Text::tr("accepted deviation")
                                                                               : Text()},
                                        ";\n")
                : setAside ? Text::tr("below the declared range")
                           : stateText(StepState::Incomplete),
                page.formReference(formsOf(step))};
            table.rows.last()[3].strong = line.outcome != Outcome::Pass;
            if (rules != nullptr && !line.required.isEmpty())
                table.rows.last()[1].note =
                    !line.source.isEmpty() ? line.source : sourcesOfLine(evaluator, step.id, i, lines.size());
        }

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
    page.blocks += justifications;
    addReservations(page);
    if (rules != nullptr)
        page.paragraph(standingInRules(inputs, *rules));
    page.add(table);
    page.paragraph(correctionStatement(evaluator));
    page.paragraph(notDetermined(evaluator));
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
