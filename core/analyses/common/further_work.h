#pragma once

#include "core/text/text.h"

#include <functional>
#include <optional>

// The cheapest further measurements that would settle a question.
namespace miara {

/// Days like those measured so far, at every level and of every material.
struct FurtherWork {
    int precisionDays = 0;
    int truenessDays = 0;

    /// "3 more days of precision and 1 more day of trueness".
    [[nodiscard]] Text text() const;
};

/// More than this is a new study, and no advice.
inline constexpr FurtherWork mostFurtherWork{8, 8};

/// The fewest days for which `settles` holds; nothing where not even the most would do.
std::optional<FurtherWork> cheapestWork(const std::function<bool(const FurtherWork&)>& settles);

} // namespace miara
