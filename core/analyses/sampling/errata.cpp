#include "core/analyses/sampling/sampling.h"

namespace miara::sampling {

AnalysisErrata errata() {
    return {.changedBy = {{ErratumId::IntervalScale, {"verdict", "factor", "expanded*", "*.expanded.*"}}}};
}

} // namespace miara::sampling
