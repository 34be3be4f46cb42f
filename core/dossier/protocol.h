#pragma once

#include "core/records/approval_status.h"
#include "core/report/evaluation.h"
#include "core/report/report_sink.h"
#include "core/study/steps.h"

namespace miara {

struct ProtocolRequest {
    QString form = report::form; ///< a form's id, or "all" for the dossier
    qsizetype analyte = allAnalytes;
    int revision = 0;    ///< 0 for the current one
    QString step{};      ///< limits a form of several steps to one
    QList<Text> notes{}; ///< on how the data were read
    ApprovalContext approvalContext{};
    /// For the dossier or Form 29: one table of figures, then a page of evidence for each analyte.
    bool compact = false;
    bool withFindings = true; ///< pages do not need them, and for many analytes they are large
};

/// From so many analytes up, the compact dossier is the one to offer first.
inline constexpr qsizetype analytesForCompact = 5;

/// The forms that belong to no step.
QList<Form> annexes();

/// By the study's purpose: a verification is not called a validation.
Text dossierTitle(const Content& content);

/// The steps whose results the form shows.
QStringList stepsOfForm(const QString& form);

/// Throws Problem for an unknown form or revision, and Cancelled.
Report buildProtocol(const Study& study, const ProtocolRequest& request, Progress* progress = nullptr);

class ProtocolBasis;

/// The same report, holding only a few analytes' results at a time. Throws Cancelled.
void streamProtocol(const ProtocolBasis& basis, ReportSink& sink);
/// Throws Problem and Cancelled.
void writeProtocolXlsx(const QString& path, const ProtocolBasis& basis, Language language);

} // namespace miara
