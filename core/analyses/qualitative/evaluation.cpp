#include "core/analyses/common/replicates.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/stats/summary.h"
#include "core/study/matrices.h"

#include <cmath>

namespace miara::qualitative {
namespace {

void weighInconclusive(const MatrixTests& tests, Findings& found) {
    const std::array<std::pair<double, double>, 3> parts{
        {{tests.positives.inconclusive, tests.positives.tested()},
         {tests.negatives.inconclusive, tests.negatives.tested()},
         {tests.inconclusiveSpikes, found.value("portions") + tests.blanks.tested}}};
    double open = 0;
    double all = 0;
    bool tooMany = false;
    for (const auto& [own, decided] : parts) {
        open += own;
        all += own + decided;
        tooMany |= own > mostLeftOut * (own + decided);
    }
    found.set("inconclusive", open);
    const Text count =
        Text::tr("Inconclusive results, which count apart: %1 of %2.").arg(Text::exact(open), Text::exact(all));
    if (tooMany)
        found.gaps << Text::join({count, Text::tr("So many leave the rest no fair sample.")});
    else if (open > 0)
        found.warnWithReservation(count, Concern::LeftOut);
}

void questionDirection(const MatrixTests& tests, const Inputs& inputs, Findings& found) {
    if (tests.positives.signalsRead.empty() || tests.negatives.signalsRead.empty())
        return;
    const double step =
        stats::median(valuesOf(tests.positives.signalsRead)) - stats::median(valuesOf(tests.negatives.signalsRead));
    if (step * (inputs.choice(positiveSide) == Side::Above ? 1 : -1) < 0)
        found.gaps << Text::tr("The signals of the positive samples lie on the other side than “%1” says.")
                          .arg(settingKind(positiveSide).label);
}

/// A test that is never positive, or always, would meet a criterion on one side alone.
void requireBothSides(const MatrixTests& tests, Findings& found) {
    const auto isJudged = [&](const char* check) { return found.checks.contains(check); };
    if (std::ranges::none_of(std::array{"sensitivity", "screening", "lod50", "lod95"}, isJudged))
        found.gaps << Text::tr("No criterion says how well the method must find what is there.");
    if (tests.negatives.tested() + tests.blanks.tested == 0 && !isJudged("specificity"))
        found.gaps << Text::tr("No blank or negative sample was tested.");
}

void judgeMatrix(MatrixTests& tests, const Inputs& inputs, Findings& found) {
    found.level = tests.matrix;
    judgeRates(tests, inputs, found);
    judgeDetection(tests, inputs, found);
    judgeScreening(tests, inputs, found);
    weighInconclusive(tests, found);
    // A cycler leaves the cell empty where nothing was amplified, so these may be the very misses.
    if (tests.withoutResult > 0)
        found.gaps << Text::join(
            {Text::tr("Rows that have no result: %1.").arg(Text::exact(tests.withoutResult)),
             Text::tr("Enter − where there was no signal, and delete the rows that were not tested.").forScreen()});
    judgeLeftOut(found, inputs, tests.tally);
    questionDirection(tests, inputs, found);
    QList<Outcome> outcomes;
    for (const char* criterion : {"sensitivity", "specificity", "screening", "lod50", "lod95"})
        if (found.checks.contains(criterion))
            outcomes << found.checks[criterion];
    found.verdict = combined(outcomes);
    if (!outcomes.isEmpty())
        requireBothSides(tests, found);
    if (found.verdict == Outcome::Pass && found.gaps.isEmpty())
        found.advice.clear();
}

} // namespace

void evaluate(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    QList<Text> notes;
    QList<MatrixTests> all = readTests(inputs, notes);
    const bool severalListed = !listedMatrices(evaluator.allRows().content()).isEmpty();
    for (MatrixTests& tests : all) {
        Findings& found = evaluation.levels.emplace_back();
        found.notes = notes;
        judgeMatrix(tests, inputs, found);
        if (severalListed && matrixNamedIn(listedMatrices(evaluator.allRows().content()), tests.matrix).isEmpty())
            found.gaps << Text::join(
                {Text::tr("These results name none of the plan's matrices, and matrices are not pooled."),
                 Text::tr("Right-click the table to add the column “Matrix”.").forScreen()});
    }
    if (!all.isEmpty())
        evaluation.keep(step, all);
}

} // namespace miara::qualitative
