#pragma once

#include "core/stats/outcome.h"

// Tests that are positive or negative, made at several amounts of a sample.
namespace miara::stats {

/// The tubes or test portions of one amount, or of one level.
struct Trials {
    double amount = 0;
    double tested = 0;
    double positive = 0;
};

using DilutionSeries = std::span<const Trials>;

/// By Jarvis, Wilrich and Wilrich (2010), per unit of the amounts. Where all tubes are alike there is no value, and
/// only one end of the interval: the one-sided limit at 97.5 %.
struct MostProbableNumber {
    double value = missing;
    double sdOfLn = missing;
    double low = missing;
    double high = missing;
    double rarity = missing; ///< the pattern's likelihood over that of the likeliest pattern
};

/// Under this rarity the test is to be repeated.
inline constexpr double leastRarity = 1e-4;

/// Every amount must be above zero.
MostProbableNumber mostProbableNumber(DilutionSeries series);

/// The probability of detection as a function of the level. Empty where the results do not determine it.
struct DetectionCurve {
    bool isLogit = false;
    double location = missing; ///< ln F; or of the logit, its value at `centre`
    double slope = missing;    ///< in ln x
    double centre = 0;         ///< the ln x at which location and slope are uncorrelated
    double locationSd = missing;
    double slopeSd = 0;
    double deviance = missing;
    double dof = 0;

    [[nodiscard]] bool exists() const { return slope > 0; }
    [[nodiscard]] double probabilityAt(double level) const;
    /// The level that is detected with that probability. Its sd is that of the logarithm, and its interval is ± 2
    /// of those.
    [[nodiscard]] Estimate levelFor(double probability) const;
};

/// POD = 1 − exp(−F·x), for organisms and DNA copies. It takes a level that is partly positive.
DetectionCurve poissonCurve(DilutionSeries levels);

/// logit POD = a + b·ln x. It takes a negative result at a higher level than a positive one: else the likelihood
/// has no maximum.
DetectionCurve logitCurve(DilutionSeries levels);

} // namespace miara::stats
