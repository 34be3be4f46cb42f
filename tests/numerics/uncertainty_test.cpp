#include "core/uncertainty/monte_carlo.h"
#include "tests/numerics/check.h"

#include <bit>
#include <numbers>
#include <optional>

// Expected values are closed forms, unless a test names another source.
namespace {

using namespace miara::uncertainty;
using enum Distribution;

Input normal(const char* name, double value, double u, double dof = miara::stats::infinite) {
    return {name, value, {{Normal, u, dof}}};
}

double valueOf(std::string_view text, const std::vector<double>& values = {}) {
    return parseFormula(text).evaluate(values);
}

std::optional<Fault> faultOf(std::string_view text) {
    try {
        valueOf(text);
        return {};
    } catch (const ModelError& error) {
        return error.fault;
    }
}

void parsesFormulas() {
    BOOST_TEST_EQ(valueOf("1 + 2*3 - 8/4/2"), 6.0);
    BOOST_TEST_EQ(valueOf("-2^2"), -4.0);
    BOOST_TEST_EQ(valueOf("2^3^2"), 512.0);
    BOOST_TEST_EQ(valueOf("1.25e-3"), 0.00125);
    BOOST_TEST_EQ(valueOf("y = q*q; q = a - b", {5, 2}), 9.0);
    CHECK_DIGITS(valueOf("sqrt(abs(-16)) + ln(exp(2)) + log10(1000) + sin(pi/6) + cos(pi/3) + tan(pi/4)"), 11.0);
    const Formula formula = parseFormula("((a)-(b-0.5))*c");
    BOOST_TEST_EQ(formula.print(formula.root), "(a - (b - 0.5))*c");
}

void refusesFaultyFormulas() {
    BOOST_TEST(faultOf("") == Fault::Empty);
    BOOST_TEST(faultOf("1 +") == Fault::UnexpectedEnd);
    BOOST_TEST(faultOf("(1 + 2") == Fault::UnclosedBracket);
    BOOST_TEST(faultOf("root(2)") == Fault::UnknownFunction);
    BOOST_TEST(faultOf("y = a; a = b; b = a") == Fault::Circular);
    BOOST_TEST(faultOf("1/(2 - 2)") == Fault::DivisionByZero);
    BOOST_TEST(faultOf("ln(-1)") == Fault::OutsideDomain);
    BOOST_TEST(faultOf(std::string(1000, '(') + "1" + std::string(1000, ')')) == Fault::TooDeep);
}

void propagatesThroughAQuotient() {
    const Model model = makeModel(parseFormula("a/b"), {normal("a", 10, 0.3), normal("b", 5, 0.2)});
    const Budget budget = propagate(model, 0.95);
    CHECK_DIGITS(budget.contributions.at(0).sensitivity, 0.2);
    CHECK_DIGITS(budget.contributions.at(1).sensitivity, -0.4);
    CHECK_DIGITS(budget.contributions.at(1).share, 64.0);
    CHECK_DIGITS(budget.u, 0.1);
    CHECK_DIGITS(budget.k, 1.95996398454005);
}

/// The end gauge of JCGM 100 H.1, from the contributions in its table, in nanometres; k is from expected.R.
void propagatesDegreesOfFreedom() {
    const Model model = makeModel(parseFormula("ls + d + expansion + temperature"),
                                  {normal("ls", 50'000'623, 25, 18), normal("d", 215, 9.7, 25.6),
                                   normal("expansion", 0, 2.9, 50), normal("temperature", 0, 16.6, 2)});
    const Budget budget = propagate(model, 0.99);
    BOOST_TEST_EQ(budget.value, 50'000'838.0);
    CHECK_WITHIN(budget.u, 32.0, 0.5);
    CHECK_WITHIN(budget.dof, 16.7, 0.1);
    CHECK_DIGITS(budget.k, 2.9207816224251);
}

// The simulations' tolerances are about five standard deviations of 10⁶ trials.

void followsACorrelation() {
    const Model model = makeModel(parseFormula("a + b"), {normal("a", 1, 3), normal("b", 2, 5)}, {{"a", "b", 0.5}});
    CHECK_DIGITS(propagate(model, 0.95).u, 7.0);
    const MonteCarlo result = simulate(model, {});
    CHECK_WITHIN(result.mean, 3.0, 0.035);
    CHECK_WITHIN(result.u, 7.0, 0.025);
}

void simulatesEachDistribution() {
    const auto check = [](const Component& component, double u, double end, double tolerance) {
        const MonteCarlo result = simulate(makeModel(parseFormula("a"), {{"a", 0, {component}}}), {});
        CHECK_WITHIN(result.u, u, 0.005);
        CHECK_WITHIN(result.symmetric.low, -end, tolerance);
        CHECK_WITHIN(result.symmetric.high, end, tolerance);
    };
    check({Normal, 1}, 1, 1.959964, 0.014);
    check({Student, 1, 7}, std::sqrt(7.0 / 5), 2.364624, 0.022);
    check({Rectangular, 1}, 1, std::sqrt(3.0) * 0.95, 0.003);
    check({Triangular, 1}, 1, std::sqrt(6.0) * (1 - std::sqrt(0.05)), 0.009);
    check({Arcsine, 1}, 1, std::sqrt(2.0) * std::cos(0.025 * std::numbers::pi), 0.0003);
}

/// The sum of two squared normals is exponential, so its shortest interval starts at zero.
void findsTheShortestInterval() {
    const MonteCarlo result =
        simulate(makeModel(parseFormula("a^2 + b^2"), {normal("a", 0, 1), normal("b", 0, 1)}), {});
    CHECK_WITHIN(result.shortest.low, 0.0, 1e-3);
    CHECK_WITHIN(result.shortest.high, -2 * std::log(0.05), 0.045);
    CHECK_WITHIN(result.symmetric.high, -2 * std::log(0.025), 0.065);
}

/// Release 0.1.0 misordered such values. The smaller coverage makes tails long enough to be sorted in place.
void ordersNegativeValuesAboutARoundNumber() {
    constexpr double u = 1e-9;
    for (const auto& [coverage, k] : {std::pair(0.95, 1.959964), std::pair(0.2, 0.253347)}) {
        const MonteCarlo result = simulate(makeModel(parseFormula("a"), {normal("a", -1, u)}), {2e6, 1, coverage});
        CHECK_WITHIN((result.symmetric.low + 1) / u, -k, 0.01);
        CHECK_WITHIN((result.symmetric.high + 1) / u, k, 0.01);
        BOOST_TEST_LT(result.histogramRange.low, -1 - 3 * u);
        BOOST_TEST_GT(result.histogramRange.high, -1 + 3 * u);
    }
}

/// FNV-1a, a word at a time, of the ends and densities of the histogram.
std::uint64_t hashOfHistogram(const MonteCarlo& result) {
    std::vector<double> figures = result.density;
    figures.insert(figures.end(), {result.histogramRange.low, result.histogramRange.high});
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const double figure : figures)
        hash = (hash ^ std::bit_cast<std::uint64_t>(figure)) * 0x100000001B3;
    return hash;
}

