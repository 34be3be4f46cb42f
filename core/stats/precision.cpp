#include "core/stats/precision.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace miara::stats {
namespace {

Spread spreadWithInterval(double variance, double dof, double alpha) {
    return {std::sqrt(variance), dof, std::sqrt(variance * dof / chiSquaredQuantile(1 - alpha / 2, dof)),
            std::sqrt(variance * dof / chiSquaredQuantile(alpha / 2, dof))};
}

/// A variance as a combination of the mean squares between series, between subseries and within.
class Combination {
public:
    explicit Combination(const Precision& anova) : m_rows{anova.between, anova.subseries, anova.within} {}

    [[nodiscard]] double variance(const std::array<double, 3>& factors) const {
        double sum = 0;
        for (std::size_t i = 0; i < 3; ++i)
            if (factors[i] != 0)
                sum += factors[i] * m_rows[i].ms();
        return sum;
    }

    /// Satterthwaite.
    [[nodiscard]] double dof(const std::array<double, 3>& factors) const {
        double sum = 0;
        for (std::size_t i = 0; i < 3; ++i)
            if (factors[i] != 0)
                sum += square(factors[i] * m_rows[i].ms()) / m_rows[i].dof;
        return sum > 0 ? square(variance(factors)) / sum : m_rows[2].dof;
    }

private:
    std::array<AnovaRow, 3> m_rows;
};

/// Components from expected mean squares; for unbalanced nesting the coefficients are Henderson's (method I).
void estimateComponents(Precision& result, const std::vector<Series>& series, double alpha) {
    double seriesSquares = 0;
    double cellSquares = 0;
    double cellsInSeries = 0;
    for (std::size_t i = 0; i < series.size(); ++i) {
        seriesSquares += square(result.series[i].n);
        for (const std::vector<double>& cell : series[i]) {
            cellSquares += square(count(cell));
            cellsInSeries += square(count(cell)) / result.series[i].n;
        }
    }
    const Combination combination(result);
    std::array<double, 3> total{0, 0, 1};
    const auto include = [&](const std::array<double, 3>& factors, double& sd, bool& setToZero) {
        const double variance = combination.variance(factors);
        setToZero = variance < 0;
        sd = std::sqrt(std::max(0.0, variance));
        for (std::size_t i = 0; i < 3 && variance > 0; ++i)
            total[i] += factors[i];
    };
    double carried = 0;
    if (result.nested) {
        const double size = (result.n - cellsInSeries) / result.subseries.dof;
        include({0, 1 / size, -1 / size}, result.subseriesSd, result.subseriesSetToZero);
        carried = (cellsInSeries - cellSquares / result.n) / result.between.dof / size;
    }
    if (series.size() < 2)
        return;
    const double n0 = (result.n - seriesSquares / result.n) / result.between.dof;
    result.effectiveSize = n0;
    include({1 / n0, -carried / n0, (carried - 1) / n0}, result.betweenSd, result.betweenSetToZero);
    result.intermediate = spreadWithInterval(combination.variance(total), combination.dof(total), alpha);
}

/// ISO 5725-2 7.3.3.3: where sizes differ a little, the commonest one sets the critical value.
void testSeriesVariances(Precision& result, double alpha) {
    std::vector<double> variances;
    std::map<double, int> sizes;
    for (const Summary& one : result.series) {
        if (one.n < 2)
            continue;
        variances.push_back(square(one.sd));
        ++sizes[one.n];
    }
    result.unequalSizes = sizes.size() > 1;
    const auto commonest = std::ranges::max_element(sizes, {}, [](const auto& size) { return size.second; });
    result.cochran = result.series.size() < 2 ? notApplicable(Reason::OneSeries)
                                              : cochran(variances, sizes.empty() ? 0 : commonest->first, alpha);
}

void addRounding(Precision& result, double resolution, double alpha) {
    const double least = std::isnan(result.repeatability.sd) ? result.intermediate.sd : result.repeatability.sd;
    result.roundingAdded = withRounding(least, resolution) > least;
    for (Spread* spread : {&result.repeatability, &result.intermediate})
        if (result.roundingAdded && !std::isnan(spread->sd))
            *spread = spreadWithInterval(square(spread->sd) + square(resolution) / 12, spread->dof, alpha);
}

} // namespace

