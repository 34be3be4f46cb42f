#include "core/stats/agreement.h"

#include "core/stats/distributions.h"

#include <cmath>

namespace miara::stats {

Agreement limitsOfAgreement(const Summary& differences, double alpha) {
    constexpr double z = 1.96;
    const double dof = differences.n - 1;
    const double sd = differences.sd * std::sqrt(1 / differences.n + square(z) / (2 * dof));
    return {withInterval(differences.mean - z * differences.sd, sd, dof, alpha),
            withInterval(differences.mean + z * differences.sd, sd, dof, alpha)};
}

} // namespace miara::stats
