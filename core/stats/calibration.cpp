#include "core/stats/calibration.h"

#include "core/stats/distributions.h"
#include "core/stats/hook.h"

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

/// Small, so that only a slip or a failed injection is told of.
constexpr double alphaOfReadings = 0.001;

bool followResponse(Weights weights) {
    return weights == Weights::InverseY || weights == Weights::InverseYSquared;
}

double weightOfResponse(double response, Weights weights) {
    return response > 0 ? 1 / (weights == Weights::InverseY ? response : square(response)) : missing;
}

double unscaledWeight(const Level& level, Weights weights, double lowestWeighted) {
    if (weights == Weights::None)
        return 1;
    if (followResponse(weights))
        return weightOfResponse(level.responses.mean, weights);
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

void checkLevels(const std::vector<Level>& levels, Curve curve) {
    if (levels.empty())
        throw NotCalculable(Reason::NoData);
    if (levels.size() == 1)
        throw NotCalculable(Reason::OneLevel);
    if (levels.size() < leastLevelsOf(curve))
        throw NotCalculable(isLogistic(curve) ? Reason::TooFewForLogistic : Reason::TooFewLevels);
    const double lowest = levels.front().concentration;
    if ((isLogistic(curve) && lowest < 0) || (curve == Curve::Logarithmic && lowest <= 0))
        throw NotCalculable(Reason::NoLogarithm);
    if (const std::optional<Hook> hook = isLogistic(curve) ? hookAmong(levels) : std::nullopt;
        hook && hook->certain)
        throw TurnsBack(*hook);
}

/// Scales the levels' weights to a mean of 1, and fits the curve with them.
void fitWithWeights(Calibration& result, Curve curve) {
    Sum total;
    for (const Level& level : result.levels)
        total.add(level.weight * level.responses.n);
    if (followResponse(result.weights) && !std::isfinite(total.value()))
        throw NotCalculable(Reason::WeightAtResponse);
    for (Level& level : result.levels) {
        level.weight *= count(result.x) / total.value();
        for (const std::size_t i : level.points)
            result.w[i] = level.weight;
    }
    if (!isLogistic(curve)) {
        result.fit = fitCurve(result.x, result.y, curve, result.w);
        return;
    }
    std::vector<double> x;
    std::vector<double> means;
    std::vector<double> weights;
    for (const Level& level : result.levels) {
        x.push_back(level.concentration);
        means.push_back(level.responses.mean);
        weights.push_back(level.weight * level.responses.n);
    }
    const Logistic* before = isLogistic(result.fit.curve) ? &result.fit.logistic : nullptr;
    result.fit = fitOfLogistic(fitLogistic(x, means, weights, curve == Curve::Logistic5, before), result.x,
                               result.y, curve, result.w);
}

/// Weights from the measured responses would favour those that happen to be low, so they come from the fitted ones.
void iterateWeights(Calibration& result) {
    constexpr int plainRounds = 20;
    for (int round = 0; round < 10 * plainRounds; ++round) {
        std::vector<double> ratios;
        for (const Level& level : result.levels)
            ratios.push_back(weightOfResponse(result.fit.at(level.concentration), result.weights) / level.weight);
        if (std::ranges::any_of(ratios, [](double ratio) { return !std::isfinite(ratio); }))
            throw NotCalculable(Reason::WeightAtResponse);
        const auto [least, most] = std::ranges::minmax(ratios);
        if (most / least - 1 < (round < 2 * plainRounds ? 1e-10 : 1e-7))
            return;
        // Half steps calm weights that swing to and fro.
        for (std::size_t i = 0; i < ratios.size(); ++i)
            result.levels[i].weight *= round < plainRounds ? ratios[i] : std::sqrt(ratios[i]);
        fitWithWeights(result, result.fit.curve);
    }
    throw NotCalculable(Reason::NoConvergence);
}

Reason whyNoConcentration(const Fit& fit) {
    if (isLogistic(fit.curve))
        return Reason::BeyondAsymptote;
    if (fit.curve == Curve::Logarithmic && !std::isnan(fit.inverse(fit.meanY)))
        return Reason::OutOfRange;
    return fit.curve == Curve::Quadratic ? Reason::NoSolution : Reason::ZeroSlope;
}

} // namespace

