#pragma once

#include "core/control/routine_result.h"
#include "core/import/table_import.h"

// From an imported table of samples to their lines in the test report.
namespace miara {

/// What a table of that study's routine results is read as.
const TableKind& routineResultsKind(const ApprovedStudy& approved);

/// What holds for the rows that do not say.
struct ResultImportChoices {
    QString analyte{};
    QString matrix{};
    ResultLimits limits{};
    SampleHandling handling{};
    DateOrder order = DateOrder::Unknown;
    bool needsDates = false; ///< for the log, where dates that are in doubt are refused
};

/// In the order of the file. What is left out is added to `notes`. Throws Problem.
QList<RoutineResult> resultsOfImport(ResultReporter& reporter, const Import& read,
                                     const ResultImportChoices& importChoices, QList<Text>& notes);

} // namespace miara
