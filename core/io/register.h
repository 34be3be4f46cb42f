#pragma once

#include "core/stats/progress.h"
#include "core/study/editing.h"

namespace miara {

struct RegisterEntry {
    QString path{};
    QString method{};
    QString equipment{}; ///< of the plan and of every series
    int revision = 0;
    State state = State::Draft;
    QString approver{};
    QString date{}; ///< of the approval, else of the last entry
    bool dueForRevalidation = false;
    Text fault{};  ///< why the file cannot be read or trusted
    Text errata{}; ///< the numbers of those that affect the signed revision
    bool verdictWouldChange = false;
};

/// The studies in a folder and below it.
QList<RegisterEntry> readRegister(const QString& folder, Progress* progress = nullptr);

} // namespace miara
