#include "core/control/errata.h"

namespace miara {

RoutineOptions routineOptions(const Inputs& inputs) {
    return {.declaredEnds = inputs.follows(ErratumId::DeclaredEnds),
            .correctsLoq = inputs.follows(ErratumId::DeclaredEnds)};
}

} // namespace miara
