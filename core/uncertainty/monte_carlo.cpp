#include "core/uncertainty/monte_carlo.h"

#include "core/stats/decimal.h"
#include "core/uncertainty/sampler.h"

#include <boost/sort/spreadsort/float_sort.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <future>
#include <numeric>
#include <thread>

// Both intervals end within the outer 1 − p of the values on either side. A pilot run finds where those tails
// begin, and only they are kept and sorted.
namespace miara::uncertainty {
namespace {

/// Boost's radix sort is given no negative numbers: it overflows a signed integer on a mix of signs, and misorders
/// negative numbers that crowd about a round one.
void sortInPlace(double* first, double* last) {
    double* positive = std::partition(first, last, [](double value) { return std::signbit(value); });
    std::transform(first, positive, first, std::negate<>());
    boost::sort::spreadsort::float_sort(first, positive);
    std::transform(first, positive, first, std::negate<>());
    std::reverse(first, positive);
    boost::sort::spreadsort::float_sort(positive, last);
}

/// A whole number that rises with the value, and puts −0 before 0.
std::uint64_t sortKey(double value) {
    const auto bits = std::bit_cast<std::int64_t>(value);
    return static_cast<std::uint64_t>(bits ^ ((bits >> 63) | INT64_MIN));
}

/// Two counting passes order the values by the leading bits in which they differ, and leave few ties to sort.
void sortValues(std::vector<double>& values, bool ordersNegatives) {
    if (!ordersNegatives) {
        const auto positive =
            std::partition(values.begin(), values.end(), [](double value) { return std::signbit(value); });
        boost::sort::spreadsort::float_sort(values.begin(), positive);
        return boost::sort::spreadsort::float_sort(positive, values.end());
    }
    // The passes need a second array, which pays only while both stay in the processor's cache.
    if (values.empty() || values.size() > 1'000'000)
        return sortInPlace(values.data(), values.data() + values.size());
    constexpr int digitBits = 11;
    constexpr std::size_t radix = 1U << digitBits;
    std::uint64_t least = UINT64_MAX;
    std::uint64_t most = 0;
    for (const double value : values) {
        least = std::min(least, sortKey(value));
        most = std::max(most, sortKey(value));
    }
    const int dropped = std::max(0, 64 - std::countl_zero(most - least) - 2 * digitBits);
    const auto leading = [=](double value) { return (sortKey(value) - least) >> dropped; };
    std::vector<double> spare(values.size());
    for (const int shift : {0, digitBits}) {
        std::array<std::uint32_t, radix> next{};
        for (const double value : values)
            ++next[(leading(value) >> shift) % radix];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for (const double value : values)
            spare[next[(leading(value) >> shift) % radix]++] = value;
        values.swap(spare);
    }
    for (std::size_t first = 0, last = 1; first < values.size(); first = last++) {
        while (last < values.size() && leading(values[last]) == leading(values[first]))
            ++last;
        if (last - first > 1)
            sortInPlace(&values[first], values.data() + last);
    }
}

constexpr std::size_t histogramBins = 60;
constexpr std::size_t pilotBlocks = 32;

struct Plan {
    std::size_t trials = 0;
    double centre = 0; ///< moments are summed about it, so that nothing cancels
    Interval tails{stats::infinite, -stats::infinite};
    double tailShare = 0; ///< of the trials, expected in each tail
    Interval histogram{};
};

struct Moments {
    double n = 0;
    double sum = 0;
    double squares = 0;
};

struct Tally {
    std::vector<double> low{};
    std::vector<double> high{};
    std::array<std::size_t, histogramBins + 2> bins{}; ///< with one more at each end for what lies outside
};

Plan planFromPilot(const Model& model, const Simulation& simulation) {
    Plan plan{static_cast<std::size_t>(simulation.trials)};
    Sampler sampler(model, simulation.seed);
    std::vector<double> pilot;
    pilot.reserve(pilotBlocks * Sampler::blockSize);
    for (std::size_t block = 0; block < pilotBlocks; ++block)
        std::ranges::copy_if(sampler.drawBlock(block), std::back_inserter(pilot),
                             [](double value) { return std::isfinite(value); });
    if (stats::count(pilot) < fewestTrials)
        throw ModelError(Fault::OutsideDomain, model.formula.print(model.formula.root));
    sortValues(pilot, simulation.ordersNegatives);
    const auto quantile = [&](double p) {
        return pilot[static_cast<std::size_t>(std::clamp(p, 0.0, 1.0) * (stats::count(pilot) - 1))];
    };
    const double tail = (1 - simulation.coverage) + 6 * std::sqrt((1 - simulation.coverage) / stats::count(pilot));
    plan.centre = quantile(0.5);
    plan.tails = {quantile(tail), quantile(1 - tail)};
    plan.tailShare = tail;
    const double outer = std::min(0.01, (1 - simulation.coverage) / 4);
    const double margin = (quantile(1 - outer) - quantile(outer)) / 4;
    plan.histogram = {quantile(outer) - margin, quantile(1 - outer) + margin};
    return plan;
}

Moments tallyBlock(std::span<const double> values, const Plan plan, Tally& tally) {
    const double width = plan.histogram.high - plan.histogram.low;
    const double perUnit = width > 0 ? histogramBins / width : 0;
    Moments moments;
    // Written always and kept by moving the end: a branch here would be mispredicted one time in ten.
    std::array<double, Sampler::blockSize + 1> low;
    std::array<double, Sampler::blockSize + 1> high;
    std::size_t lows = 0;
    std::size_t highs = 0;
    for (const double value : values) {
        if (!std::isfinite(value))
            continue;
        moments.n += 1;
        moments.sum += value - plan.centre;
        moments.squares += stats::square(value - plan.centre);
        low[lows] = high[highs] = value;
        lows += value <= plan.tails.low ? 1 : 0;
        highs += value >= plan.tails.high ? 1 : 0;
        ++tally.bins[static_cast<int>(
            std::min(histogramBins + 1.0, std::max(0.0, (value - plan.histogram.low) * perUnit + 1)))];
    }
    tally.low.insert(tally.low.end(), low.data(), low.data() + lows);
    tally.high.insert(tally.high.end(), high.data(), high.data() + highs);
    return moments;
}

std::pair<Tally, Moments> runTrials(const Model& model, const Simulation& simulation, const Plan& plan,
                                    Progress* progress) {
    std::vector<Moments> blocks((plan.trials + Sampler::blockSize - 1) / Sampler::blockSize);
    std::atomic<std::size_t> next = 0;
    const unsigned threads =
        simulation.threads > 0 ? simulation.threads : std::max(1U, std::thread::hardware_concurrency());
    const auto room = static_cast<std::size_t>(1.2 * plan.tailShare * static_cast<double>(plan.trials));
    const auto work = [&](std::size_t reserved) {
        Sampler sampler(model, simulation.seed);
        Tally tally;
        tally.low.reserve(reserved);
        tally.high.reserve(reserved);
        for (std::size_t block = next++; block < blocks.size(); block = next++) {
            if (block % 16 == 0)
                advance(progress, static_cast<double>(block), stats::count(blocks));
            blocks[block] = tallyBlock(sampler.drawBlock(block).first(
                                           std::min(Sampler::blockSize, plan.trials - block * Sampler::blockSize)),
                                       plan, tally);
        }
        return tally;
    };
    std::vector<std::future<Tally>> helpers;
    for (unsigned i = 1; i < threads; ++i)
        helpers.push_back(std::async(std::launch::async, work, room / threads));
    Tally all = work(room);
    for (std::future<Tally>& helper : helpers) {
        const Tally part = helper.get();
        all.low.insert(all.low.end(), part.low.begin(), part.low.end());
        all.high.insert(all.high.end(), part.high.begin(), part.high.end());
        std::ranges::transform(all.bins, part.bins, all.bins.begin(), std::plus<>());
    }
    // Summed in the blocks' order, whichever thread drew them.
    Moments total;
    for (const Moments& block : blocks)
        total = {total.n + block.n, total.sum + block.sum, total.squares + block.squares};
    return {std::move(all), total};
}

/// JCGM 101 7.7: the intervals from the r-th value to the (r + pM)-th. `outside` is M − pM.
void findIntervals(MonteCarlo& result, Tally& tally, std::size_t outside, bool ordersNegatives) {
    auto sorting = std::async(std::launch::async, [&] { sortValues(tally.high, ordersNegatives); });
    sortValues(tally.low, ordersNegatives);
    sorting.get();
    const std::span<const double> low = std::span(tally.low).first(outside);
    const std::span<const double> high = std::span(tally.high).last(outside);
    const std::size_t middle = (outside - 1) / 2;
    result.symmetric = result.shortest = {low[middle], high[middle]};
    for (std::size_t r = 0; r < outside; ++r)
        if (high[r] - low[r] < result.shortest.high - result.shortest.low)
            result.shortest = {low[r], high[r]};
    // The rank of a quantile is binomial, so its neighbours at ±√rank are one standard deviation away.
    const auto step = static_cast<std::size_t>(std::sqrt(static_cast<double>(middle)));
    result.endUncertainty =
        step == 0
            ? stats::infinite
            : std::max(low[middle + step] - low[middle - step], high[middle + step] - high[middle - step]) / 2;
}

} // namespace

std::vector<std::string> inputsWithoutVariance(const Model& model) {
    std::vector<std::string> names;
    for (const Input& input : model.inputs)
        if (std::ranges::any_of(input.components, [](const Component& part) {
                return part.distribution == Distribution::Student && part.dof <= 2 && part.u > 0;
            }))
            names.push_back(input.name);
    return names;
}

MonteCarlo simulate(const Model& model, const Simulation& simulation, Progress* progress) {
    if (simulation.trials > mostTrials)
        throw ModelError(Fault::TooManyTrials);
    if (!(simulation.trials >= fewestTrials))
        throw ModelError(Fault::TooFewTrials);
    Plan plan = planFromPilot(model, simulation);
    for (;;) {
        auto [tally, moments] = runTrials(model, simulation, plan, progress);
        const auto outside = static_cast<std::size_t>(moments.n - std::round(simulation.coverage * moments.n));
        if (outside < 1)
            throw ModelError(Fault::TooFewTrials);
        if (std::min(tally.low.size(), tally.high.size()) < outside) {
            plan.tails = Plan().tails; // The pilot misjudged the tails: keep every value.
            continue;
        }
        MonteCarlo result{static_cast<double>(plan.trials) - moments.n};
        if (inputsWithoutVariance(model).empty()) {
            result.mean = plan.centre + moments.sum / moments.n;
            result.u = std::sqrt(std::max(0.0, moments.squares - stats::square(moments.sum) / moments.n) /
                                 (moments.n - 1));
        }
        findIntervals(result, tally, outside, simulation.ordersNegatives);
        result.histogramRange = plan.histogram;
        const double binWidth = (plan.histogram.high - plan.histogram.low) / histogramBins;
        for (std::size_t bin = 1; bin <= histogramBins && binWidth > 0; ++bin)
            result.density.push_back(static_cast<double>(tally.bins[bin]) / (moments.n * binWidth));
        return result;
    }
}

FirstOrderCheck checkFirstOrder(const Budget& budget, const MonteCarlo& monteCarlo) {
    const double u = budget.u > 0 ? budget.u : monteCarlo.u;
    if (!(u > 0) || !std::isfinite(u))
        return {stats::notApplicable(stats::Reason::NoSpread)};
    const double tolerance = std::pow(10.0, -stats::placesForDigits(u, 2)) / 2;
    const double distance = std::max(std::abs(budget.value - budget.expanded - monteCarlo.symmetric.low),
                                     std::abs(budget.value + budget.expanded - monteCarlo.symmetric.high));
    return {{stats::passIf(distance <= tolerance), stats::Reason::None, distance, tolerance},
            std::abs(distance - tolerance) > 2 * monteCarlo.endUncertainty};
}

} // namespace miara::uncertainty
