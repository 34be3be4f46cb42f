#pragma once

#include "core/stats/outcome.h"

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

/// The first unbroken run of the rising `levels` that meet their criteria and reach above the LOQ, which may be
/// missing.
inline MeasuringRange measuringRange(std::span<const RangeLevel> levels, double loq) {
    for (std::size_t first = 0; first < levels.size(); ++first) {
        if (!levels[first].meets)
            continue;
        std::size_t last = first;
        while (last + 1 < levels.size() && levels[last + 1].meets)
            ++last;
        const bool lowIsLoq = loq > levels[first].concentration;
        const double low = lowIsLoq ? loq : levels[first].concentration;
        if (levels[last].concentration > low)
            return {low, levels[last].concentration, lowIsLoq, last + 1 == levels.size()};
        first = last;
    }
    return {};
}

} // namespace miara::stats
