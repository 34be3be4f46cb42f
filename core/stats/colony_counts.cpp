#include "core/stats/colony_counts.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace miara::stats {

ColonyCount countOfPlates(std::span<const Plate> plates) {
    ColonyCount all;
    for (const Plate& plate : plates) {
        all.colonies += plate.colonies;
        all.amount += plate.amount;
        all.tested += plate.tested;
        all.confirmed += plate.confirmed;
    }
    // The likelihood-ratio test of proportionality, G².
    double g = 0;
    for (const Plate& plate : plates)
        if (plate.colonies > 0)
            g += 2 * plate.colonies * std::log(plate.colonies / plate.amount * all.amount / all.colonies);
    if (plates.size() > 1 && g > 0)
        all.agreement = chiSquaredTest(g, count(plates) - 1, 0.05).p;
    return all;
}

double poissonUncertainty(double colonies) {
    return std::numbers::log10e / std::sqrt(std::max(1.0, colonies));
}

double confirmationUncertainty(double confirmed, double tested) {
    if (!(tested > 0))
        return 0;
    const double c = std::max(1.0, confirmed);
    return std::numbers::log10e * tested / ((tested + 1) * c) *
           std::sqrt((c + 0.5) * (tested - c + 0.5) / (tested + 2));
}

double CountUncertainty::combined(double ofDistribution, double ofConfirmation) const {
    return std::sqrt(square(technical) + square(matrix) + square(ofDistribution) + square(ofConfirmation));
}

double CountUncertainty::coverage(double combinedUncertainty) const {
    if (!(unreduced > 0 && combinedUncertainty > 0))
        return 2;
    const double effective = std::floor(dof * std::pow(combinedUncertainty / unreduced, 4) + 1e-9);
    return std::clamp(studentCritical(0.05, std::clamp(effective, 1.0, 1000.0)), 2.0, 3.0);
}

double CountUncertainty::expanded(double ofDistribution, double ofConfirmation) const {
    const double u = combined(ofDistribution, ofConfirmation);
    return coverage(u) * u;
}

} // namespace miara::stats
