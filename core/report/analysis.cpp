#include "core/report/analysis.h"

#include "core/report/block_layout.h"
#include "core/report/signed_words.h"
#include "core/study/citation.h"
#include "core/study/steps.h"

namespace miara {
namespace {

/// Signed by a Miara whose analysis had another shape: the figures can only be listed.
void listSignedFigures(Page& page) {
    TableBlock table{{Text::tr("Level"), Text::tr("Quantity"), Text::tr("Value")}};
    for (const Findings& level : page.evaluation().levels) {
        for (const auto& [key, value] : level.values.asKeyValueRange())
            table.rows << QList<TableCell>{level.level, key, Text::digits(value, 7)};
        for (const auto& [key, outcome] : level.checks.asKeyValueRange())
            table.rows << QList<TableCell>{level.level, key, outcomeText(outcome)};
    }
    page.add(table);
}

Text conclusionOf(Page& page) {
    const Evaluation& evaluation = page.evaluation();
    if (evaluation.levels.isEmpty())
        return Text::tr("No data have been entered for this step.");
    if (!evaluation.isCalculated())
        return Text::tr("Cannot be calculated. %1").arg(evaluation.first().problem);
    const Text today =
        evaluation.hasDetail() ? analysisOf(evaluation.step).conclusion(page) : plainConclusion(page);
    const SignedWords& words = evaluation.first().words;
    return words.isEmpty() ? today : asSigned(words.conclusion, today);
}

/// The window shows all rows together, as its table does. Paper has each matrix's own pages.
Text outcomesByMatrix(Evaluator& evaluator, const QString& step) {
    const auto isOfMatrix = [&](const Findings& found) {
        return evaluator.matrices().contains(found.level, Qt::CaseInsensitive);
    };
    // A step with one result for each matrix has pooled nothing.
    if (!differsByMatrix(evaluator, step) || (methodKindOf(evaluator.inputs().content()) != nullptr &&
                                              std::ranges::all_of(evaluator.of(step).levels, isOfMatrix)))
        return {};
    QList<Text> outcomes;
    for (const QString& matrix : evaluator.matrices())
        outcomes << Text::join({matrix, stateText(evaluator.inMatrix(matrix).of(step).state())});
    return Text::tr("These figures are of all matrices together. The report judges each on its own rows: %1.")
        .arg(Text::join(outcomes, "; "));
}

} // namespace

const Analysis& analysisOf(const QString& step) {
    return *std::ranges::find(analyses(), miara::step(step).id,
                              [](const Analysis& each) -> const QString& { return each.step.id; });
}

const OwnResults* ownResultsOf(const Content& study) {
    const MethodKind* kind = methodKindOf(study);
    if (kind == nullptr)
        return nullptr;
    for (const Analysis& analysis : analyses())
        for (const OwnResults& each : analysis.methods)
            if (each.kind.id == kind->id)
                return &each;
    return nullptr;
}

Text plainConclusion(Page& page) {
    const Evaluation& evaluation = page.evaluation();
    if (evaluation.state() == StepState::Met)
        return Text::tr("The criteria are met.");
    if (evaluation.state() == StepState::NotMet)
        return Text::tr("A criterion is not met.");
    const bool noCriterion = std::ranges::any_of(evaluation.levels, [](const Findings& level) {
        return level.verdict == Outcome::NotApplicable && level.problem.isEmpty();
    });
    return noCriterion ? Text::join({Text::tr("Calculated, but there is no criterion to judge by."),
                                     Text::tr("Set one in the plan.").forScreen()})
                       : Text::tr("The data are not enough to decide.");
}

QList<Block> describeStep(Evaluator& evaluator, const QString& step, Medium medium,
                          const QStringList& printedElsewhere) {
    Page page(evaluator, step, medium, printedElsewhere);
    const Evaluation& evaluation = page.evaluation();
    page.add(Paragraph{conclusionOf(page), Paragraph::Verdict, outcomeOf(evaluation.state()),
                       evaluation.first().problemCell, evaluation.first().deviationAccepted});
    if (!page.onPaper())
        page.paragraph(outcomesByMatrix(evaluator, step), Paragraph::Warning);
    if (const Citation citation = citationOf(page.inputs().content().analytes.front());
        citation.steps.contains(step))
        page.paragraph(citation.statement());
    page.warnings();
    page.advice();
    for (const TableKind& kind : tableKinds()) {
        if (kind.step != step)
            continue;
        page.rawData(kind.id);
        const bool several = std::ranges::count(tableKinds(), step, &TableKind::step) > 1;
        if (evaluation.levels.isEmpty() && !page.onPaper() && !kind.hint.isEmpty() &&
            isOfKind(evaluator.inputs().content(), kind.methods))
            page.paragraph(Text::join({several ? kind.title : Text(), kind.hint}, ": "));
    }
    if (evaluation.isCalculated()) {
        page.select(0);
        (evaluation.hasDetail() ? analysisOf(step).describe : listSignedFigures)(page);
    }
    page.notes();
    return page.onPaper() ? forPaper(page.blocks) : page.blocks;
}

Text conclusionOf(Evaluator& evaluator, const QString& step) {
    Page page(evaluator, step, Medium::Paper);
    return conclusionOf(page);
}

Requirements requirementsOf(Evaluator& evaluator, const QString& stepId) {
    Page page(evaluator, stepId, Medium::Paper);
    const Evaluation& evaluation = page.evaluation();
    if (evaluation.isCalculated() && evaluation.hasDetail())
        return analysisOf(stepId).requirements(page);
    return {{step(stepId).title, {}, conclusionOf(page).forPaper(), evaluation.first().verdict}};
}

KeyFigures headlinesOf(Evaluator& evaluator, const QString& step) {
    KeyFigures figures = analysisOf(step).keyFigures == nullptr ? KeyFigures() : keyFiguresOf(evaluator, step);
    figures.removeIf([](const KeyFigure& figure) { return !figure.headline; });
    const Outcome whole = outcomeOf(evaluator.of(step).state());
    if (std::ranges::count(figures, whole, &KeyFigure::outcome) == 0)
        for (KeyFigure& figure : figures)
            figure.byOtherCheck = std::exchange(figure.outcome, whole) == Outcome::Pass;
    return figures;
}

KeyFigures keyFiguresOf(Evaluator& evaluator, const QString& step) {
    Page page(evaluator, step, Medium::Screen);
    const Analysis& analysis = analysisOf(step);
    if (!page.evaluation().isCalculated() || !page.evaluation().hasDetail())
        return {};
    if (analysis.keyFigures != nullptr)
        return analysis.keyFigures(page);
    KeyFigures figures;
    for (const Requirement& line : analysis.requirements != nullptr ? analysis.requirements(page) : Requirements())
        figures << KeyFigure{
            .label = line.characteristic, .shown = line.found, .limit = line.required, .outcome = line.outcome};
    return figures;
}

} // namespace miara
