#pragma once

#include "core/records/verification.h"

// A control record goes on changing after each signature, so its data are checked against its history, which the
// signatures cover.
namespace miara {

/// Those of `integrityFaults`, or that the history does not give the data.
QList<Text> historyFaults(const Study& record);

/// Those, and a change outside Miara that the history has taken in but no manager has answered for.
QList<Text> recordFaults(const Study& record);

/// Throws Refusal on any of those.
void requireTrueToHistory(const Study& record);

/// Also works out each signed review again, from the record as it stood then.
Verification verifyRecord(const Study& record, const Laboratory* laboratory, Progress* progress = nullptr);

} // namespace miara
