#pragma once

#include "core/control/review.h"

namespace miara {

/// What the first `entries` of a record's history, and the days without runs, say against a review.
QList<Text> reservationsOfHistory(const Review& review, const Study& record, qsizetype entries);

} // namespace miara
