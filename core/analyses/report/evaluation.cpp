#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/range/range.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/reservations.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/study/matrices.h"
#include "core/study/relevance.h"

#include <QSet>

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
    if (!inputs.plans(range::step) && applies(step(range::step), inputs) && range::options(inputs).needsEvidence)
        found.gaps += evidenceGaps(evaluator, inputs.number(range::low), inputs.number(range::high));
}

Outcome judgeCharacteristic(Findings& found, Evaluator& evaluator, const Step& step) {
    const Evaluation& each = evaluator.of(step.id);
    found.checks.insert(step.id, outcomeOf(each.state()));
    for (const Text& gap : each.acrossLevels([](const Findings& level) { return level.gaps; }))
        found.gaps << aboutStep(step, gap);

    if (each.state() == StepState::NotMet) {
        if (const Text refusal = refusalOfJustification(evaluator.inputs(), step.id); !refusal.isEmpty())
            found.warnings << Text::join({settingKind(step.justification()).label, refusal}, ": ");
        if (!isJustified(evaluator.inputs(), step.id))
            return Outcome::Fail;
    }
    // A justification accepts a failure. It never stands in for data that are missing.
    const bool open =
        std::ranges::all_of(each.levels, &Findings::setAside) ||
        std::ranges::any_of(each.levels, [](const Findings& level) {
            return level.verdict != Outcome::Pass && level.verdict != Outcome::Fail && !level.setAside;
        });
    return open ? Outcome::Inconclusive : Outcome::Pass;
}

/// Each sentence once, under the first step that gives it.
QList<Text> adviceOfSteps(Evaluator& evaluator) {
    QList<Text> all;
    QSet<QString> given;
    for (const Step& step : plannedCharacteristics(evaluator.inputs())) {
        const qsizetype before = all.size();
        for (const Text& advice :
             evaluator.of(step.id).acrossLevels([](const Findings& level) { return level.advice; }))
            if (const QString words = advice.plain(Language::English); !given.contains(words)) {
                given << words;
                all << (all.size() == before ? aboutStep(step, advice) : advice);
            }
    }
    return all;
}

void recordCorrection(Findings& found, Evaluator& evaluator) {
    if (evaluator.inputs().onIntervalScale()) {
        found.set("recovery", stats::missing, stats::Reason::NoTrueZero);
        found.set("correction", stats::missing, stats::Reason::NoTrueZero);
        found.set("correction.bias", correctionOf(evaluator).bias);
    } else if (const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
               mean != nullptr && trueness::options(evaluator.inputs()).oneCorrection) {
        found.set("recovery", mean->value);
        found.set("correction", 1 / mean->divisor());
    }
}

/// Standards and blanks may serve every matrix. Its precision and its trueness are what make it another.
void requireOwnRows(Findings& found, const Inputs& allRows, const QString& matrix) {
    const Text hint = Text::tr("Name the matrix in each level, as in “%1 10”.").arg(matrix).forScreen();
    if (!matricesWithRows(allRows.content()).contains(matrix)) {
        found.gaps << Text::join({Text::tr("Nothing was measured in this matrix."), hint});
        return;
    }
    for (const Shape shape : {Shape::Series, Shape::Materials}) {
        const TableKind& kind = tableOfShape(shape);
        if (const MatrixRows rows = rowsOfMatrix(allRows.content(), kind.id, matrix);
            allRows.plans(kind.step) && rows.ofNone && !rows.ofMatrix)
            found.gaps << aboutStep(step(kind.step),
                                    Text::join({Text::tr("Nothing was measured in this matrix."), hint}));
    }
}

void judgeRows(Findings& found, Evaluator& evaluator) {
    judgePlan(found, evaluator);
    if (const QString& matrix = evaluator.options().matrix; !matrix.isEmpty())
        requireOwnRows(found, evaluator.allRows(), matrix);
    QList<Outcome> outcomes;
    for (const Step& step : plannedCharacteristics(evaluator.inputs()))
        outcomes << judgeCharacteristic(found, evaluator, step);
    found.verdict = outcomes.isEmpty() ? Outcome::Inconclusive : combined(outcomes);
    if (found.verdict != Outcome::Pass || !found.gaps.isEmpty())
        found.advice = adviceOfSteps(evaluator);
    if (methodKindOf(evaluator.inputs().content()) == nullptr)
        recordCorrection(found, evaluator);
}