/// The values of this test and the next two come from Miara: they are the digits of the released code, version
/// 0.2.0 on Debian 12. Signed studies are recalculated, so a seed must go on giving them. Never update them to fit
/// a change.
void keepsTheReleasedDigits() {
    const auto check = [](const Component& component, double r, std::array<double, 6> released,
                          std::uint64_t histogram) {
        const Model model =
            makeModel(parseFormula("a*b/c"), {{"a", 2, {component}}, normal("b", 3, 0.1), normal("c", 5, 0.2)},
                      {{"a", "b", r}});
        const MonteCarlo result = simulate(model, {200'000, 17025, 0.95});
        BOOST_TEST_EQ(result.mean, released[0]);
        BOOST_TEST_EQ(result.u, released[1]);
        BOOST_TEST_EQ(result.symmetric.low, released[2]);
        BOOST_TEST_EQ(result.symmetric.high, released[3]);
        BOOST_TEST_EQ(result.shortest.low, released[4]);
        BOOST_TEST_EQ(result.shortest.high, released[5]);
        BOOST_TEST_EQ(hashOfHistogram(result), histogram);
    };
    check({Normal, 0.1}, 0,
          {1.2018760061590867, 0.086845121273151221, 1.0392629987412718, 1.3792954293184601, 1.0311233185537765,
           1.3703384900772002},
          0x42EE608CADC68C12);
    check({Student, 0.1, 5}, 0,
          {1.2018740677203419, 0.099747456917460051, 1.0136426588597303, 1.404837241357175, 1.01185974477583,
           1.4024037133385061},
          0xE60485A72E561055);
    check({Rectangular, 0.1}, 0,
          {1.201644932154698, 0.08684050875016841, 1.0432986565845026, 1.3766196252742073, 1.039279854192358,
           1.3715967069579726},
          0xC88B21E90CAE7712);
    check({Triangular, 0.1}, 0,
          {1.2016358715329287, 0.08683701677515919, 1.0403922014463556, 1.378353299843649, 1.0341275326525208,
           1.3709339112652488},
          0x84C7B3A590DB1999);
    check({Arcsine, 0.1}, 0,
          {1.2016533026280709, 0.086839606690721521, 1.0444521950048946, 1.3758569294443674, 1.0401451059807434,
           1.3699455723543834},
          0x7595E195098D8EB3);
    check({Normal, 0.1}, 0.6,
          {1.2027053554979308, 0.10214078167591364, 1.0114481518864247, 1.4121761402891013, 1.0066867607939198,
           1.406546238276235},
          0xFDE0C60EDB521BEB);
    check({Rectangular, 0.1}, 0.6,
          {1.2026976943108958, 0.10182571143460596, 1.0194493764368033, 1.4052709763505542, 1.0151832513393022,
           1.3993445205915314},
          0x22085684580889EF);
}

/// Student's t is drawn in one way for ν < 2, in another for ν = 2, and in a third above.
void keepsTheReleasedDigitsOfHeavyTails() {
    const auto check = [](double dof, Interval released) {
        const Model model =
            makeModel(parseFormula("a*b/c"),
                      {{"a", 2, {{Student, 0.1, dof}}}, normal("b", 3, 0.1), normal("c", 5, 0.2)}, {{"a", "b", 0}});
        const MonteCarlo result = simulate(model, {200'000, 17025, 0.95});
        BOOST_TEST_EQ(result.symmetric.low, released.low);
        BOOST_TEST_EQ(result.symmetric.high, released.high);
    };
    check(1, {0.43354250615385548, 1.9565142219302709});
    check(1.5, {0.83065991728228761, 1.5829892808601951});
    check(2, {0.92745335510853477, 1.4906607714361715});
}

/// The wrong intervals of erratum 34, which a study signed by 0.1.0 must get again.
void keepsTheMisorderedDigits() {
    const auto check = [](double value, double u, Interval released) {
        const MonteCarlo result = simulate(makeModel(parseFormula("a"), {normal("a", value, u)}),
                                           {.trials = 200'000, .ordersNegatives = false});
        BOOST_TEST_EQ(result.symmetric.low, released.low);
        BOOST_TEST_EQ(result.symmetric.high, released.high);
    };
    check(-2, 5e-5, {-1.9999969296501432, -2.0000686649280768});
    check(-1, 1e-9, {-0.99999999993859301, -1.0000000013766066});
    check(-1, 1e-13, {-0.99999999999999378, -1.0000000000001379});
}

} // namespace

int main() {
    return miara::checks::runTests({parsesFormulas, refusesFaultyFormulas, propagatesThroughAQuotient,
                                    propagatesDegreesOfFreedom, followsACorrelation, simulatesEachDistribution,
                                    findsTheShortestInterval, ordersNegativeValuesAboutARoundNumber,
                                    keepsTheReleasedDigits, keepsTheReleasedDigitsOfHeavyTails,
                                    keepsTheMisorderedDigits});
}
