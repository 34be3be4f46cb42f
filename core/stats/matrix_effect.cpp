#include "core/stats/matrix_effect.h"

#include "core/stats/comparison.h"
#include "core/stats/distributions.h"
#include "core/stats/regression.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace miara::stats {
namespace {

/// Standards that were weighed apart are the same level within this factor.
constexpr double weighedAlike = 1.1;

/// The responses for one unit of concentration, less the blank's, at each concentration above zero.
std::map<double, Summary> sensitivitiesByLevel(Values x, Values y) {
    std::map<double, std::vector<double>> responses;
    for (std::size_t i = 0; i < x.size(); ++i)
        responses[x[i]].push_back(y[i]);
    const double blank = responses.contains(0) ? summarise(responses[0]).mean : 0;
    std::map<double, Summary> levels;
    for (auto& [concentration, values] : responses) {
        if (!(concentration > 0))
            continue;
        for (double& value : values)
            value = (value - blank) / concentration;
        levels[concentration] = summarise(values);
    }
    return levels;
}

/// Of the mean at concentration 0, which every level loses; zero where no replicates show it.
double varianceOfBlank(Values x, Values y) {
    std::vector<double> blanks;
    for (std::size_t i = 0; i < x.size(); ++i)
        if (x[i] == 0)
            blanks.push_back(y[i]);
    return blanks.size() < 2 ? 0 : square(summarise(blanks).sd) / count(blanks);
}

/// Of the replicates about their levels' means, as a share of those.
struct RelativeScatter {
    double squares = 0;
    double dof = 0;

    void add(const Summary& level) {
        if (level.mean > 0) {
            squares += level.sumOfSquares / square(level.mean);
            dof += level.n - 1;
        }
    }
    /// Of that level's mean. Low levels often scatter more, so its own counts where that is larger.
    [[nodiscard]] double varianceOf(const Summary& level) const {
        return std::fmax(squares / dof * square(level.mean), square(level.sd)) / level.n;
    }
};

/// Without replicates, from how the other levels scatter: about their line in log x where they are enough for one.
double marginByOthers(const std::vector<EffectAtLevel>& levels, std::size_t own, double alpha) {
    std::vector<double> x;
    std::vector<double> effects;
    for (std::size_t i = 0; i < levels.size(); ++i)
        if (i != own) {
            x.push_back(std::log(levels[i].concentration));
            effects.push_back(levels[i].effect);
        }
    if (effects.size() >= 4)
        return studentCritical(alpha, count(effects) - 2) * fitCurve(x, effects, Curve::Line).residualSd;
    return effects.size() < 2 ? missing : studentCritical(alpha, count(effects) - 1) * summarise(effects).sd;
}

} // namespace

EffectByLevel compareLevels(Values solventX, Values solventY, Values matrixX, Values matrixY, double alpha) {
    const std::map<double, Summary> solvent = sensitivitiesByLevel(solventX, solventY);
    const std::map<double, Summary> matrix = sensitivitiesByLevel(matrixX, matrixY);
    RelativeScatter scatter;
    for (const auto& medium : {solvent, matrix})
        for (const auto& [concentration, level] : medium)
            scatter.add(level);
    const bool replicated = scatter.dof >= 2 && scatter.squares > 1e-24;
    const double matrixBlank = varianceOfBlank(matrixX, matrixY);
    const double solventBlank = varianceOfBlank(solventX, solventY);
    EffectByLevel found;
    std::vector<double> effects;
    for (const auto& [concentration, level] : matrix) {
        const auto apart = [x = concentration](const auto& each) { return factorApart(each.first, x); };
        const auto fellow = std::ranges::min_element(solvent, {}, apart);
        if (fellow == solvent.end() || !atMost(apart(*fellow), weighedAlike) || !(fellow->second.mean > 0))
            continue;
        const Summary& neat = fellow->second;
        const double ratio = level.mean / neat.mean;
        const double ofMatrix = scatter.varianceOf(level) + matrixBlank / square(concentration);
        const double ofSolvent = scatter.varianceOf(neat) + solventBlank / square(fellow->first);
        const double sd = std::sqrt(ofMatrix + square(ratio) * ofSolvent) / neat.mean;
        effects.push_back(100 * (ratio - 1));
        found.levels.push_back(
            {concentration, effects.back(), replicated ? 100 * studentCritical(alpha, scatter.dof) * sd : missing});
    }
    for (std::size_t i = 0; i < found.levels.size() && !replicated; ++i)
        found.levels[i].margin = marginByOthers(found.levels, i, alpha);
    if (const Summary all = summarise(effects); all.n >= 3)
        found.mean = withInterval(all.mean, all.sd > 1e-10 ? all.sd / std::sqrt(all.n) : missing, all.n - 1, alpha);
    return found;
}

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
