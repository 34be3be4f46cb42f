#pragma once

#include "core/report/report.h"
#include "core/threads/progress.h"

namespace miara {

/// One expected value, check, verdict, note or refusal of one case.
struct Comparison {
    QString key{};
    Text expected{};
    Text found{};
    double digits = stats::missing; ///< of agreement, for a number
    bool agrees = false;
    double tolerance = stats::missing; ///< for a number
};

struct CaseResult {
    QString name{};
    QString command{};
    QString source{};
    QList<Comparison> comparisons{};

    [[nodiscard]] bool passed() const;
};

/// The built-in cases, then those of each file. Throws Problem for a file of cases that cannot be read.
QList<CaseResult> runSelfTest(const QStringList& caseFiles, Progress* progress = nullptr);

qsizetype failedCases(const QList<CaseResult>& results);

/// The protocol to sign and file.
Report selfTestProtocol(const QList<CaseResult>& results);

} // namespace miara
