#pragma once

#include "core/stats/outcome.h"

#include <algorithm>
#include <vector>

namespace miara::stats {

struct RangeLevel {
    double concentration = 0;
    bool meets = false;
};

struct MeasuringRange {
    double low = missing;
    double high = missing;
    bool lowIsLoq = false;
    bool highIsTopLevel = false;
};

/// Every unbroken run of the rising `levels` that meet their criteria and reach above the LOQ, which may be
/// missing.
inline std::vector<MeasuringRange> passingStretches(std::span<const RangeLevel> levels, double loq) {
    std::vector<MeasuringRange> stretches;
    for (std::size_t first = 0; first < levels.size(); ++first) {
        if (!levels[first].meets)
            continue;
        std::size_t last = first;
        while (last + 1 < levels.size() && levels[last + 1].meets)
            ++last;
        const bool lowIsLoq = loq > levels[first].concentration;
        const double low = lowIsLoq ? loq : levels[first].concentration;
        if (levels[last].concentration > low)
            stretches.push_back({low, levels[last].concentration, lowIsLoq, last + 1 == levels.size()});
        first = last;
    }
    return stretches;
}

/// The stretch that covers most of the declared range, which may be missing; else the longest.
inline MeasuringRange bestStretch(std::span<const MeasuringRange> stretches, double low, double high) {
    const auto merit = [=](const MeasuringRange& each) {
        const double covered = low < high ? std::min(high, each.high) - std::max(low, each.low) : 0;
        return std::pair(std::max(0.0, covered), each.high - each.low);
    };
    return stretches.empty() ? MeasuringRange() : std::ranges::max(stretches, {}, merit);
}

} // namespace miara::stats
