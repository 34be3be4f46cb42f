#include "core/stats/durbin_watson.h"

#include "core/stats/distributions.h"
#include "core/threads/memo.h"

#include <algorithm>
#include <bit>
#include <complex>
#include <cstdint>
#include <memory>
#include <numbers>
#include <numeric>
#include <tuple>

// d = eᵀAe/eᵀe, where A has the eigenvalues 2(1 − cos(πj/n)) and cosines for eigenvectors. In that basis the
// characteristic function of Imhof's integral is a product times a p×p determinant, so no eigenproblem is solved.
namespace miara::stats {
namespace {

constexpr std::size_t longestExactSeries = 500;
/// Those of the five-parameter logistic.
constexpr std::size_t mostParameters = 5;
constexpr std::size_t mostCells = mostParameters * (mostParameters + 1) / 2;
using Columns = std::vector<std::vector<double>>;
using Complex = std::complex<double>;

std::vector<double> differenceEigenvalues(std::size_t n) {
    std::vector<double> values(n);
    for (std::size_t j = 0; j < n; ++j)
        values[j] = 2 - 2 * std::cos(std::numbers::pi * static_cast<double>(j) / count(values));
    return values;
}

/// The eigenvalues and eigenvectors of A.
struct Spectrum {
    std::vector<double> eigenvalues{};
    std::vector<double> cosines{}; ///< at i·n + j, element i of eigenvector j, unscaled
    std::vector<double> scales{};  ///< what gives each eigenvector unit length
};

Spectrum spectrumOf(std::size_t n) {
    std::vector<double> turn(4 * n);
    for (std::size_t i = 0; i < turn.size(); ++i)
        turn[i] = std::cos(2 * std::numbers::pi * static_cast<double>(i) / count(turn));
    Spectrum spectrum{differenceEigenvalues(n), std::vector<double>(n * n), std::vector<double>(n)};
    for (std::size_t i = 0; i < n; ++i) {
        spectrum.scales[i] = std::sqrt((i == 0 ? 1 : 2) / static_cast<double>(n));
        for (std::size_t j = 0, angle = 0; j < n; ++j) {
            spectrum.cosines[i * n + j] = turn[angle];
            angle += 2 * i + 1;
            if (angle >= 4 * n)
                angle -= 4 * n;
        }
    }
    return spectrum;
}

void project(Values column, const Spectrum& spectrum, std::span<double> sums) {
    const std::size_t n = column.size();
    for (std::size_t i = 0; i < n; ++i) {
        const double element = column[i];
        for (std::size_t j = 0; j < n; ++j)
            sums[j] += element * spectrum.cosines[i * n + j];
    }
    for (std::size_t j = 0; j < n; ++j)
        sums[j] *= spectrum.scales[j];
}

Columns inCosineBasis(const Columns& basis, const Spectrum& spectrum) {
    Columns result;
    result.reserve(basis.size());
    for (const std::vector<double>& column : basis)
        project(column, spectrum, result.emplace_back(column.size()));
    return result;
}

/// A product of factors with positive real parts, whose square root follows the angle through whole turns.
struct WindingProduct {
    double real = 1;
    double imaginary = 0;
    std::int64_t flipped = 0; ///< negative after an odd number of turns

    void multiply(double byReal, double byImaginary) {
        const auto sign = [](double value) { return std::bit_cast<std::int64_t>(value); };
        const double next = real * byImaginary + imaginary * byReal;
        // The product changes half-plane while turning away from the positive axis.
        flipped ^= (sign(next) ^ sign(imaginary)) & ~(sign(byImaginary) ^ sign(imaginary));
        real = real * byReal - imaginary * byImaginary;
        imaginary = next;
    }
    [[nodiscard]] Complex inverseRoot() const {
        return (flipped < 0 ? -1.0 : 1.0) / std::sqrt(Complex(real, imaginary));
    }
};

/// Nodes of the integral are taken this many at a time, so that the compiler can use vector instructions.
constexpr std::size_t lanes = 8;
template <class Number>
using Lanes = std::array<Number, lanes>;

/// What the characteristic function needs of every term, at each of several arguments.
struct Terms {
    Lanes<double> real{}; ///< with the next two, a WindingProduct
    Lanes<double> imaginary{};
    Lanes<std::int64_t> flipped{};
    std::array<Lanes<double>, mostCells> gramReal{}; ///< the upper triangle, by rows
    std::array<Lanes<double>, mostCells> gramImaginary{};
};

template <std::size_t Removed>
Terms gatherTerms(Values weights, const Columns& removed, const Lanes<double>& u) {
    Terms terms;
    terms.real.fill(1);
    for (std::size_t j = 0; j < weights.size(); ++j) {
        std::array<double, Removed*(Removed + 1) / 2> products{};
        for (std::size_t a = 0, cell = 0; a != Removed; ++a)
            for (std::size_t b = a; b < Removed; ++b)
                products[cell++] = removed[a][j] * removed[b][j];
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const double angle = u[lane] * weights[j];
            WindingProduct product{terms.real[lane], terms.imaginary[lane], terms.flipped[lane]};
            product.multiply(1, -angle);
            terms.real[lane] = product.real;
            terms.imaginary[lane] = product.imaginary;
            terms.flipped[lane] = product.flipped;
            const double inverse = 1 / (1 + angle * angle);
            for (std::size_t cell = 0; cell < products.size(); ++cell) {
                terms.gramReal[cell][lane] += inverse * products[cell];
                terms.gramImaginary[cell][lane] += angle * inverse * products[cell];
            }
        }
    }
    return terms;
}

Terms termsAt(Values weights, const Columns& removed, const Lanes<double>& u) {
    switch (removed.size()) {
    case 0: return gatherTerms<0>(weights, removed, u);
    case 1: return gatherTerms<1>(weights, removed, u);
    case 2: return gatherTerms<2>(weights, removed, u);
    case 3: return gatherTerms<3>(weights, removed, u);
    case 4: return gatherTerms<4>(weights, removed, u);
    default: return gatherTerms<mostParameters>(weights, removed, u);
    }
}

/// E[exp(iuQ/2)] for Q = Σ weightⱼ·zⱼ², with z restricted to the complement of the p removed columns.
Complex characteristic(const Terms& terms, std::size_t lane, std::size_t p) {
    WindingProduct determinant{terms.real[lane], terms.imaginary[lane], terms.flipped[lane]};
    std::array<std::array<Complex, mostParameters>, mostParameters> gram{};
    for (std::size_t a = 0, cell = 0; a < p; ++a)
        for (std::size_t b = a; b < p; ++b, ++cell)
            gram[a][b] = {terms.gramReal[cell][lane], terms.gramImaginary[cell][lane]};
    for (std::size_t a = 0; a < p; ++a) {
        determinant.multiply(gram[a][a].real(), gram[a][a].imag());
        for (std::size_t b = a + 1; b < p; ++b)
            for (std::size_t c = b; c < p; ++c)
                gram[b][c] -= gram[a][b] * gram[a][c] / gram[a][a];
    }
    return determinant.inverseRoot();
}

/// The nodes of the midpoint rule in t.
struct Midpoints {
    static constexpr std::size_t most = 1500;
    double step;
    std::array<double, most + lanes> sinh{};
    std::array<double, most + lanes> tanh{};

