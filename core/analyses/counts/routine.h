#pragma once

#include "core/analyses/counts/counts.h"

// A routine count: from what was seen on its plates or in its tubes to its line in the test report.
namespace miara::counts {

struct EnteredCount {
    WrittenCount::Side side = WrittenCount::Exact;
    double value = stats::missing;          ///< in the result's unit; or the limit that it is beyond
    double ofDistribution = stats::missing; ///< missing where the entry does not tell it
    double ofConfirmation = 0;
    QList<Text> remarks{};
};

/// "102 @ 10^-3; 8 @ 10^-4", "12 @ 100 mL (4/5)", or a result with its colonies: "1.0×10^5 (110)". Throws Problem.
EnteredCount enteredPlates(const QString& text, const Inputs& inputs);
/// "3/3 @ 0.1; 1/3 @ 0.01", or a result with its 95 % interval: "43 (9–180)". Throws Problem.
EnteredCount enteredTubes(const QString& text, const Inputs& inputs);

/// Those notations, from the rows of one sample.
QString platesAsText(const Table& rows);
QString tubesAsText(const Table& rows);

Text hintForPlates();
Text hintForTubes();

StatedResult stateCount(Evaluator& evaluator, const ResultAsked& asked);
LogPrecision precisionOfLogs(Evaluator& evaluator);

} // namespace miara::counts
