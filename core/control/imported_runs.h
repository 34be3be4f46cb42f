#pragma once

#include "core/control/new_runs.h"

// From an imported table to the runs of a record's charts.
namespace miara {

/// Rows with no run's name fill one run after another. `day` is for a table with no dates. Throws Problem.
QList<NewRun> runsIn(const ImportedAnalyte& imported, const QString& chart, int replicates, QDate day,
                     DateOrder order);

struct RunImportChoices {
    QDate day{}; ///< of runs that have none, if the user gave one
    QDate today{};
    DateOrder order = DateOrder::Unknown;
    QString chart{};    ///< that takes results which name none
    QString material{}; ///< picks among an analyte's charts
};

struct ImportedRuns {
    QList<NewRun> runs{};
    QList<Text> notes{};
    DateOrder order = DateOrder::Unknown; ///< where the user or the dates themselves told it
};

/// The runs have no dates, and their file names several days.
class SeveralDays : public Problem {
public:
    SeveralDays(const Text& text, QList<QDate> named) : Problem(text), days(std::move(named)) {}

    QList<QDate> days;
};

/// The order of dates that are to follow a record's runs: as given, as they show, as the record remembers, or the
/// only one that puts them between its last run and today. Throws AmbiguousDate.
DateOrder orderForRecord(const Content& record, const QStringList& dates, const RunImportChoices& importChoices);

/// Throws Problem, AmbiguousDate or SeveralDays.
ImportedRuns runsOfImport(const Content& record, const Import& import, const RunImportChoices& importChoices);

/// With the charts' units under their analytes' names too, for the importer.
Content unitsForImport(Content record);

} // namespace miara
