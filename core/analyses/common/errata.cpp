#include "core/analyses/common/approach.h"

namespace miara {

bool limitsReachOfU(const Inputs& inputs) {
    return inputs.follows(ErratumId::ReachOfUncertainty) && inputs.keeps(uncertainty::reachOfUGuard);
}

} // namespace miara