    explicit Midpoints(double spacing) : step(spacing) {
        for (std::size_t node = 0; node < most; ++node) {
            const double t = (static_cast<double>(node) + 0.5) * step;
            sinh[node] = std::sinh(t);
            tanh[node] = std::tanh(t);
        }
    }
};

/// P(D ≤ d) by Imhof (1961). With u ∝ sinh t the integrand is smooth and dies fast, so the midpoint rule is exact
/// to about 1e-10.
double imhof(Values eigenvalues, const Columns& removed, double d) {
    std::vector<double> weights(eigenvalues.begin(), eigenvalues.end());
    for (double& weight : weights)
        weight -= d;
    const double unit = 3 * std::sqrt(2 / count(weights)) / rootMeanSquare(weights);
    static const Midpoints coarse(0.08);
    static const Midpoints fine(0.04);
    // Few terms make heavy tails, and many allow a d far from its mean: both need the finer step.
    const Midpoints& nodes = weights.size() >= 20 && weights.size() <= 100 ? coarse : fine;
    double integral = 0;
    Terms terms;
    for (std::size_t node = 0; node < Midpoints::most; ++node) {
        if (node % lanes == 0) {
            Lanes<double> u{};
            for (std::size_t lane = 0; lane < lanes; ++lane)
                u[lane] = unit * nodes.sinh[node + lane];
            terms = termsAt(weights, removed, u);
        }
        const Complex phi = characteristic(terms, node % lanes, removed.size());
        if (!(std::norm(phi) > 1e-24))
            break;
        integral += nodes.step * phi.imag() / nodes.tanh[node];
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
    static Memo<std::tuple<std::size_t, int, double>, std::pair<double, double>> known(10'000);
    return known.get({n, fit.parameters, alpha}, [&] {
        const std::vector<double> all = differenceEigenvalues(n);
        const std::size_t m = n - static_cast<std::size_t>(fit.parameters);
        // Without an intercept the zero eigenvalue stays in, which lowers d_L (Farebrother 1980).
        const std::size_t first = fit.curve == Curve::ThroughOrigin ? 0 : 1;
        return std::pair(criticalD(Values(all).subspan(first, m), alpha, n > longestExactSeries),
                         criticalD(Values(all).last(m), alpha, n > longestExactSeries));
    });
}

double exactProbability(const Columns& basis, double d) {
    const std::size_t n = basis.front().size();
    static Memo<std::size_t, std::shared_ptr<const Spectrum>> known(8); // of up to 2 MB each
    const auto spectrum = known.get(n, [&] { return std::make_shared<const Spectrum>(spectrumOf(n)); });
    return imhof(spectrum->eigenvalues, inCosineBasis(basis, *spectrum), d);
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
    const bool approximate = n > longestExactSeries || fit.basis.size() > mostParameters;
    const double p = approximate ? approximateProbability(fit.basis, d) : exactProbability(fit.basis, d);
    const auto [lower, upper] = durbinWatsonBounds(n, fit, alpha);
    const double folded = std::min(d, 4 - d);
    const Outcome outcome = folded < lower ? Outcome::Fail : folded > upper ? Outcome::Pass : Outcome::Inconclusive;
    return {{outcome, Reason::None, d, upper, p}, lower, upper, approximate};
}

} // namespace miara::stats
