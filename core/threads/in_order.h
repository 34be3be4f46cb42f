#pragma once

#include "core/threads/job.h"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <vector>

namespace miara {

/// Calls `make(i)` for each i below `count` on all cores, and `take` with each result on this thread, in order.
/// A job makes `batchSize` results, and only a few batches are held at a time. The first exception in that order is
/// passed on.
template <class Make, class Take>
void inOrder(std::ptrdiff_t count, const Make& make, const Take& take, std::ptrdiff_t batchSize = 24) {
    if (count <= batchSize) {
        for (std::ptrdiff_t i = 0; i < count; ++i)
            take(make(i));
        return;
    }
    struct Batch {
        Batch(const Make& maker, std::ptrdiff_t first, std::ptrdiff_t end)
            : job(
                  [this, &maker, first, end] {
                      for (std::ptrdiff_t i = first; i < end; ++i)
                          results.push_back(maker(i));
                  },
                  Job::Start::WhenCoreIsFree) {}

        std::vector<decltype(make(count))> results;
        Job job;
    };
    const std::size_t mostBatches = 2 * std::min<std::size_t>(coreCount(), 8);
    std::deque<Batch> batches;
    for (std::ptrdiff_t next = 0; next < count || !batches.empty(); batches.pop_front()) {
        for (; next < count && batches.size() < mostBatches; next += batchSize)
            batches.emplace_back(make, next, std::min(count, next + batchSize));
        Batch& due = batches.front();
        // While another thread has the batch that is due, this one does the next.
        for (Batch& batch : batches)
            if (!due.job.isDone())
                batch.job.runHere();
        due.job.finish();
        for (auto& result : due.results)
            take(std::move(result));
    }
}

} // namespace miara
