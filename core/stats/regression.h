#pragma once

#include "core/stats/summary.h"

#include <array>

namespace miara::stats {

enum class Curve { Line, ThroughOrigin, Quadratic };

/// A weighted least-squares polynomial.
struct Fit {
    Curve curve = Curve::Line;
    int parameters = 2;
    std::array<double, 3> coefficients{}; ///< of 1, x and x²
    std::array<double, 3> sd{missing, missing, missing};
    std::vector<double> residuals{};          ///< √w·e
    std::vector<std::vector<double>> basis{}; ///< orthonormal columns that span the weighted design
    AnovaRow regression{};
    AnovaRow residual{};
    AnovaRow total{};
    double residualSd = missing;
    double meanX = missing;
    double meanY = missing;
    double sxx = missing; ///< about the weighted mean; about zero through the origin
    double sxy = missing;

    // The same curve in t = (x − centre)/scale, where nothing cancels.
    double centre = 0;
    double scale = 1;
    std::array<double, 3> centred{};
    std::array<std::array<double, 3>, 3> inverseNormal{};

    [[nodiscard]] double at(double x) const;
    [[nodiscard]] double slopeAt(double x) const;
    /// gᵀVg, the variance of the fitted response.
    [[nodiscard]] double varianceAt(double x) const;
    /// The concentration that gives `y`, on the calibrated branch; missing where there is none.
    [[nodiscard]] double inverse(double y) const;
};

/// Needs as many distinct x as the curve has parameters. Empty `weights` mean equal ones.
Fit fitCurve(Values x, Values y, Curve curve, Values weights = {});

/// The `residual` of that fit, for less work.
AnovaRow residualOfCurve(Values x, Values y, Curve curve, Values weights = {});

} // namespace miara::stats
