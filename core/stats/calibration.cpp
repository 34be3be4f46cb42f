#include "core/stats/calibration.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace miara::stats {
namespace {

std::vector<Level> groupByLevel(Values x, Values y) {
    std::vector<std::size_t> order(x.size());
    std::iota(order.begin(), order.end(), 0);
    if (!std::ranges::is_sorted(x))
        std::ranges::stable_sort(order, {}, [&](std::size_t i) { return x[i]; });
    std::vector<Level> levels;
    for (auto first = order.begin(); first != order.end();) {
        const auto last = std::find_if(first + 1, order.end(), [&](std::size_t i) { return x[i] != x[*first]; });
        levels.push_back({x[*first], {first, last}});
        first = last;
    }
    std::vector<double> responses;
    for (Level& level : levels) {
        responses.resize(level.points.size());
        std::ranges::transform(level.points, responses.begin(), [&](std::size_t i) { return y[i]; });
        level.responses = summarise(responses);
    }
    return levels;
}

double unscaledWeight(const Level& level, Weights weights, double lowestWeighted) {
    if (weights == Weights::None)
        return 1;
    if (weights == Weights::InverseVariance) {
        if (!(level.responses.sd > 0))
            throw NotCalculable(Reason::WeightWithoutSpread);
        return 1 / square(level.responses.sd);
    }
    const double concentration = std::max(level.concentration, lowestWeighted);
    if (concentration <= 0)
        throw NotCalculable(Reason::WeightAtZero);
    return 1 / (weights == Weights::InverseX ? concentration : square(concentration));
}

double interpolatedSd(const std::vector<Level>& levels, double concentration) {
    const auto above = std::ranges::lower_bound(levels, concentration, {}, &Level::concentration);
    if (above == levels.begin())
        return above->responses.sd;
    if (above == levels.end())
        return levels.back().responses.sd;
    const Level& below = *std::prev(above);
    return std::lerp(below.responses.sd, above->responses.sd,
                     (concentration - below.concentration) / (above->concentration - below.concentration));
}

} // namespace

double Calibration::weightAt(double concentration) const {
    const Level& top = levels.back();
    if (weights == Weights::None)
        return 1;
    if (weights == Weights::InverseVariance)
        return top.weight * square(top.responses.sd / interpolatedSd(levels, concentration));
    concentration = std::max(concentration, lowestWeighted);
    if (!(concentration > 0))
        return missing;
    const double ratio = top.concentration / concentration;
    return top.weight * (weights == Weights::InverseX ? ratio : square(ratio));
}

bool Calibration::turnsInRange() const {
    return fit.curve == Curve::Quadratic &&
           fit.slopeAt(levels.front().concentration) * fit.slopeAt(levels.back().concentration) < 0;
}

Prediction Calibration::predict(Values readings, double alpha) const {
    Prediction result{.meanReading = summarise(readings).mean};
    result.x = fit.inverse(result.meanReading);
    if (!std::isfinite(result.x))
        return {fit.curve == Curve::Quadratic ? Reason::NoSolution : Reason::ZeroSlope, result.meanReading};
    const auto inRange = [&](double at) {
        return atMost(levels.front().concentration, at) && atMost(at, levels.back().concentration);
    };
    if (turnsInRange() && inRange(-fit.coefficients[1] / fit.coefficients[2] - result.x))
        return {Reason::TurningPoint, result.meanReading};
    result.outsideRange = !inRange(result.x);
    result.weight = weightAt(result.x);
    if (fit.residual.dof < 1)
        result.reason = Reason::TooFewPoints;
    else if (fit.residual.ss == 0)
        result.reason = Reason::PerfectFit;
    else if (std::isnan(result.weight))
        result.reason = Reason::WeightAtZero;
    if (result.reason != Reason::None)
        return result;
    const double ofReadings = square(fit.residualSd) / (count(readings) * result.weight);
    result.u = std::sqrt(ofReadings + curves * fit.varianceAt(result.x)) / std::abs(fit.slopeAt(result.x));
    result.halfWidth = studentCritical(alpha, fit.residual.dof) * result.u;
    return result;
}

Calibration calibrate(Values x, Values y, Curve curve, Weights weights, double lowestWeighted) {
    Calibration result{
        {x.begin(), x.end()}, {y.begin(), y.end()}, std::vector<double>(x.size()), groupByLevel(x, y), weights,
        lowestWeighted};
    if (result.levels.empty())
        throw NotCalculable(Reason::NoData);
    if (result.levels.size() == 1)
        throw NotCalculable(Reason::OneLevel);
    if (curve == Curve::Quadratic && result.levels.size() < 3)
        throw NotCalculable(Reason::TooFewLevels);
    Sum total;
    for (Level& level : result.levels) {
        level.weight = unscaledWeight(level, weights, lowestWeighted);
        total.add(level.weight * level.responses.n);
    }
    for (Level& level : result.levels) {
        level.weight *= count(x) / total.value();
        for (const std::size_t i : level.points)
            result.w[i] = level.weight;
    }
    result.fit = fitCurve(x, y, curve, result.w);
    return result;
}

} // namespace miara::stats
