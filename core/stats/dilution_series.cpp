#include "core/stats/dilution_series.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace miara::stats {
namespace {

constexpr double oneSidedTail = 0.025;

struct LogChances {
    double positive = 0;
    double negative = 0;
};

LogChances chancesOfOrganisms(double expected) {
    return {std::log(-std::expm1(-expected)), -expected};
}

LogChances chancesOnCurve(const DetectionCurve& curve, double level) {
    const double z = curve.location + curve.slope * (std::log(level) - curve.centre);
    if (!curve.isLogit)
        return chancesOfOrganisms(std::exp(z));
    const double both = std::log1p(std::exp(-std::abs(z)));
    return {std::min(z, 0.0) - both, std::min(-z, 0.0) - both};
}

/// Without the number of ways.
double logLikelihoodOf(double positive, double tested, const LogChances& chances) {
    return (positive > 0 ? positive * chances.positive : 0) +
           (positive < tested ? (tested - positive) * chances.negative : 0);
}

double rarityOf(DilutionSeries series, double value) {
    double logRatio = 0;
    for (const Trials& each : series) {
        const LogChances chances = chancesOfOrganisms(value * each.amount);
        const double mode = std::min(each.tested, std::floor(std::exp(chances.positive) * (each.tested + 1)));
        logRatio += logOfChoices(each.tested, each.positive) - logOfChoices(each.tested, mode) +
                    logLikelihoodOf(each.positive, each.tested, chances) -
                    logLikelihoodOf(mode, each.tested, chances);
    }
    return std::exp(logRatio);
}

double limitOfAllPositive(DilutionSeries series) {
    const auto excess = [&](double logValue) {
        double sum = -std::log(oneSidedTail);
        for (const Trials& each : series)
            sum += each.tested * chancesOfOrganisms(std::exp(logValue) * each.amount).positive;
        return sum;
    };
    const auto [least, most] = std::ranges::minmax(series, {}, &Trials::amount);
    return std::exp(findRoot(excess, std::log(1e-3 / most.amount), std::log(100 / least.amount)));
}

double devianceOf(const DetectionCurve& curve, DilutionSeries levels) {
    double sum = 0;
    for (const Trials& each : levels) {
        const double share = each.positive / each.tested;
        sum += logLikelihoodOf(each.positive, each.tested, {std::log(share), std::log1p(-share)}) -
               logLikelihoodOf(each.positive, each.tested, chancesOnCurve(curve, each.amount));
    }
    return std::max(0.0, 2 * sum);
}

/// Moves the centre to where the information matrix is diagonal, and gives the step of Newton's method from there.
std::pair<double, double> scoringStep(DetectionCurve& curve, DilutionSeries levels) {
    const auto weightOf = [&](const Trials& each) {
        const LogChances chances = chancesOnCurve(curve, each.amount);
        return each.tested * std::exp(chances.positive + chances.negative);
    };
    double weights = 0;
    double moment = 0;
    for (const Trials& each : levels) {
        weights += weightOf(each);
        moment += weightOf(each) * std::log(each.amount);
    }
    curve.location += curve.slope * (moment / weights - curve.centre);
    curve.centre = moment / weights;
    double squares = 0;
    double residuals = 0;
    double products = 0;
    for (const Trials& each : levels) {
        const double x = std::log(each.amount) - curve.centre;
        const double residual = each.positive - each.tested * curve.probabilityAt(each.amount);
        squares += weightOf(each) * x * x;
        residuals += residual;
        products += residual * x;
    }
    curve.locationSd = 1 / std::sqrt(weights);
    curve.slopeSd = 1 / std::sqrt(squares);
    return {residuals / weights, products / squares};
}

bool resultsOverlap(DilutionSeries levels) {
    double lowestPositive = infinite;
    double highestNegative = 0;
    for (const Trials& each : levels) {
        lowestPositive = each.positive > 0 ? std::min(lowestPositive, each.amount) : lowestPositive;
        highestNegative = each.positive < each.tested ? std::max(highestNegative, each.amount) : highestNegative;
    }
    return lowestPositive < highestNegative;
}

bool hasPartlyPositive(DilutionSeries levels) {
    return std::ranges::any_of(levels,
                               [](const Trials& each) { return each.positive > 0 && each.positive < each.tested; });
}

} // namespace

MostProbableNumber mostProbableNumber(DilutionSeries series) {
    double positive = 0;
    double whole = 0;
    double sterile = 0;
    for (const Trials& each : series) {
        positive += each.positive;
        whole += each.tested * each.amount;
        sterile += (each.tested - each.positive) * each.amount;
    }
    if (positive == 0)
        return {.high = -std::log(oneSidedTail) / whole, .rarity = 1};
    if (sterile == 0)
        return {.low = limitOfAllPositive(series), .rarity = 1};
    const auto score = [&](double logValue) {
        double sum = -sterile;
        for (const Trials& each : series)
            sum += each.positive * each.amount / std::expm1(std::exp(logValue) * each.amount);
        return sum;
    };
    // The root lies between the positive tubes over the whole amount, and over the amount that stayed sterile.
    const double value =
        std::exp(findRoot(score, std::log(positive / whole / 2), std::log(2 * positive / sterile)));
    double information = 0;
    for (const Trials& each : series)
        information += each.positive * square(each.amount) * std::exp(-value * each.amount) /
                       square(std::expm1(-value * each.amount));
    const double sd = 1 / (value * std::sqrt(information));
    return {value, sd, value * std::exp(-2 * sd), value * std::exp(2 * sd), rarityOf(series, value)};
}

double DetectionCurve::probabilityAt(double level) const {
    return std::exp(chancesOnCurve(*this, level).positive);
}

Estimate DetectionCurve::levelFor(double probability) const {
    const double link = std::log(isLogit ? probability / (1 - probability) : -std::log1p(-probability));
    const double offset = (link - location) / slope;
    const double sd = std::hypot(locationSd, offset * slopeSd) / slope;
    const double level = std::exp(centre + offset);
    return {level, sd, level * std::exp(-2 * sd), level * std::exp(2 * sd)};
}

DetectionCurve poissonCurve(DilutionSeries levels) {
    if (!hasPartlyPositive(levels))
        return {};
    const MostProbableNumber factor = mostProbableNumber(levels);
    DetectionCurve curve{
        .location = std::log(factor.value), .slope = 1, .locationSd = factor.sdOfLn, .dof = count(levels) - 1};
    curve.deviance = devianceOf(curve, levels);
    return curve;
}

DetectionCurve logitCurve(DilutionSeries levels) {
    constexpr int mostSteps = 200;
    if (!hasPartlyPositive(levels) || !resultsOverlap(levels))
        return {};
    DetectionCurve curve{.isLogit = true, .location = 0, .slope = 0, .dof = count(levels) - 2};
    for (int i = 0; i < mostSteps; ++i) {
        const auto [alongLocation, alongSlope] = scoringStep(curve, levels);
        curve.deviance = devianceOf(curve, levels);
        if (std::abs(alongLocation) + std::abs(alongSlope) < 1e-10)
            return curve.slope > 1e-9 ? curve : DetectionCurve();
        // Far from the maximum a whole step may overshoot.
        DetectionCurve next = curve;
        for (int halvings = 0; halvings < 30; ++halvings) {
            next.location = curve.location + std::ldexp(alongLocation, -halvings);
            next.slope = curve.slope + std::ldexp(alongSlope, -halvings);
            if (devianceOf(next, levels) <= curve.deviance + 1e-9)
                break;
        }
        curve = next;
    }
    return {};
}

} // namespace miara::stats
