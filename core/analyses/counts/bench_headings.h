#pragma once

#include "core/import/assembly/row_plan.h"

// What the headings of a microbiologist's sheet say: of each column, and of the cells under it.
namespace miara::counts {

/// "10^-3" or "1:1000" over a column of colonies.
bool isHeadedByDilution(const QString& heading);

/// Whether it has colonies with their dilution, in headings that may be no plain names.
bool isHeadedAsPlates(const Sheet& sheet);

/// For `ImportRules::checkHeadings`, of plates and of tubes.
void readBenchHeadings(TableReading& reading);
/// For `ImportRules::finishColumns`. Throws Problem.
void checkBenchColumns(TableReading& reading);
/// For `ImportRules::finishRow`: gives the cells the units, factors and dilutions that only their headings have.
void completeFromHeadings(const MadeRow& made);

} // namespace miara::counts