double withRounding(double sd, double resolution) {
    return sd < resolution / 2 ? std::sqrt(square(sd) + square(resolution) / 12) : sd;
}

double lowerLimitOfSd(double sd, double dof, double alpha) {
    return sd * std::sqrt(dof / chiSquaredQuantile(1 - alpha / 2, dof));
}

Test bartlett(std::span<const Spread> spreads, double alpha) {
    if (spreads.size() < 2)
        return notApplicable(Reason::OneLevel);
    double dof = 0;
    double squares = 0;
    double logarithms = 0;
    double inverses = 0;
    for (const Spread& each : spreads) {
        dof += each.dof;
        squares += each.dof * square(each.sd);
        logarithms += each.dof * std::log(square(each.sd));
        inverses += 1 / each.dof;
    }
    if (squares == 0)
        return notApplicable(Reason::NoSpread);
    if (std::isinf(logarithms))
        return {Outcome::Fail, Reason::NoSpread};
    const double groups = count(spreads) - 1;
    const double statistic =
        (dof * std::log(squares / dof) - logarithms) / (1 + (inverses - 1 / dof) / (3 * groups));
    return chiSquaredTest(std::max(0.0, statistic), groups, alpha);
}

Test exceedsSigma(double sd, double dof, double sigma, double alpha) {
    const double ratio = square(sd / sigma);
    const double critical = chiSquaredQuantile(1 - alpha, dof) / dof;
    return {.outcome = passIf(atMost(ratio, critical)), .statistic = ratio, .critical = critical};
}

Precision assessPrecision(const std::vector<Series>& series, double alpha, double resolution) {
    if (series.empty())
        throw NotCalculable(Reason::NoData);
    Precision result;
    AnovaRow subseries{0, 0};
    AnovaRow error{0, 0};
    for (const Series& one : series) {
        std::vector<Summary> cells;
        for (const std::vector<double>& cell : one)
            cells.push_back(summarise(cell));
        const OneWayAnova inner = oneWayAnova(cells);
        const double squares = inner.between.ss + inner.within.ss;
        result.series.push_back(
            {inner.n, inner.mean, squares, inner.n > 1 ? std::sqrt(squares / (inner.n - 1)) : missing});
        subseries = {subseries.ss + inner.between.ss, subseries.dof + inner.between.dof};
        error = {error.ss + inner.within.ss, error.dof + inner.within.dof};
    }
    const OneWayAnova outer = oneWayAnova(result.series);
    if (outer.n < 2)
        throw NotCalculable(Reason::TooFewPoints);
    result.n = outer.n;
    result.mean = outer.mean;
    result.between = outer.between;
    result.nested = subseries.dof > 0 && error.dof > 0;
    result.within = result.nested ? error : outer.within;
    if (result.nested)
        result.subseries = subseries;
    const AnovaRow& against = result.nested ? result.subseries : result.within;
    result.seriesEffect =
        series.size() < 2 ? notApplicable(Reason::OneSeries)
                          : fisherTest(result.between.ms() / against.ms(), result.between.dof, against.dof, alpha);
    testSeriesVariances(result, alpha);
    if (result.within.dof > 0) {
        result.repeatability = spreadWithInterval(result.within.ms(), result.within.dof, alpha);
        estimateComponents(result, series, alpha);
    } else {
        // One result a series shows the intermediate precision, though not its parts.
        result.intermediate = spreadWithInterval(result.between.ms(), result.between.dof, alpha);
    }
    addRounding(result, resolution, alpha);
    return result;
}

} // namespace miara::stats
