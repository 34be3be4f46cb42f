#pragma once

#include "core/records/verification.h"
#include "core/study/citation.h"

// A study for another matrix may rest on the calibration and the limits of an approved one.
namespace miara {

struct TakenOver {
    Content content{};
    QList<Block> account{}; ///< what is taken for which analytes, and what is not
};

/// For each analyte that the source has under the same name, or for those in `only`. The edit's action is
/// `takenOver::action`. Throws Refusal unless the source has a revision in force that verifies, and Problem where
/// nothing can be taken, or not for one of `only`.
TakenOver takeOver(const Study& study, const Study& source, const ApprovalContext& approvalContext,
                   const QStringList& only = {}, Progress* progress = nullptr);

/// Ends the citations of all analytes, or of those in `only`; the data go too. Throws Problem where there is none.
Content withCitationsGivenUp(Content content, const QStringList& only = {});

/// Each once, in the order of the analytes.
QList<Citation> citationsIn(const Content& content);

/// Holds the citations of the revision in force against the cited studies: those among `files`, else in the
/// study's folder. Throws Problem where one of `files` cannot be read.
void checkCitations(const Study& study, const QString& studyPath, const QStringList& files,
                    const ApprovalContext& approvalContext, Verification& verification);

} // namespace miara
