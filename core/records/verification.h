#pragma once

#include "core/records/approval_status.h"
#include "core/records/signing.h"
#include "core/threads/progress.h"

namespace miara {

struct Verification {
    QList<Text> faults{};
    QList<Text> statements{}; ///< what was checked, and what was not
    Text state{};             ///< of the revision in force, else of the latest
    QString fingerprint{};    ///< of that revision
    QList<Text> notices{};
    QList<Block> errata{}; ///< which affect it, and how

    [[nodiscard]] bool passed() const { return faults.isEmpty(); }
    [[nodiscard]] QList<Block> blocks() const;
};

/// Checks the chain and the signatures, and recalculates every signed figure of every revision: by the rules of the
/// Miara that signed it, which must give it again, and by today's, to tell what the errata since would change.
Verification verifyStudy(const Study& study, const Laboratory* laboratory, Progress* progress = nullptr);

} // namespace miara
