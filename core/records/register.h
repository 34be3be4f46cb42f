#pragma once

#include "core/records/approval_status.h"
#include "core/threads/progress.h"

namespace miara {

/// What the register tells of a control record.
struct ControlRecordSummary {
    QString path{};
    QString study{}; ///< the identifier of the one that it was started from
    int openRuns = 0;
    int unreadableCharts = 0;
    bool uncertaintyFails = false; ///< by the last signed review
};

/// One study file, by its revision in force, or by its latest where none is.
struct RegisterEntry {
    QString path{};
    QString id{};
    QString method{};
    QString equipment{}; ///< of the plan and of every series
    int revision = 0;    ///< 0 where the file cannot be read
    ApprovalStatus approvalStatus{};
    Workflow latest{};
    Outcome verdict = Outcome::NotApplicable; ///< as signed, within the approval's scope
    QString date{};                           ///< of the approval, else of the last entry
    Text fault{};                             ///< why the file cannot be read or trusted
    Text errata{};                            ///< the numbers of those that affect the signed revision
    bool verdictWouldChange = false;
    QStringList filesWithSameId{};                       ///< the other files with its identifier
    std::optional<ControlRecordSummary> controlRecord{}; ///< of a control record
    QList<ControlRecordSummary> controlRecords{};        ///< of a study: its control records
};

/// The studies in a folder and below it.
QList<RegisterEntry> readRegister(const QString& folder, const ApprovalContext& approvalContext = {},
                                  Progress* progress = nullptr);

TableBlock registerTable(const QList<RegisterEntry>& entries, const QString& folder);

/// For printing.
Report registerReport(const QList<RegisterEntry>& entries, const QString& folder,
                      const ApprovalContext& approvalContext);

} // namespace miara
