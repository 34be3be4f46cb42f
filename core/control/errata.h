#pragma once

#include "core/study/inputs.h"

namespace miara {

/// How routine results are stated: as today, unless an earlier Miara signed the study.
struct RoutineOptions {
    bool declaredEnds = true; ///< bound every result, whatever range was found
    bool correctsLoq = true;  ///< for recovery, as the results are
};

RoutineOptions routineOptions(const Inputs& inputs);

} // namespace miara
