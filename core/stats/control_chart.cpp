#include "core/stats/control_chart.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace miara::stats {
namespace {

/// Some twenty units in the last place, far below any digit that is typed.
constexpr double binaryNoise = 4e-15;

constexpr std::uint32_t latest(int runs) {
    return (1U << runs) - 1;
}

int countIn(std::uint32_t history, int runs) {
    return std::popcount(history & latest(runs));
}

bool exceeds(const ControlLimits& limits, const ChartValue& point, double sign, double steps) {
    const double distance = steps * limits.step;
    return sign * (point.value - limits.centre) >
           distance + point.slack + binaryNoise * (std::abs(limits.centre) + distance);
}

} // namespace

RangeFactors rangeFactors(int n) {
    // The moments of the normal range (Tippett 1925), by numerical integration.
    static constexpr std::array<RangeFactors, mostReplicates - 1> table{
        {{1.1283791671, 0.8525024664}, {1.6925687506, 0.8883680040}, {2.0587507460, 0.8798082028},
         {2.3259289473, 0.8640819411}, {2.5344127212, 0.8480396861}, {2.7043567512, 0.8332053356},
         {2.8472006121, 0.8198314898}, {2.9700263244, 0.8078342746}, {3.0775054617, 0.7970506735},
         {3.1728727038, 0.7873146206}, {3.2584552797, 0.7784783412}, {3.3359803541, 0.7704162021},
         {3.4067631082, 0.7630230956}, {3.4718268899, 0.7562114297}, {3.5319827861, 0.7499080894},
         {3.5878839618, 0.7440517840}, {3.6400637579, 0.7385908534}, {3.6889630232, 0.7334814955},
         {3.7349501196, 0.7286863457}, {3.7783358298, 0.7241733407}, {3.8193846434, 0.7199148084},
         {3.8583234233, 0.7158867355}, {3.8953481485, 0.7120681751}, {3.9306292195, 0.7084407659}}};
    return n < 2 || n > mostReplicates ? RangeFactors() : table.at(static_cast<std::size_t>(n) - 2);
}

ControlLimits limitsOfMeans(double centre, double sd) {
    return {centre, sd, sd, false};
}

ControlLimits limitsOfRanges(double sd, int replicates) {
    const RangeFactors factors = rangeFactors(replicates);
    return {factors.d2 * sd, sd, factors.d3 * sd, true};
}

ChartValue meanOfRun(Values results) {
    Sum sum;
    double largest = 0;
    for (const double result : results) {
        sum.add(result);
        largest = std::max(largest, std::abs(result));
    }
    return {results.empty() ? missing : sum.value() / count(results), binaryNoise * largest};
}

ChartValue rangeOfRun(Values results, bool inPercent) {
    const ChartValue mean = meanOfRun(results);
    if (results.size() < 2 || (inPercent && !(mean.value > mean.slack)))
        return {};
    const auto [lowest, highest] = std::ranges::minmax(results);
    const double scale = inPercent ? 100 / mean.value : 1;
    return {(highest - lowest) * scale, mean.slack * scale};
}

bool isBeyond(const ControlLimits& limits, const ChartValue& point, double steps) {
    return exceeds(limits, point, 1, steps) || (!limits.upperOnly && exceeds(limits, point, -1, steps));
}

TriggeredRules rulesOf(RuleFamily family) {
    const TriggeredRules nordtest(latest(Nelson1));
    return family == RuleFamily::Nordtest ? nordtest : ~nordtest;
}

RunVerdict verdictOf(const TriggeredRules& held) {
    if (held[ActionLimit] || held[TwoOfThree] || held[Nelson1] || held[Nelson5])
        return RunVerdict::OutOfControl;
    return TriggeredRules(held).reset(OutsideWarning).any() ? RunVerdict::LookIntoIt : RunVerdict::InControl;
}

