#include "core/stats/decimal.h"
#include "core/stats/distributions.h"
#include "core/stats/linearity.h"
#include "core/stats/normality.h"
#include "core/stats/precision.h"
#include "core/threads/in_order.h"
#include "tests/numerics/check.h"

#include <numeric>

// Expected values are printed by expected.R, unless a test names another source.
namespace {

using namespace miara::stats;

constexpr double alpha = 0.05;
constexpr std::array<double, 18> x{1, 1, 1, 2, 2, 2, 5, 5, 5, 10, 10, 10, 20, 20, 20, 50, 50, 50};
constexpr std::array<double, 18> y{0.0531, 0.0478, 0.0512, 0.1043, 0.0981, 0.1017, 0.2466, 0.2539, 0.2508,
                                   0.5061, 0.4987, 0.5034, 1.0072, 0.9969, 1.0041, 2.4912, 2.5023, 2.4958};

Linearity assessExample() {
    return assessLinearity(x, y, std::vector<double>(x.size(), 1e-4), {});
}

/// Scatter about a rising line, made without a random generator.
Fit fitSeries(int size) {
    std::vector<double> times;
    std::vector<double> values;
    for (int i = 1; i <= size; ++i) {
        times.push_back(i);
        values.push_back(i * i * 37 % 101 + i);
    }
    return fitCurve(times, values, Curve::Line);
}

void fitsCurves() {
    const Fit line = fitCurve(x, y, Curve::Line);
    CHECK_DIGITS(line.coefficients[0], 0.00204259614156156);
    CHECK_DIGITS(line.coefficients[1], 0.0499107320812572);
    CHECK_DIGITS(line.sd[0], 0.00122013036193299);
    CHECK_DIGITS(line.sd[1], 5.42950884876582e-05);
    CHECK_DIGITS(line.residualSd, 0.0039220450935194);

    const Fit parabola = fitCurve(x, y, Curve::Quadratic);
    CHECK_DIGITS(parabola.coefficients[0], 0.000385496454651883);
    CHECK_DIGITS(parabola.coefficients[1], 0.0502507351755158);
    CHECK_DIGITS(parabola.coefficients[2], -6.59329180636866e-06);
    CHECK_DIGITS(parabola.sd[2], 4.21060913189545e-06);

    const Fit origin = fitCurve(x, y, Curve::ThroughOrigin);
    CHECK_DIGITS(origin.coefficients[1], 0.0499700550055005);
    CHECK_DIGITS(origin.sd[1], 4.32627871689081e-05);

    const Fit weighted = calibrate(x, y, Curve::Line, Weights::InverseXSquared).fit;
    CHECK_DIGITS(weighted.coefficients[0], 0.000733302472707602);
    CHECK_DIGITS(weighted.coefficients[1], 0.0500728985071172);
    CHECK_DIGITS(weighted.sd[1], 0.000364754266683182);
}

/// y = 3 − 2x + x² exactly, where the normal equations would lose every digit.
void fitsAParabolaFarFromZero() {
    std::vector<double> far;
    std::vector<double> values;
    for (int i = 10'000; i < 10'010; ++i) {
        far.push_back(i);
        values.push_back(3 - 2 * i + square(i));
    }
    const Fit fit = fitCurve(far, values, Curve::Quadratic);
    CHECK_DIGITS(fit.coefficients[0], 3.0);
    CHECK_DIGITS(fit.coefficients[1], -2.0);
    CHECK_DIGITS(fit.coefficients[2], 1.0);
    BOOST_TEST_EQ(fit.residual.ss, 0.0);
}

void assessesLinearity() {
    const Linearity result = assessExample();
    CHECK_DIGITS(result.coefficients[1].low, 0.0497956316354505);
    CHECK_DIGITS(result.coefficients[1].high, 0.0500258325270639);
    CHECK_DIGITS(result.test(LinearityCheck::Intercept).p, 0.11354778668196);
    CHECK_DIGITS(result.test(LinearityCheck::LackOfFit).statistic, 0.571197612366268);
    CHECK_DIGITS(result.test(LinearityCheck::LackOfFit).p, 0.688696815091903);
    CHECK_DIGITS(result.test(LinearityCheck::Curvature).statistic, 2.45196766325767);
    CHECK_DIGITS(result.test(LinearityCheck::Curvature).p, 0.138227052110396);
    BOOST_TEST(result.verdict == Outcome::Pass);
}

/// The threads share remembered results.
void assessesLinearityOnManyThreads() {
    miara::inOrder(
        400, [](std::ptrdiff_t) { return assessExample(); },
        [](const Linearity& result) { CHECK_WITHIN(result.durbinWatson.test.p, 0.985423311521874, 1e-9); }, 1);
}

void analysesUnbalancedSeries() {
    const Precision result =
        assessPrecision({{{10.1, 10.3, 9.9}}, {{10.6, 10.8, 10.5, 10.7}}, {Series::value_type{9.8, 10.0}}}, alpha);
    CHECK_DIGITS(result.between.ss, 0.93);
    CHECK_DIGITS(result.within.ss, 0.15);
    CHECK_DIGITS(result.seriesEffect.statistic, 18.6);
    CHECK_DIGITS(result.seriesEffect.p, 0.00267918381344311);
    CHECK_DIGITS(result.repeatability.sd, 0.158113883008419);
    CHECK_DIGITS(result.repeatability.low, 0.101887543913216);
    CHECK_DIGITS(result.repeatability.high, 0.348177223739472);
    CHECK_DIGITS(result.intermediate.sd, 0.421079199566651);
}

/// Plain addition loses both ones.
void sumsWithoutLoss() {
    Sum sum;
    for (const double term : {1.0, 1e100, 1.0, -1e100})
        sum.add(term);
    BOOST_TEST_EQ(sum.value(), 2.0);
}

void findsQuantiles() {
    CHECK_DIGITS(normalQuantile(0.975), 1.95996398454005);
    CHECK_DIGITS(normalQuantile(1e-10), -6.36134090240406);
    CHECK_DIGITS(normalCdf(-3), 0.00134989803163009);
    CHECK_DIGITS(studentCritical(alpha, 1), 12.7062047361747);
    CHECK_DIGITS(studentCritical(alpha, 7), 2.36462425159278);
    CHECK_DIGITS(studentCritical(alpha, 2.5), 3.57465484200369);
    CHECK_DIGITS(studentCritical(alpha, 20000), 1.96008260515813);
    CHECK_DIGITS(studentCritical(alpha, infinite), 1.95996398454005);
    CHECK_DIGITS(studentQuantile(0.01, 4), -3.7469473879792);
    CHECK_DIGITS(studentCdf(-2.5, 9), 0.0169309138414929);
    CHECK_DIGITS(fisherCritical(alpha, 4, 12), 3.25916672690125);
    CHECK_DIGITS(fisherCritical(0.01, 1, 3), 34.1162215645298);
    CHECK_DIGITS(chiSquaredQuantile(0.95, 10), 18.3070380532751);
    CHECK_DIGITS(chiSquaredQuantile(0.025, 3), 0.215795282623898);
    BOOST_TEST(std::isnan(studentQuantile(0.975, 0)));
}

/// The example of the NIST/SEMATECH e-Handbook, 1.3.5.17.1, in another order.
void findsAnOutlierByGrubbs() {
    const std::array values{201.92, 199.31, 245.57, 199.53, 202.18, 200.19, 200.82, 201.95};
    const Grubbs result = grubbs(values, 0.01, {alpha, true});
    CHECK_WITHIN(result.test.statistic, 2.4687, 1e-4);
    CHECK_WITHIN(result.test.critical, 2.032, 5e-4);
    BOOST_TEST(result.test.outcome == Outcome::Fail);
    BOOST_TEST_EQ(result.proposed.size(), 1U);
    BOOST_TEST_EQ(result.proposed.at(0).index, 2U);
}

/// The sizes cover each of Royston's formulas.
void testsNormality() {
    const auto check = [](Values values, double w, double p) {
        const Test test = shapiroWilk(values, alpha);
        CHECK_WITHIN(test.statistic, w, 1e-9);
        CHECK_WITHIN(test.p, p, 1e-9);
    };
    check(fitCurve(x, y, Curve::Line).residuals, 0.97394865846798, 0.867762793825187);
    check(Values(y).first(3), 0.973994452149792, 0.690660815498766);
    check(Values(y).first(8), 0.774495074203677, 0.015175190679327);
    check(y, 0.73402447378768, 0.000204257479581952);
}

/// The same series with powers up to that degree, by Gram-Schmidt: as many parameters as a logistic has.
Fit fitPolynomial(int degree) {
    Fit fit = fitSeries(60);
    const auto removeShare = [](std::vector<double>& from, const std::vector<double>& column) {
        const double share = std::inner_product(from.begin(), from.end(), column.begin(), 0.0);
        std::ranges::transform(from, column, from.begin(),
                               [share](double own, double other) { return own - share * other; });
    };
    for (; fit.parameters <= degree; ++fit.parameters) {
        std::vector<double> power(60);
        for (std::size_t i = 0; i < power.size(); ++i)
            power[i] = std::pow(static_cast<double>(i) - 29.5, fit.parameters);
        for (const std::vector<double>& column : fit.basis)
            removeShare(power, column);
        const double length = std::sqrt(std::inner_product(power.begin(), power.end(), power.begin(), 0.0));
        for (double& element : power)
            element /= length;
        removeShare(fit.residuals, fit.basis.emplace_back(power));
    }
    fit.residual.ss = std::inner_product(fit.residuals.begin(), fit.residuals.end(), fit.residuals.begin(), 0.0);
    return fit;
}

void testsIndependence() {
    const auto check = [](const Fit& fit, double d, double p) {
        const Test test = durbinWatson(fit, alpha).test;
        CHECK_DIGITS(test.statistic, d);
        CHECK_WITHIN(test.p, p, 1e-9);
    };
    check(fitCurve(x, y, Curve::Line), 3.03609925557556, 0.985423311521874);
    check(fitSeries(60), 2.15043293288774, 0.674030008895848);
    check(fitPolynomial(3), 2.18918849420178, 0.626105038971695);
    check(fitPolynomial(4), 2.21791848578935, 0.613959454411605);
    check(fitCurve(x, y, Curve::Quadratic), 3.16550457915756, 0.990483259765252);
    check(fitCurve(x, y, Curve::ThroughOrigin), 2.69555605456988, 0.941604232133287);

    // The 5 % table of Savin and White (1977), for 15 points and one regressor.
    const DurbinWatson bounds = durbinWatson(fitSeries(15), alpha);
    CHECK_WITHIN(bounds.lower, 1.077, 5e-4);
    CHECK_WITHIN(bounds.upper, 1.361, 5e-4);
}

/// As on paper, with halves away from zero.
void roundsDecimalDigits() {
    BOOST_TEST_EQ(roundToPlaces(2.675, 2), "2.68");
    BOOST_TEST_EQ(roundToPlaces(-0.125, 2), "-0.13");
    BOOST_TEST_EQ(roundToPlaces(-0.004, 2), "0.00");
    BOOST_TEST_EQ(roundToPlaces(0.005, 2), "0.01");
    BOOST_TEST_EQ(roundToPlaces(9.995, 2), "10.00");
    BOOST_TEST_EQ(roundToPlaces(1250, -2), "1300");
    BOOST_TEST_EQ(roundToPlaces(0.1, 20), "0.10000000000000000000");
    BOOST_TEST_EQ(placesForDigits(0.996, 2), 1);
    BOOST_TEST_EQ(placesForDigits(12345, 2), -3);
    BOOST_TEST_EQ(placesForDigits(1.5e-120, 3), 122);
    BOOST_TEST_EQ(centreExactly({"1000000000000.4", "1000000000000.3"}).deviations.at(1), -0.1);
}

} // namespace

int main() {
    return miara::checks::runTests({fitsCurves, fitsAParabolaFarFromZero, assessesLinearity,
                                    assessesLinearityOnManyThreads, analysesUnbalancedSeries, sumsWithoutLoss,
                                    findsQuantiles, findsAnOutlierByGrubbs, testsNormality, testsIndependence,
                                    roundsDecimalDigits});
}
