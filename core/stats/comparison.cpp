#include "core/stats/comparison.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace miara::stats {
namespace {

/// Passing-Bablok keeps every pairwise slope in memory.
constexpr std::size_t mostPassingBablokPairs = 5000;

double demingSlope(double sxx, double syy, double sxy, double ratio) {
    const double excess = ratio * syy - sxx;
    const double root = std::hypot(excess, 2 * std::sqrt(ratio) * sxy);
    return excess >= 0 ? (excess + root) / (2 * ratio * sxy) : 2 * sxy / (root - excess);
}

ComparisonLine deming(Values x, Values y, double alpha, double ratio) {
    const Summary ofX = summarise(x);
    const Summary ofY = summarise(y);
    const double n = ofX.n;
    if (n < 3)
        return {Reason::TooFewPoints};
    Sum sxy;
    for (std::size_t i = 0; i < x.size(); ++i)
        sxy.add((x[i] - ofX.mean) * (y[i] - ofY.mean));
    if (sxy.value() == 0)
        return {Reason::NoSpread};
    std::vector<double> slopes;
    std::vector<double> intercepts;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double dx = x[i] - ofX.mean;
        const double dy = y[i] - ofY.mean;
        const double share = n / (n - 1);
        slopes.push_back(demingSlope(ofX.sumOfSquares - share * dx * dx, ofY.sumOfSquares - share * dy * dy,
                                     sxy.value() - share * dx * dy, ratio));
        intercepts.push_back(ofY.mean - dy / (n - 1) - slopes.back() * (ofX.mean - dx / (n - 1)));
    }
    const auto jackknife = [&](double value, Values leftOut) {
        return withInterval(value, std::sqrt(summarise(leftOut).sumOfSquares * (n - 1) / n), n - 2, alpha);
    };
    const double slope = demingSlope(ofX.sumOfSquares, ofY.sumOfSquares, sxy.value(), ratio);
    return {Reason::None, jackknife(slope, slopes), jackknife(ofY.mean - slope * ofX.mean, intercepts)};
}

std::vector<double> pairwiseSlopes(Values x, Values y) {
    std::vector<double> slopes;
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = i + 1; j < x.size(); ++j) {
            const double dx = x[j] - x[i];
            const double dy = y[j] - y[i];
            // Identical points and slopes of −1 (in decimal, hence the margin) are left out.
            if (std::abs(dx + dy) <= 1e-12 * (std::abs(x[i]) + std::abs(y[i])))
                continue;
            slopes.push_back(dx == 0 ? std::copysign(infinite, dy) : dy / dx);
        }
    }
    std::ranges::sort(slopes);
    return slopes;
}

/// Whether Kendall's τ is above zero, as Passing and Bablok assume. Beyond their limit nobody asks.
bool rises(Values x, Values y) {
    const auto sign = [](double difference) { return difference > 0 ? 1 : difference < 0 ? -1 : 0; };
    long concordance = 0;
    for (std::size_t i = 0; i < x.size() && x.size() <= mostPassingBablokPairs; ++i)
        for (std::size_t j = i + 1; j < x.size(); ++j)
            concordance += sign(x[j] - x[i]) * sign(y[j] - y[i]);
    return concordance > 0 || x.size() > mostPassingBablokPairs;
}

/// Passing and Bablok (1983).
ComparisonLine passingBablok(Values x, Values y, double alpha) {
    if (x.size() < 3)
        return {Reason::TooFewPoints};
    if (x.size() > mostPassingBablokPairs)
        return {Reason::TooManyPoints};
    const std::vector<double> slopes = pairwiseSlopes(x, y);
    const auto shift = static_cast<double>(std::ranges::lower_bound(slopes, -1.0) - slopes.begin());
    const double total = count(slopes);
    const auto ranked = [&](double rank) {
        return rank >= 1 && rank + shift <= total ? slopes[static_cast<std::size_t>(rank + shift) - 1] : missing;
    };
    const auto interceptFor = [&](double slope) {
        if (!std::isfinite(slope))
            return missing;
        std::vector<double> each(x.size());
        for (std::size_t i = 0; i < x.size(); ++i)
            each[i] = y[i] - slope * x[i];
        return median(each);
    };
    const double slope = (ranked(std::floor((total + 1) / 2)) + ranked(std::ceil((total + 1) / 2))) / 2;
    if (!std::isfinite(slope))
        return {Reason::NoSolution};
    const double n = count(x);
    const double lowRank =
        std::round((total - normalQuantile(1 - alpha / 2) * std::sqrt(n * (n - 1) * (2 * n + 5) / 18)) / 2);
    const double low = ranked(lowRank);
    const double high = ranked(total - lowRank + 1);
    return {Reason::None,
            {slope, missing, low, high},
            {interceptFor(slope), missing, interceptFor(high), interceptFor(low)}};
}

} // namespace