TriggeredRules RuleChecker::takeOn(Side& side, double sign, const ChartValue& point) const {
    const auto push = [](std::uint32_t& history, bool holds) { history = history << 1U | (holds ? 1U : 0U); };
    const bool limited = sign > 0 || !m_limits.upperOnly;
    const bool one = exceeds(m_limits, point, sign, 1);
    const bool two = limited && one && exceeds(m_limits, point, sign, 2);
    const bool three = two && exceeds(m_limits, point, sign, 3);
    push(side.off, exceeds(m_limits, point, sign, 0));
    push(side.beyondOne, one);
    push(side.beyondTwo, two);
    push(side.moved, sign * (point.value - m_previous.value) > point.slack + m_previous.slack);
    TriggeredRules held;
    held[ActionLimit] = held[Nelson1] = three;
    held[OutsideWarning] = two;
    held[Nelson5] = two && countIn(side.beyondTwo, 3) >= 2;
    held[TwoOfThree] = held[Nelson5] && !three;
    held[Trend] = countIn(side.moved, 6) == 6;
    held[TenOfEleven] = m_runs >= 11 && countIn(side.off, 11) >= 10;
    held[Nelson2] = countIn(side.off, 9) == 9;
    held[Nelson3] = countIn(side.moved, 5) == 5;
    held[Nelson6] = limited && one && countIn(side.beyondOne, 5) >= 4;
    return held;
}

TriggeredRules RuleChecker::take(const ChartValue& point) {
    ++m_runs;
    TriggeredRules held = takeOn(m_upper, 1, point) | takeOn(m_lower, -1, point);
    m_previous = point;
    constexpr std::uint32_t everyOther = 0x55555555;
    const auto alternates = [](const Side& first, const Side& second) {
        return countIn((first.moved & everyOther) | (second.moved & ~everyOther), 13) == 13;
    };
    const std::uint32_t beyondOne = m_upper.beyondOne | m_lower.beyondOne;
    held[Nelson4] = alternates(m_upper, m_lower) || alternates(m_lower, m_upper);
    held[Nelson7] = m_runs >= 15 && countIn(beyondOne, 15) == 0;
    held[Nelson8] =
        countIn(beyondOne, 8) == 8 && countIn(m_upper.beyondOne, 8) > 0 && countIn(m_lower.beyondOne, 8) > 0;
    return held & m_family;
}

LimitsReview reviewLimits(const Summary& baseline, const Summary& later, double alpha) {
    if (!(baseline.n > 1 && later.n > 1))
        return {notApplicable(Reason::TooFewPoints), notApplicable(Reason::TooFewPoints)};
    const bool target = std::isinf(baseline.n);
    // With this many degrees of freedom, F has χ²'s limits to six digits.
    const double before = std::min(baseline.n - 1, 1e8);
    const double after = later.n - 1;
    const double ratio = square(later.sd / baseline.sd);
    LimitsReview review{ratio >= 1 ? fisherTest(ratio, after, before, alpha / 2)
                                   : fisherTest(1 / ratio, before, after, alpha / 2)};
    if (review.f.p >= 0)
        review.f.p = std::min(1.0, 2 * review.f.p);
    const double pooled =
        target ? square(later.sd) : (before * square(baseline.sd) + after * square(later.sd)) / (before + after);
    const double difference = later.mean - baseline.mean;
    review.t = studentTest(std::abs(difference) / std::sqrt(pooled * (1 / baseline.n + 1 / later.n)),
                           target ? after : before + after, alpha);
    review.shift = difference / baseline.sd;
    return review;
}

double dofOfMeanRange(double runs, int replicates) {
    // An s with ν degrees of freedom has a relative variance of about 1/(2ν).
    const RangeFactors factors = rangeFactors(replicates);
    return runs * square(factors.d2 / factors.d3) / 2;
}

WithinLab withinLab(std::span<const Summary> runs) {
    if (runs.size() < 2)
        return {};
    const OneWayAnova anova = oneWayAnova(runs);
    if (!(anova.within.dof > 0))
        return {std::sqrt(anova.between.ms()), anova.between.dof};
    double squares = 0;
    for (const Summary& run : runs)
        squares += square(run.n);
    const double n0 = (anova.n - squares / anova.n) / anova.between.dof;
    const double repeatability = std::sqrt(anova.within.ms());
    if (anova.between.ms() <= anova.within.ms())
        return {repeatability, anova.within.dof, repeatability};
    const double between = anova.between.ms() / n0;
    const double within = anova.within.ms() * (1 - 1 / n0);
    // Satterthwaite.
    return {std::sqrt(between + within),
            square(between + within) / (square(between) / anova.between.dof + square(within) / anova.within.dof),
            repeatability};
}

} // namespace miara::stats
