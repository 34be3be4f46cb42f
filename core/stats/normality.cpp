#include "core/stats/normality.h"

#include "core/stats/distributions.h"
#include "core/stats/summary.h"
#include "core/threads/memo.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace miara::stats {
namespace {

double polynomial(std::initializer_list<double> rising, double x) {
    return std::accumulate(std::rbegin(rising), std::rend(rising), 0.0,
                           [x](double sum, double c) { return sum * x + c; });
}

std::vector<double> shapiroCoefficients(std::size_t n) {
    if (n == 3)
        return {-std::sqrt(0.5), 0, std::sqrt(0.5)};
    std::vector<double> a = normalScores(n);
    const double squares = std::inner_product(a.begin(), a.end(), a.begin(), 0.0);
    const double u = 1 / std::sqrt(count(a));
    std::vector<double> ends{a[n - 1] / std::sqrt(squares) +
                             polynomial({0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056}, u)};
    if (n > 5)
        ends.push_back(a[n - 2] / std::sqrt(squares) +
                       polynomial({0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}, u));
    double innerScores = squares;
    double innerShare = 1;
    for (std::size_t i = 0; i < ends.size(); ++i) {
        innerScores -= 2 * square(a[i]);
        innerShare -= 2 * square(ends[i]);
    }
    for (double& value : a)
        value *= std::sqrt(innerShare / innerScores);
    for (std::size_t i = 0; i < ends.size(); ++i) {
        a[i] = -ends[i];
        a[n - 1 - i] = ends[i];
    }
    return a;
}

double shapiroProbability(double w, double n) {
    if (n == 3)
        return std::max(0.0, 6 / std::numbers::pi * (std::asin(std::sqrt(w)) - std::numbers::pi / 3));
    const double logRest = std::log1p(-w);
    if (n > 11) {
        const double mean = polynomial({-1.5861, -0.31082, -0.083751, 0.0038915}, std::log(n));
        return normalCdf((mean - logRest) / std::exp(polynomial({-0.4803, -0.082676, 0.0030302}, std::log(n))));
    }
    const double gamma = -2.273 + 0.459 * n;
    if (logRest >= gamma)
        return 0;
    const double mean = polynomial({0.544, -0.39978, 0.025054, -6.714e-4}, n);
    return normalCdf((mean + std::log(gamma - logRest)) /
                     std::exp(polynomial({1.3822, -0.77857, 0.062767, -0.0020322}, n)));
}

} // namespace

std::vector<double> normalScores(std::size_t n) {
    std::vector<double> scores(n);
    for (std::size_t i = 0; i < n / 2; ++i) {
        scores[i] = normalQuantile((static_cast<double>(i) + 0.625) / (count(scores) + 0.25));
        scores[n - 1 - i] = -scores[i];
    }
    return scores;
}

Test shapiroWilk(Values values, double alpha) {
    if (values.size() < 3)
        return notApplicable(Reason::TooFewPoints);
    if (values.size() > 5000)
        return notApplicable(Reason::TooManyPoints);
    const Summary summary = summarise(values);
    if (!(summary.sumOfSquares > 0))
        return notApplicable(Reason::NoSpread);
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    static Memo<std::size_t, std::vector<double>> known(64);
    const std::vector<double> a = known.get(sorted.size(), [&] { return shapiroCoefficients(sorted.size()); });
    const double w =
        std::min(1.0, square(std::inner_product(a.begin(), a.end(), sorted.begin(), 0.0)) / summary.sumOfSquares);
    const double p = shapiroProbability(w, summary.n);
    return {passIf(p >= alpha), Reason::None, w, missing, p};
}

} // namespace miara::stats
