#pragma once

#include "core/records/approval_status.h"

// Which analytes and matrices an approval covers.
namespace miara {

/// For an approval of only what meets the criteria: the terms that say what that is; none where all does. Throws
/// Refusal where nothing does.
QMap<QString, QString> termsOfScope(const QList<Result>& results);

/// The matrices to which the approval limits an analyte, by the analyte's name; one that is not limited has no
/// entry.
QMap<QString, QStringList> limitedMatrices(const Entry& approval, const Content& content);

/// "Cd, Pb (Apple)": what an approval covers, and what it does not. Both are empty where it covers all.
struct ScopeWords {
    QString covered{};
    QString left{};
};

ScopeWords scopeWords(const Study& revision, const ApprovalStatus& status);

/// As signed, of all that the approval covers.
Outcome verdictInScope(const Study& revision, const ApprovalStatus& status);

/// The matrices in which the analyte's results may be reported. Empty where the study judges none apart.
QStringList coveredMatrices(const Study& revision, const ApprovalStatus& status, const QString& analyte);

struct Coverage {
    QString matrix{}; ///< whose figures hold, as the study spells it; empty where it judges none apart
    Text objection{}; ///< why such a result cannot be reported under this approval
};

/// With no `matrix`, the only one that is covered is meant.
Coverage coverageOf(const Study& revision, const ApprovalStatus& status, const QString& analyte,
                    const QString& matrix = {});

} // namespace miara
