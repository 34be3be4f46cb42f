#include "core/analyses/precision/precision.h"

namespace miara::precision {

AnalysisErrata errata() {
    return {.changedBy = {{ErratumId::VolumeOfAir},
                          {ErratumId::CriterionBands},
                          {ErratumId::BareLimit, {"verdict"}},
                          {ErratumId::PlausibleData, {"verdict"}}}};
}

} // namespace miara::precision
