#pragma once

#include "core/analyses/chart/chart.h"
#include "core/import/table_import.h"

// The daily job: runs and remarks go into a control record.
namespace miara {

struct NewRun {
    QString chart{};
    QDate date{};
    QString label{};
    QList<Cell> results{};
};

struct RunOptions {
    QDate today{}; ///< no run may be later
    QString note{};
    Source source{};
    bool again = false; ///< what equals an earlier run or file is a new one all the same
};

struct AddedRuns {
    Content content{};
    QList<std::pair<qsizetype, int>> added{}; ///< chart and row
    QList<Text> notes{};
};

/// Everything that was offered is on record already.
class AlreadyOnRecord : public Refusal {
public:
    using Refusal::Refusal;
};

/// All or nothing. A range chart of the same analyte and material gets the same results. Throws Problem.
AddedRuns addRuns(const Content& record, const QList<NewRun>& runs, const RunOptions& options);

/// Results between semicolons or tabs.
QList<Cell> typedResults(const QString& text);

/// Rows with no run's name fill one run after another. `day` is for a table with no dates. Throws Problem.
QList<NewRun> runsIn(const Table& table, const QString& chart, int replicates, QDate day, chart::DateOrder order);

struct RunImportChoices {
    QDate day{};
    chart::DateOrder order = chart::DateOrder::Unknown;
    QString chart{};    ///< that takes results which name none
    QString material{}; ///< picks among an analyte's charts
};

/// What has no chart is added to `notes`. Throws Problem.
QList<NewRun> runsOfImport(const Content& record, const Import& import, const RunImportChoices& importChoices,
                           QList<Text>& notes);

/// With the charts' units under their analytes' names too, for the importer.
Content unitsForImport(Content record);

/// Replaces the run's remark.
Content withRemark(Content record, qsizetype chart, QDate date, const QString& label, const Remark& remark);

} // namespace miara
