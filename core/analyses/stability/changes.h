#pragma once

#include "core/analyses/stability/stability.h"

// The two stages in which a series is judged: each time's change, and then how long the sample keeps.
namespace miara {

struct StorageChanges {
    std::vector<stats::Summary> results{}; ///< of each time
    std::vector<stats::Summary> bases{};   ///< that each is compared with
    double base = stats::missing;          ///< that the change is measured from; of fresh samples, the mean of all
    double allowed = stats::missing;       ///< at that base
    bool limitIsScatter = false;
    std::size_t firstJudged = 0; ///< 1 where the first time is the starting point
    double start = 0;            ///< the time from which storage counts
};

/// Why the times cannot be compared, or nothing.
Text whyNoChanges(const Inputs& inputs, const StorageSeries& series);

/// Records the trend, and each time's change with its check. Every time must have something to judge.
StorageChanges measureChanges(Evaluator& evaluator, StorageSeries& series, Findings& found);

/// Sets `keeps` and the verdict. `all` has also the times whose results are all excluded.
void judgeKeeping(const Inputs& inputs, const StorageSeries& series, const StorageChanges& changes,
                  const std::vector<StoredResults>& all, Findings& found);

} // namespace miara
