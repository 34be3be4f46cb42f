#pragma once

#include "core/stats/regression.h"

namespace miara::stats {

enum class Weights { None, InverseX, InverseXSquared, InverseVariance, InverseY, InverseYSquared, Automatic };

struct Level {
    double concentration = 0;
    std::vector<std::size_t> points{};
    Summary responses{};
    double weight = 1; ///< scaled to a mean of 1 over all points
};

struct Prediction {
    Reason reason = Reason::None;
    double meanReading = missing;
    double x = missing;
    double u = missing;
    double halfWidth = missing;
    double weight = missing;
    bool outsideRange = false;
    bool readingsDisagree = false; ///< far more than the standards do, on whose scatter u rests
};

/// The concentrations whose standards are judged. The others are anchor points, which only hold the curve.
struct JudgedSpan {
    double low = -infinite;
    double high = infinite;

    [[nodiscard]] bool holds(double x) const { return x >= low && x <= high; }
};

/// What a point's own curve reads from it, and from the mean of its replicates.
struct ReadBack {
    double point = missing;
    double level = missing;
};

/// A curve fitted to every replicate, with the points in run order.
struct Calibration {
    std::vector<double> x{};
    std::vector<double> y{};
    std::vector<double> w{};
    std::vector<Level> levels{}; ///< rising
    Weights weights = Weights::None;
    double lowestWeighted = 0; ///< where above zero, lower concentrations take the weight of this one
    Fit fit{};
    double curves = 1; ///< that it is the mean of
    JudgedSpan judged{};
    std::vector<ReadBack> byOwnCurves{}; ///< of each point, in a mean of logistic curves

    /// Whether a standard there has a relative error that counts.
    [[nodiscard]] bool judges(double concentration) const {
        return concentration != 0 && judged.holds(concentration);
    }
    [[nodiscard]] double readBack(std::size_t point) const;
    [[nodiscard]] double readBack(const Level& level) const;
    /// On a logarithmic axis a standard at zero lies infinitely far away, and calibrates nothing near it.
    [[nodiscard]] double lowestCalibrated() const;
    [[nodiscard]] bool covers(double concentration) const;
    /// Whether the standards reach halfway along a logistic from both sides. If not, an asymptote and C are
    /// guesses.
    [[nodiscard]] bool showsPlateaus() const;

    /// The degrees of freedom that the fits of those curves took, beyond its own.
    [[nodiscard]] double spentDof() const { return (curves - 1) * fit.parameters; }

    /// The scaled weight that a reading at `concentration` would have.
    [[nodiscard]] double weightAt(double concentration) const;
    /// A quadratic whose vertex lies among the standards gives two concentrations for one response.
    [[nodiscard]] bool turnsInRange() const;
    /// From a mean of curves, u is that of a reading from one of them.
    [[nodiscard]] Prediction predict(Values readings, double alpha) const;
};

/// A logistic is not offered for fewer.
inline std::size_t leastLevelsOf(Curve curve) {
    return curve == Curve::Logistic5 ? 7 : curve == Curve::Logistic4 ? 4 : curve == Curve::Quadratic ? 3 : 2;
}

/// Throws NotCalculable. `Weights::Automatic` is resolved by assessLinearity, not here. 1/x has no value at zero,
/// so a blank standard can be weighted only with `lowestWeighted` given.
Calibration calibrate(Values x, Values y, Curve curve, Weights weights = Weights::None, double lowestWeighted = 0);

} // namespace miara::stats
