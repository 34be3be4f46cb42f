#pragma once

#include "core/report/page.h"

namespace miara {

/// One line of Form 29.
struct Requirement {
    Text characteristic{};
    Text required{};
    Text found{};
    Outcome outcome = Outcome::NotApplicable;
};

using Requirements = QList<Requirement>;

/// What a step needs in order to be calculated, shown, printed, exported and signed.
struct Analysis {
    /// Numbers only, and quick. May throw Problem or NotCalculable; adds no level where there are no data.
    void (*evaluate)(Evaluator&, Evaluation&);
    /// The rest are called only where something was calculated.
    Text (*conclusion)(Page&);
    void (*describe)(Page&);
    Requirements (*requirements)(Page&);
};

const Analysis& analysisOf(const QString& step);

/// The verdict, the data (on paper), the results and the notes.
QList<Block> describeStep(Evaluator& evaluator, const QString& step, Medium medium);

/// Never empty: a step without results says why.
Requirements requirementsOf(Evaluator& evaluator, const QString& step);

/// The conclusion for most steps: met, not met, or why neither.
Text plainConclusion(Page& page);

extern const Analysis planAnalysis;
extern const Analysis linearityAnalysis;
extern const Analysis limitsAnalysis;
extern const Analysis rangeAnalysis;
extern const Analysis precisionAnalysis;
extern const Analysis truenessAnalysis;
extern const Analysis comparisonAnalysis;
extern const Analysis interlaboratoryAnalysis;
extern const Analysis selectivityAnalysis;
extern const Analysis robustnessAnalysis;
extern const Analysis budgetAnalysis;
extern const Analysis topDownAnalysis;
extern const Analysis nordtestAnalysis;
extern const Analysis uncertaintyAnalysis;
extern const Analysis validationAnalysis;

} // namespace miara
