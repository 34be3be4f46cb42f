#include "core/dossier/next_steps.h"

#include "core/analyses/common/replicates.h"
#include "core/analyses/report/report.h"

namespace miara {
namespace {

Text whatIsLacking(Evaluator& evaluator, const Step& step) {
    const Evaluation& evaluation = evaluator.of(step.id);
    const bool entered = std::ranges::any_of(
        tableKinds(), [&](const TableKind& kind) { return kind.step == step.id && kind.isWanted == nullptr; });
    if (evaluation.levels.isEmpty())
        return entered ? Text::tr("Enter or import the data.")
                       : Text::tr("It follows from the other steps, once they have data.");
    const QList<Text> causes = evaluation.acrossLevels([](const Findings& level) {
        return !level.problem.isEmpty()                                           ? QList<Text>{level.problem}
               : level.verdict == Outcome::Pass || level.verdict == Outcome::Fail ? QList<Text>()
               : level.gaps.isEmpty()                                             ? level.warnings
                                                                                  : level.gaps;
    });
    const bool failed = evaluation.state() == StepState::NotMet;
    if (failed && !isJustified(evaluator.inputs(), step.id))
        return Text::join({Text::tr("A criterion is not met. Find the cause and measure again, or accept the "
                                    "deviation with a justification."),
                           causes.value(0)});
    if (!causes.isEmpty() || failed || evaluation.state() != StepState::Incomplete)
        return causes.value(0);
    return std::ranges::count(evaluation.levels, Outcome::NotApplicable, &Findings::verdict) > 0
               ? Text::tr("Set a criterion to judge by.")
               : Text::tr("The data are not enough to decide.");
}

/// With the cheapest work that would settle it, where the analysis knows that.
Text actionFor(Evaluator& evaluator, const Step& step) {
    const Text lacking = whatIsLacking(evaluator, step);
    const QList<Text> advice =
        evaluator.of(step.id).acrossLevels([](const Findings& level) { return level.advice; });
    return lacking.isEmpty() ? Text() : Text::join({lacking, advice.value(0)});
}

/// Each action once, after the matrices that need it, unless all do.
QList<NextStep> actionsInMatrices(Evaluator& evaluator, const Step& step) {
    const QList<Evaluator*> parts = evaluator.parts();
    Grouped<std::pair<Text, QStringList>> grouped;
    for (Evaluator* part : parts)
        if (const Text action = actionFor(*part, step); !action.isEmpty()) {
            auto& [text, matrices] = grouped[action.plain(Language::English)];
            text = action;
            matrices << part->options().matrix;
        }
    QList<NextStep> all;
    for (const auto& [words, group] : grouped.items) {
        const QString matrices = group.second.size() == parts.size() ? QString() : group.second.join(", ");
        all << NextStep{step.id, Text::join({matrices, group.first}, ": ")};
    }
    return all;
}

} // namespace

QList<NextStep> nextSteps(Evaluator& evaluator) {
    QList<NextStep> all;
    for (const Step& each : QList<Step>{step(plan::step)} + plannedCharacteristics(evaluator.inputs()))
        all += actionsInMatrices(evaluator, each);
    if (const Findings& found = evaluator.of(report::step).first(); all.isEmpty() && found.verdict != Outcome::Pass)
        all << NextStep{plan::step, found.gaps.value(0, Text::tr("Choose the characteristics to determine."))};
    return all;
}

} // namespace miara