/// Once where every matrix has the sentence, else after the names of those that do.
QList<Text> acrossMatrices(Evaluator& evaluator, QList<Text> Findings::*sentences) {
    Grouped<std::pair<Text, QStringList>> grouped;
    for (const QString& matrix : evaluator.matrices())
        for (const Text& sentence : evaluator.inMatrix(matrix).of(report::step).first().*sentences) {
            auto& [text, matrices] = grouped[sentence.plain(Language::English)];
            text = sentence;
            if (!matrices.contains(matrix))
                matrices << matrix;
        }
    QList<Text> all;
    for (const auto& [words, group] : grouped.items)
        all << Text::join({group.second == evaluator.matrices() ? QString() : group.second.join(", "), group.first},
                          ": ");
    return all;
}

/// The method is fit as a whole only if it is in every matrix. All rows together decide nothing: a matrix could
/// pass there on another's results, or fail on them.
void judgeMatrices(Findings& found, Evaluator& evaluator) {
    QList<Outcome> outcomes;
    for (const auto& [matrix, verdict, deviation] : matrixVerdicts(evaluator)) {
        const Findings& own = evaluator.inMatrix(matrix).of(report::step).first();
        if (!own.problem.isEmpty())
            throw Problem(own.problem, own.problemCell);
        outcomes << verdict;
        found.checks.insert("matrices." + matrix, verdict);
        for (const auto& [step, outcome] : own.checks.asKeyValueRange()) {
            // A step with data in one matrix and none in another is incomplete.
            const Outcome others = found.checks.value(step, outcome);
            const bool lacking = (others == Outcome::NotApplicable) != (outcome == Outcome::NotApplicable);
            found.checks[step] = combined({others, outcome, lacking ? Outcome::Inconclusive : outcome});
        }
    }
    found.verdict = combined(outcomes);
    found.gaps = acrossMatrices(evaluator, &Findings::gaps);
    found.warnings = acrossMatrices(evaluator, &Findings::warnings);
    found.advice = acrossMatrices(evaluator, &Findings::advice);
    // Each matrix has its own.
    found.set("recovery", stats::missing);
    found.set("correction", stats::missing);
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

StepState poorestState(Evaluator& evaluator, const QString& id) {
    if (id == report::step)
        return evaluator.of(id).state();
    QList<StepState> states;
    for (Evaluator* part : evaluator.parts())
        states << part->of(id).state();
    const StepState poorest = std::ranges::min(states, {}, [](StepState each) {
        return std::tuple(each != StepState::NotMet, each != StepState::Incomplete, each != StepState::NoData,
                          each != StepState::MetWithDeviation);
    });
    const bool begun = states.count(StepState::NoData) < states.size();
    return poorest == StepState::NoData && begun ? StepState::Incomplete : poorest;
}

QList<MatrixVerdict> matrixVerdicts(Evaluator& evaluator) {
    QList<MatrixVerdict> all;
    for (const QString& matrix : evaluator.matrices()) {
        const Findings& own = evaluator.inMatrix(matrix).of(report::step).first();
        all << MatrixVerdict{matrix, own.problem.isEmpty() ? own.verdict : Outcome::Inconclusive,
                             own.deviationAccepted};
    }
    return all;
}

void evaluateValidation(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.emplace_back();
    (evaluator.matrices().isEmpty() ? judgeRows : judgeMatrices)(found, evaluator);
    const bool fit = found.verdict == Outcome::Pass && found.gaps.isEmpty();
    found.set("accepted_deviations",
              fit ? static_cast<double>(std::ranges::count(found.checks, Outcome::Fail)) : 0);
    found.deviationAccepted = found.value("accepted_deviations") > 0;
    found.set("legal_limit.minimum", parseCell(inputs.stored(plan::legalMinimum)).value);
    found.set("legal_limit.maximum", parseCell(inputs.stored(plan::legalLimit)).value);
    found.notes = factsOfReport(inputs);
    found.reservations = reservationsOfReport(evaluator);
    evaluation.keep(report::step);
}

} // namespace miara