double Calibration::readBack(std::size_t point) const {
    return byOwnCurves.empty() ? fit.inverse(y[point]) : byOwnCurves[point].point;
}

double Calibration::readBack(const Level& level) const {
    if (byOwnCurves.empty())
        return fit.inverse(level.responses.mean);
    double sum = 0;
    for (const std::size_t point : level.points)
        sum += byOwnCurves[point].level;
    return sum / level.responses.n;
}

double Calibration::lowestCalibrated() const {
    return levels[isInLogX(fit.curve) && levels.front().concentration == 0 ? 1 : 0].concentration;
}

bool Calibration::covers(double concentration) const {
    // A standard's own response must not read as outside through the rounding of a logarithm.
    const double slack = isInLogX(fit.curve) ? 1 + 1e-6 : 1;
    return atMost(lowestCalibrated(), concentration * slack) &&
           atMost(concentration, levels.back().concentration * slack) && judged.holds(concentration);
}

bool Calibration::showsPlateaus() const {
    return fit.logistic.shareAt(levels.front().concentration) < 0.5 &&
           fit.logistic.shareAt(levels.back().concentration) > 0.5;
}

double Calibration::weightAt(double concentration) const {
    const Level& top = levels.back();
    if (weights == Weights::None)
        return 1;
    if (followResponse(weights))
        return top.weight * weightOfResponse(fit.at(concentration), weights) /
               weightOfResponse(fit.at(top.concentration), weights);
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
    const Summary sample = summarise(readings);
    Prediction result{.meanReading = sample.mean};
    // Their mean may have a concentration all the same.
    if (isLogistic(fit.curve) &&
        std::ranges::any_of(readings, [&](double y) { return std::isnan(fit.inverse(y)); }))
        return {Reason::BeyondAsymptote, result.meanReading};
    result.x = fit.inverse(result.meanReading);
    if (!std::isfinite(result.x))
        return {whyNoConcentration(fit), result.meanReading};
    if (turnsInRange() && covers(-fit.coefficients[1] / fit.coefficients[2] - result.x))
        return {Reason::TurningPoint, result.meanReading};
    result.outsideRange = !covers(result.x);
    result.weight = weightAt(result.x);
    if (fit.residual.dof < 1)
        result.reason = Reason::TooFewPoints;
    else if (fit.residual.ss == 0)
        result.reason = Reason::PerfectFit;
    else if (std::isnan(result.weight))
        result.reason = followResponse(weights) ? Reason::WeightAtResponse : Reason::WeightAtZero;
    if (result.reason != Reason::None)
        return result;
    result.readingsDisagree = sample.n > 1 && result.weight * square(sample.sd / fit.residualSd) >
                                                  fisherCritical(alphaOfReadings, sample.n - 1, fit.residual.dof);
    const double ofReadings = square(fit.residualSd) / (count(readings) * result.weight);
    result.u = std::sqrt(ofReadings + curves * fit.varianceAt(result.x)) / std::abs(fit.slopeAt(result.x));
    result.halfWidth = studentCritical(alpha, fit.residual.dof) * result.u;
    return result;
}

Calibration calibrate(Values x, Values y, Curve curve, Weights weights, double lowestWeighted) {
    Calibration result{
        {x.begin(), x.end()}, {y.begin(), y.end()}, std::vector<double>(x.size()), groupByLevel(x, y), weights,
        lowestWeighted};
    checkLevels(result.levels, curve);
    for (Level& level : result.levels)
        level.weight = unscaledWeight(level, weights, lowestWeighted);
    fitWithWeights(result, curve);
    if (followResponse(weights))
        iterateWeights(result);
    return result;
}

} // namespace miara::stats
