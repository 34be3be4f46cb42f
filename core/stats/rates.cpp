#include "core/stats/rates.h"

#include "core/stats/distributions.h"

#include <cmath>

namespace miara::stats {
namespace {

constexpr double tailOfClaim = 0.05;

} // namespace

Estimate wilsonInterval(double right, double tested, double tail) {
    if (!(tested > 0))
        return {};
    const double z = normalQuantile(1 - tail);
    const double middle = right + z * z / 2;
    const double half = z * std::sqrt(right * (tested - right) / tested + z * z / 4);
    return {right / tested, missing, right == 0 ? 0 : (middle - half) / (tested + z * z),
            right == tested ? 1 : (middle + half) / (tested + z * z)};
}

Outcome judgeRate(double right, double tested, double claimed) {
    const Estimate limits = wilsonInterval(right, tested, tailOfClaim);
    return limits.low >= claimed ? Outcome::Pass : limits.high < claimed ? Outcome::Fail : Outcome::Inconclusive;
}

double moreToShowRate(double right, double tested, double claimed) {
    if (!(claimed < 1))
        return missing;
    // The limit reaches the claim where n·q − wrong = z·√(n·p·q), which is a quadratic in √n.
    const double q = 1 - claimed;
    const double spread = normalQuantile(1 - tailOfClaim) * std::sqrt(claimed * q);
    const double root = (spread + std::sqrt(spread * spread + 4 * q * (tested - right))) / (2 * q);
    return std::max(0.0, std::ceil(root * root) - tested);
}

} // namespace miara::stats
