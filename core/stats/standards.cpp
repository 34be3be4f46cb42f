#include "core/stats/standards.h"

#include <cmath>
#include <map>

namespace miara::stats {
namespace {

double relativeErrorOf(const Calibration& calibration, std::size_t point) {
    return calibration.fit.inverse(calibration.y[point]) / calibration.x[point] - 1;
}

/// Of the standards, also those that were excluded.
double lowestAboveZero(const Calibration& calibration, const StandardsRule& rule) {
    double lowest = infinite;
    for (const std::vector<double>* concentrations : {&calibration.x, &rule.leftOut})
        for (const double x : *concentrations)
            if (x > 0 && x < lowest)
                lowest = x;
    return lowest;
}

} // namespace

StandardsFound judgeStandards(const Calibration& calibration, const StandardsRule& rule) {
    struct Count {
        double n = 0;
        double within = 0;
    };
    std::map<double, Count> levels;
    const double lowest = lowestAboveZero(calibration, rule);
    for (const double x : rule.leftOut)
        if (x != 0 && rule.sharePercent < 100)
            ++levels[x].n;
    StandardsFound found;
    for (std::size_t i = 0; i < calibration.x.size(); ++i) {
        const double x = calibration.x[i];
        if (x == 0)
            continue;
        const double error = std::abs(100 * relativeErrorOf(calibration, i));
        found.largestError = std::fmax(found.largestError, error);
        ++levels[x].n;
        ++(atMost(error, x == lowest ? rule.lowestErrorPercent : rule.errorPercent) ? levels[x].within
                                                                                    : found.offInCurve);
    }
    for (const auto& [x, level] : levels) {
        found.n += level.n;
        found.within += level.within;
        found.levelsWithin += 2 * level.within >= level.n ? 1 : 0;
    }
    found.levels = count(levels);
    if (!atMost(rule.sharePercent * found.n, 100 * found.within))
        found.outcome = Outcome::Fail;
    else
        found.outcome = found.levels < rule.leastLevels ? Outcome::Inconclusive
                                                        : passIf(found.levelsWithin >= rule.leastLevels);
    return found;
}

double relativeStandardError(const Calibration& calibration) {
    double sum = 0;
    double dof = -calibration.fit.parameters - calibration.spentDof();
    for (std::size_t i = 0; i < calibration.x.size(); ++i)
        if (calibration.x[i] != 0) {
            sum += square(relativeErrorOf(calibration, i));
            ++dof;
        }
    return dof > 0 ? 100 * std::sqrt(sum / dof) : missing;
}

} // namespace miara::stats
