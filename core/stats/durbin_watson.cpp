#include "core/stats/durbin_watson.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <complex>
#include <map>
#include <numbers>
#include <numeric>

// d = eᵀAe/eᵀe, where A has the eigenvalues 2(1 − cos(πj/n)) and cosines for eigenvectors. In that basis the
// characteristic function of Imhof's integral is a product times a p×p determinant, so no eigenproblem is solved.
namespace miara::stats {
namespace {

constexpr std::size_t longestExactSeries = 500;
using Columns = std::vector<std::vector<double>>;
using Complex = std::complex<double>;

std::vector<double> differenceEigenvalues(std::size_t n) {
    std::vector<double> values(n);
    for (std::size_t j = 0; j < n; ++j)
        values[j] = 2 - 2 * std::cos(std::numbers::pi * static_cast<double>(j) / count(values));
    return values;
}

Columns inCosineBasis(const Columns& basis) {
    const std::size_t n = basis.front().size();
    std::vector<double> cosines(4 * n);
    for (std::size_t i = 0; i < cosines.size(); ++i)
        cosines[i] = std::cos(2 * std::numbers::pi * static_cast<double>(i) / count(cosines));
    Columns result(basis.size(), std::vector<double>(n));
    for (std::size_t k = 0; k < basis.size(); ++k) {
        for (std::size_t j = 0; j < n; ++j) {
            double sum = 0;
            for (std::size_t i = 0, angle = j; i < n; ++i) {
                sum += basis[k][i] * cosines[angle];
                angle += 2 * j;
                if (angle >= 4 * n)
                    angle -= 4 * n;
            }
            result[k][j] = sum * std::sqrt((j == 0 ? 1 : 2) / static_cast<double>(n));
        }
    }
    return result;
}

/// A product of factors with positive real parts, whose square root follows the angle through whole turns.
class WindingProduct {
public:
    void multiply(double real, double imaginary) {
        const Complex next(m_value.real() * real - m_value.imag() * imaginary,
                           m_value.real() * imaginary + m_value.imag() * real);
        if (std::signbit(next.imag()) != std::signbit(m_value.imag()) &&
            std::signbit(imaginary) == std::signbit(m_value.imag()))
            m_flipped = !m_flipped;
        m_value = next;
    }
    [[nodiscard]] Complex inverseRoot() const { return (m_flipped ? -1.0 : 1.0) / std::sqrt(m_value); }

private:
    Complex m_value{1, 0};
    bool m_flipped = false;
};

/// E[exp(iuQ/2)] for Q = Σ weightⱼ·zⱼ², with z restricted to the complement of the `removed` columns.
Complex characteristic(Values weights, const Columns& removed, double u) {
    WindingProduct determinant;
    const std::size_t p = removed.size();
    std::array<std::array<Complex, 3>, 3> gram{};
    for (std::size_t j = 0; j < weights.size(); ++j) {
        const double angle = u * weights[j];
        determinant.multiply(1, -angle);
        const Complex inverse = Complex(1, angle) * (1 / (1 + angle * angle));
        for (std::size_t a = 0; a < p; ++a)
            for (std::size_t b = a; b < p; ++b)
                gram[a][b] += inverse * (removed[a][j] * removed[b][j]);
    }
    for (std::size_t a = 0; a < p; ++a) {
        determinant.multiply(gram[a][a].real(), gram[a][a].imag());
        for (std::size_t b = a + 1; b < p; ++b)
            for (std::size_t c = b; c < p; ++c)
                gram[b][c] -= gram[a][b] * gram[a][c] / gram[a][a];
    }
    return determinant.inverseRoot();
}

/// P(D ≤ d) by Imhof (1961). With u ∝ sinh t the integrand is smooth and dies fast, so the midpoint rule is exact
/// to about 1e-10.
double imhof(Values eigenvalues, const Columns& removed, double d) {
    std::vector<double> weights(eigenvalues.begin(), eigenvalues.end());
    for (double& weight : weights)
        weight -= d;
    const double unit = 3 * std::sqrt(2 / count(weights)) / rootMeanSquare(weights);
    // Few terms make heavy tails, and many allow a d far from its mean: both need the finer step.
    const double step = weights.size() >= 20 && weights.size() <= 100 ? 0.08 : 0.04;
    double integral = 0;
    for (int node = 0; node < 1500; ++node) {
        const double t = (node + 0.5) * step;
        const Complex phi = characteristic(weights, removed, unit * std::sinh(t));
        if (!(std::norm(phi) > 1e-24))
            break;
        integral += step * phi.imag() / std::tanh(t);
    }
    return std::clamp(0.5 - integral / std::numbers::pi, 0.0, 1.0);
}

/// The standard deviation of d from the sums of its m eigenvalues and their squares (Durbin and Watson 1950).
double spreadOfD(double sum, double squares, double m) {
    return std::sqrt(2 * (squares - sum * sum / m) / (m * (m + 2)));
}

double criticalD(Values eigenvalues, double alpha, bool approximate) {
    if (!approximate)
        return findRoot([&](double d) { return imhof(eigenvalues, {}, d) - alpha; }, eigenvalues.front(),
                        eigenvalues.back());
    const double m = count(eigenvalues);
    const double mean = summarise(eigenvalues).mean;
    return mean + normalQuantile(alpha) * spreadOfD(m * mean, m * square(rootMeanSquare(eigenvalues)), m);
}

std::pair<double, double> durbinWatsonBounds(std::size_t n, const Fit& fit, double alpha) {
    thread_local std::map<std::tuple<std::size_t, int, double>, std::pair<double, double>> known;
    const auto [entry, isNew] = known.try_emplace({n, fit.parameters, alpha});
    if (isNew) {
        const std::vector<double> all = differenceEigenvalues(n);
        const std::size_t m = n - static_cast<std::size_t>(fit.parameters);
        // Without an intercept the zero eigenvalue stays in, which lowers d_L (Farebrother 1980).
        const std::size_t first = fit.curve == Curve::ThroughOrigin ? 0 : 1;
        entry->second = {criticalD(Values(all).subspan(first, m), alpha, n > longestExactSeries),
                         criticalD(Values(all).last(m), alpha, n > longestExactSeries)};
    }
    return entry->second;
}

double approximateProbability(const Columns& basis, double d) {
    const std::size_t n = basis.front().size();
    double trace = 2 * (static_cast<double>(n) - 1);
    double traceOfSquare = 6 * static_cast<double>(n) - 8;
    for (const std::vector<double>& column : basis) {
        std::vector<double> image(n);
        for (std::size_t i = 0; i < n; ++i)
            image[i] = (i > 0 ? column[i] - column[i - 1] : 0) + (i + 1 < n ? column[i] - column[i + 1] : 0);
        const auto along = [&](const std::vector<double>& other) {
            return std::inner_product(other.begin(), other.end(), image.begin(), 0.0);
        };
        trace -= along(column);
        traceOfSquare -= 2 * along(image);
        for (const std::vector<double>& other : basis)
            traceOfSquare += square(along(other));
    }
    const auto m = static_cast<double>(n - basis.size());
    return normalCdf((d - trace / m) / spreadOfD(trace, traceOfSquare, m));
}

} // namespace

DurbinWatson durbinWatson(const Fit& fit, double alpha) {
    if (fit.residual.dof < 2)
        return {notApplicable(Reason::TooFewPoints)};
    if (fit.residual.ss == 0)
        return {notApplicable(Reason::PerfectFit)};
    const std::size_t n = fit.residuals.size();
    Sum differences;
    for (std::size_t i = 1; i < n; ++i)
        differences.add(square(fit.residuals[i] - fit.residuals[i - 1]));
    const double d = differences.value() / fit.residual.ss;
    const bool approximate = n > longestExactSeries;
    const double p = approximate ? approximateProbability(fit.basis, d)
                                 : imhof(differenceEigenvalues(n), inCosineBasis(fit.basis), d);
    const auto [lower, upper] = durbinWatsonBounds(n, fit, alpha);
    const double folded = std::min(d, 4 - d);
    const Outcome outcome = folded < lower ? Outcome::Fail : folded > upper ? Outcome::Pass : Outcome::Inconclusive;
    return {{outcome, Reason::None, d, upper, p}, lower, upper, approximate};
}

} // namespace miara::stats
