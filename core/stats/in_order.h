#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <future>
#include <thread>
#include <vector>

namespace miara {

/// Calls `make(i)` for each i below `count` on all cores, and `take` with each result on this thread, in order.
/// Only a few runs of `runLength` results are held at a time. The first exception in that order is passed on.
template <class Make, class Take>
void inOrder(std::ptrdiff_t count, const Make& make, const Take& take, std::ptrdiff_t runLength = 24) {
    const auto makeRun = [&](std::ptrdiff_t first) {
        std::vector<decltype(make(first))> made;
        for (std::ptrdiff_t i = first; i < std::min(count, first + runLength); ++i)
            made.push_back(make(i));
        return made;
    };
    const auto policy = count > runLength ? std::launch::async : std::launch::deferred;
    const std::size_t ahead = std::clamp(std::thread::hardware_concurrency(), 1U, 8U) + 1;
    std::deque<std::future<decltype(makeRun(0))>> runs;
    for (std::ptrdiff_t next = 0; next < count || !runs.empty(); runs.pop_front()) {
        for (; next < count && runs.size() < ahead; next += runLength)
            runs.push_back(std::async(policy, makeRun, next));
        for (auto& each : runs.front().get())
            take(std::move(each));
    }
}

} // namespace miara
