#pragma once

#include "core/records/laboratory.h"

// Simulated control records: the example, and the large one of the benchmarks.
namespace miara::simulated {

/// Three metals in water, found fit, and not yet signed.
Study threeMetals(Language language = Language::English);

struct WatchedMethod {
    Study study{}; ///< approved
    Study record{};
};

/// A year of runs, with a new lot in the summer and a drift of lead in the autumn. Its keys are thrown away.
WatchedMethod aYearOfRuns(const QString& studyFile, Language language);

/// With an entry in the history for each day, as a laboratory would have made it.
Study manyCharts(int charts, int runs);

/// Approved studies of three metals, each with a record that has a run on every working day up to today.
void writeLaboratory(const QString& folder, int methods, int years);

} // namespace miara::simulated
