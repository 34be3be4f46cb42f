#pragma once

#include "core/import/columns/table_reading.h"

// From one table of a sheet to its rows and its columns' roles.
namespace miara {

/// Takes the stages below in turn. Throws Problem.
void readColumns(TableReading& reading);

// The rows.

/// Sets aside summaries and remarks.
void leaveSummaryRows(TableReading& reading);
/// Sets aside the samples of other types, and the rows that the user's filter rejects.
void filterRows(TableReading& reading);
/// Sets aside the rows of samples other than these, but none to which the user has given a concentration.
void keepRows(TableReading& reading, const std::function<bool(int)>& wanted);
/// Asks which samples are wanted, where the names show several and nothing has told them apart.
void askAboutSamples(TableReading& reading);
/// The same for a column that the user has called sample names.
void askWhichSamples(TableReading& reading, int column);

// The columns. Each stage goes by weaker evidence than the one before, and takes only the columns left open.

/// 1. What the user has said, which nothing later can change.
void followUser(TableReading& reading);
/// 2. What each heading means, given its neighbours and what stands under it. This gives no roles by name yet.
void checkHeadings(TableReading& reading);
/// 3. The columns that the headings name.
void assignByHeadings(TableReading& reading);
/// 4. What the table still needs, by the columns' content or else by a question.
void findMissing(TableReading& reading);
/// 5. The columns that are left, where to pass them over could change the results.
void explainRest(TableReading& reading);

// Their parts, some of which the analyses' hooks use too.

/// Agilent MassHunter's tables: a block of columns for each compound, its qualifiers and its internal standard.
bool mapMassHunter(TableReading& reading);
/// Finds the column that names the standards whose concentrations the user has given.
void findTypedStandards(TableReading& reading);
/// Decides what becomes of the other standards' concentrations.
void settleTypedStandards(TableReading& reading);
/// Finds "Certified value: 50" and the like, above and under the table.
void findStatedValues(TableReading& reading);
/// Decides whether the responses are divided by the internal standard's.
void settleInternalStandard(TableReading& reading);
/// Adds the columns of results that no heading names.
void assignResults(TableReading& reading);
void askAboutUnknownColumns(TableReading& reading);
/// One of the roles; or "none", and then the column is set aside.
QString askWhatItIs(TableReading& reading, int column, const QStringList& roles);
/// Whether the column has one value for each reference value.
bool goesWithReference(const TableReading& reading, int column);

/// Asks which column has the role, and returns it; −1 where there is no candidate.
int askForColumn(TableReading& reading, const QString& role, const Text& question, const Columns& candidates);
/// The same, where any of them would do.
int askWhichColumn(TableReading& reading, const QString& role, const Columns& candidates);

/// Gives the roles that are lacking to the unnamed columns from the left, where there are just enough.
void assignInOrder(TableReading& reading);

/// The open columns of numbers that may be levels: under no known heading, and no replicates.
Columns possibleLevels(const TableReading& reading);
/// The first column, other than `besides`, whose names state concentrations; −1 where there is none.
int columnOfLevelNames(const TableReading& reading, int besides = -1);
/// Whether most of the column's names state a concentration, as "STD 1 (0.5 ppm)" does.
bool namesAmounts(const GridView& view, int column, bool bare);
/// Whether at least those of a run's standards do.
bool namesLevels(const GridView& view, int column);
/// How the numbers stand in a column of levels.
NumbersIn numbersOfLevels(const TableReading& reading, int column);
/// Whether the names are "Std 0.5", "Std 1", "Std 2": with numbers that are no mere count.
bool areBareLevels(const QStringList& names);

} // namespace miara