MethodComparison compareMethods(Values reference, Values result, double alpha, double errorRatio) {
    if (reference.size() < 2)
        throw NotCalculable(reference.empty() ? Reason::NoData : Reason::TooFewPoints);
    std::vector<double> differences(reference.size());
    std::ranges::transform(result, reference, differences.begin(), std::minus<>());
    Summary summary = summarise(differences);
    // A constant decimal difference leaves only binary rounding as its spread.
    if (summary.sd <= 4 * std::numeric_limits<double>::epsilon() * rootMeanSquare(result))
        summary.sd = 0;
    const double error = summary.sd / std::sqrt(summary.n);
    return {summary,
            withInterval(summary.mean, error, summary.n - 1, alpha),
            studentTest(summary.mean / error, summary.n - 1, alpha),
            deming(reference, result, alpha, errorRatio),
            passingBablok(reference, result, alpha),
            rises(reference, result)};
}

MeanOverDays meanOverDays(std::span<const Summary> days, double knownSd, double knownDof) {
    const OneWayAnova anova = oneWayAnova(days);
    const double n = anova.n;
    // With one value a day, their scatter holds that of the days.
    if (!(anova.within.dof > 0))
        return {std::sqrt(anova.between.ms() / n), n - 1};
    double squares = 0;
    for (const Summary& day : days)
        squares += square(day.n);
    const double seen =
        days.size() < 2 ? 0 : (anova.between.ms() - anova.within.ms()) * anova.between.dof / (n - squares / n);
    const double between = std::max(seen, square(knownSd));
    if (!(between > 0))
        return {std::sqrt((anova.between.ss + anova.within.ss) / (n - 1) / n), n - 1};
    const double ofValues = anova.within.ms() / n;
    const double ofDays = between * squares / square(n);
    const double dof =
        seen > square(knownSd)
            ? anova.between.dof
            : square(ofValues + ofDays) / (square(ofValues) / anova.within.dof + square(ofDays) / knownDof);
    return {std::sqrt(ofValues + ofDays), dof, std::sqrt(between)};
}

Welch welch(const Summary& first, const Summary& second, double alpha) {
    const double difference = second.mean - first.mean;
    if (first.n < 2 || second.n < 2)
        return {difference, missing, notApplicable(Reason::TooFewPoints)};
    const double a = square(first.sd) / first.n;
    const double b = square(second.sd) / second.n;
    if (a + b == 0)
        return {difference, missing, notApplicable(Reason::NoSpread)};
    const double dof = square(a + b) / (square(a) / (first.n - 1) + square(b) / (second.n - 1));
    return {difference, dof, studentTest(difference / std::sqrt(a + b), dof, alpha), std::sqrt(a + b)};
}

bool youdenNominal(std::size_t factor, std::size_t run) {
    // Youden and Steiner's table; the first run is the leftmost bit.
    static constexpr std::array<unsigned, 7> design{0b11110000, 0b11001100, 0b10101010, 0b11000011,
                                                    0b10100101, 0b10011001, 0b10010110};
    return ((design[factor] >> (7 - run)) & 1U) != 0;
}

std::array<double, 7> youdenEffects(const std::array<double, 8>& results) {
    std::array<double, 7> effects{};
    for (std::size_t factor = 0; factor < effects.size(); ++factor)
        for (std::size_t run = 0; run < results.size(); ++run)
            effects[factor] += (youdenNominal(factor, run) ? 1 : -1) * (results[run] - results[0]) / 4;
    return effects;
}

} // namespace miara::stats
