#include "core/analyses/common/evidence.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/range/range.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/traceability.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/report/history_reservations.h"
#include "core/study/sector_rules.h"

namespace miara {
namespace {

/// Why the text that was entered is no justification, or nothing.
Text refusalOfJustification(const Inputs& inputs, const QString& step) {
    return inputs.options().sentences
               ? settingKind(miara::step(step).justification()).fault(justificationOf(inputs, step))
               : Text();
}

Text aboutStep(const Step& step, const Text& text) {
    return Text::join({step.title, text}, ": ");
}

void judgePlan(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    // No safeguard that is switched off lets a study name a rule set that it does not answer to.
    if (plan::options(inputs).mustBeComplete || !inputs.stored(plan::rules).isEmpty()) {
        const Findings& plan = evaluator.of(plan::step).first();
        found.checks.insert(plan::step, outcomeOf(evaluator.of(plan::step).state()));
        for (const Text& fault : plan.problem.isEmpty() ? plan.warnings : QList<Text>{plan.problem})
            found.gaps << aboutStep(step(plan::step), fault);
    }
    // A range that is declared is claimed, whether or not its step is in the plan.
    if (!inputs.plans(range::step) && range::options(inputs).needsEvidence)
        found.gaps += evidenceGaps(evaluator, inputs.number(range::low), inputs.number(range::high));
}

void reserveAboutPlan(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const SectorRules* rules = rulesOrNone(inputs.content());
    for (const Text& departure : departuresFromRules(inputs))
        found.reserveAlreadySaid(departure);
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
        else if (step.plannedByDefault && (rules == nullptr || rules->settings.value(step.inclusion()) != u"no"))
            leftOut << step.title;
    }
    if (!leftOut.isEmpty())
        found.reserveAlreadySaid(Text::tr("Left out of the plan: %1.").arg(Text::join(leftOut, "; ")));
    static const QList<SettingKind> amounts = [] {
        QList<SettingKind> all = settingKinds();
        all.removeIf(
            [](const SettingKind& kind) { return !kind.is(SettingKind::OfDesign) || !kind.isCriterion(); });
        return all;
    }();
    for (const SettingKind& kind : amounts)
        if (inputs.plans(kind.step) && (rules == nullptr || !rules->settings.contains(kind.key)) &&
            parseCell(inputs.stored(kind.key)).value < parseCell(kind.fallback(inputs)).value)
            found.reserveAlreadySaid(Text::tr("The plan asks for less than is usual: “%1” is %2, not %3.")
                                         .arg(kind.label, inputs.shown(kind), kind.fallback(inputs)));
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
            found.warnings << Text::join({settingKind(step.justification()).label, refusal}, ": ");
        if (!isJustified(evaluator.inputs(), step.id))
            return Outcome::Fail;
        found.reservations.prepend(
            {aboutStep(step, Text::tr("A criterion is not met, and the deviation is accepted by a justification.")),
             true});
    }
    // A justification accepts a failure. It never stands in for data that are missing.
    const bool open =
        std::ranges::all_of(each.levels, &Findings::setAside) ||
        std::ranges::any_of(each.levels, [](const Findings& level) {
            return level.verdict != Outcome::Pass && level.verdict != Outcome::Fail && !level.setAside;
        });
    return open ? Outcome::Inconclusive : Outcome::Pass;
}

} // namespace

QString justificationOf(const Inputs& inputs, const QString& step) {
    return inputs.stored(miara::step(step).justification());
}

bool isJustified(const Inputs& inputs, const QString& step) {
    return !justificationOf(inputs, step).trimmed().isEmpty() && refusalOfJustification(inputs, step).isEmpty();
}

QList<Step> plannedCharacteristics(const Inputs& inputs) {
    QList<Step> planned = steps();
    planned.removeIf([&](const Step& step) { return !step.isCharacteristic() || !inputs.plans(step.id); });
    return planned;
}

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.emplace_back();
    judgePlan(found, evaluator);
    QList<Outcome> outcomes;
    for (const Step& step : plannedCharacteristics(inputs))
        outcomes << judgeCharacteristic(found, evaluator, step);
    found.verdict = outcomes.isEmpty() ? Outcome::Inconclusive : combined(outcomes);
    const bool fit = found.verdict == Outcome::Pass && found.gaps.isEmpty();
    found.set("accepted_deviations",
              fit ? static_cast<double>(std::ranges::count(found.checks, Outcome::Fail)) : 0);
    found.deviationAccepted = found.value("accepted_deviations") > 0;
    if (const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
        mean != nullptr && trueness::options(inputs).oneCorrection) {
        found.set("recovery", mean->value);
        found.set("correction", 1 / mean->divisor());
    }
    reserveAboutPlan(found, evaluator);
    for (const Text& reservation : expiryReservations(evaluator))
        found.reserveAlreadySaid(reservation);
    for (const Text& reservation : reservationsFromHistory(evaluator.options().history, inputs))
        found.reserveAlreadySaid(reservation);
    evaluation.keep(report::step);
}

} // namespace miara
