#include "core/stats/matrix_effect.h"

#include "core/stats/comparison.h"
#include "core/stats/distributions.h"
#include "core/stats/regression.h"

#include <cmath>

namespace miara::stats {

SlopeComparison compareSlopes(Values solventX, Values solventY, Values matrixX, Values matrixY, double alpha) {
    // The model with both terms of D is two separate lines that share their residual variance.
    const Fit solvent = fitCurve(solventX, solventY, Curve::Line);
    const Fit matrix = fitCurve(matrixX, matrixY, Curve::Line);
    const double slope = solvent.coefficients[1];
    const double inMatrix = matrix.coefficients[1];
    const double noise = 1e-12 * rootMeanSquare(solventY);
    if (!(std::abs(slope) * std::sqrt(solvent.sxx) > noise))
        throw NotCalculable(Reason::ZeroSlope);
    SlopeComparison found{.solventIntercept = solvent.coefficients[0],
                          .matrixIntercept = matrix.coefficients[0],
                          .dof = count(solventX) + count(matrixX) - 4};
    const double spread = std::sqrt((solvent.residual.ss + matrix.residual.ss) / found.dof);
    found.residualSd = found.dof > 0 && spread > noise ? spread : missing;
    const auto estimate = [&](double value, double weight) {
        return withInterval(value, found.residualSd * std::sqrt(weight), found.dof, alpha);
    };
    const double ratio = inMatrix / slope;
    found.solvent = estimate(slope, 1 / solvent.sxx);
    found.matrix = estimate(inMatrix, 1 / matrix.sxx);
    found.difference = estimate(inMatrix - slope, 1 / solvent.sxx + 1 / matrix.sxx);
    found.effect =
        estimate(100 * (ratio - 1), square(100 / slope) * (1 / matrix.sxx + square(ratio) / solvent.sxx));
    found.test = studentTest(found.difference.value / found.difference.sd, found.dof, alpha);
    return found;
}

Estimate ratioOfMeans(const Summary& over, const Summary& under, double alpha) {
    const double ratio = over.mean / under.mean;
    const Welch test = welch({.n = under.n, .mean = over.mean, .sd = ratio * under.sd}, over, alpha);
    return withInterval(100 * ratio, test.sd > 1e-12 * over.mean ? 100 * test.sd / under.mean : missing, test.dof,
                        alpha);
}

} // namespace miara::stats
