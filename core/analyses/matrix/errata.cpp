#include "core/analyses/matrix/matrix.h"

namespace miara::matrix {

AnalysisErrata errata() {
    return {.changedBy = {{ErratumId::IntervalScale}}};
}

} // namespace miara::matrix
