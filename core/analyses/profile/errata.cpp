#include "core/analyses/profile/profile.h"

namespace miara::profile {

AnalysisErrata errata() {
    return {.changedBy = {{ErratumId::IntervalScale}}};
}

} // namespace miara::profile
