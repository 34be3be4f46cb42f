#include "core/uncertainty/monte_carlo.h"

#include "core/stats/decimal.h"
#include "core/threads/in_order.h"
#include "core/uncertainty/sampler.h"
#include "core/uncertainty/sorting.h"

#include <algorithm>
#include <array>
#include <cmath>

// Both intervals end within the outer 1 − p of the values on either side. A pilot run finds where those tails
// begin, and only they are kept and sorted.
namespace miara::uncertainty {
namespace {

constexpr std::size_t histogramBins = 60;
constexpr std::size_t pilotBlocks = 32;
constexpr std::size_t blocksPerJob = 64;

std::vector<double> sortedFor(const Simulation& simulation, std::vector<double> values) {
    sortTrials(values);
    if (!simulation.ordersNegatives)
        misorderAsFirstRelease(values);
    return values;
}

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
    std::vector<Moments> blocks{};

    void reserve(const Plan& plan, std::size_t trials) {
        const auto room = static_cast<std::size_t>(1.2 * plan.tailShare * static_cast<double>(trials));
        low.reserve(room);
        high.reserve(room);
    }

    void append(const Tally& next) {
        low.insert(low.end(), next.low.begin(), next.low.end());
        high.insert(high.end(), next.high.begin(), next.high.end());
        std::ranges::transform(bins, next.bins, bins.begin(), std::plus<>());
        blocks.insert(blocks.end(), next.blocks.begin(), next.blocks.end());
    }

    /// Summed block by block, so that the digits do not depend on how the blocks were shared among jobs.
    [[nodiscard]] Moments moments() const {
        Moments total;
        for (const Moments& block : blocks)
            total = {total.n + block.n, total.sum + block.sum, total.squares + block.squares};
        return total;
    }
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
    pilot = sortedFor(simulation, std::move(pilot));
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

void tallyBlock(std::span<const double> values, const Plan plan, Tally& tally) {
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
    tally.blocks.push_back(moments);
}

Tally runTrials(const Model& model, const Simulation& simulation, const Plan& plan, Progress* progress) {
    constexpr std::size_t trialsPerJob = blocksPerJob * Sampler::blockSize;
    const auto runJob = [&](std::ptrdiff_t job) {
        const std::size_t first = static_cast<std::size_t>(job) * trialsPerJob;
        const std::size_t end = std::min(plan.trials, first + trialsPerJob);
        Sampler sampler(model, simulation.seed);
        Tally tally;
        tally.reserve(plan, end - first);
        for (std::size_t trial = first; trial < end; trial += Sampler::blockSize)
            tallyBlock(
                sampler.drawBlock(trial / Sampler::blockSize).first(std::min(Sampler::blockSize, end - trial)),
                plan, tally);
        return tally;
    };
    Tally all;
    all.reserve(plan, plan.trials);
    const auto take = [&](const Tally& part) {
        advance(progress, stats::count(all.blocks) * Sampler::blockSize, simulation.trials);
        all.append(part);
    };
    inOrder(static_cast<std::ptrdiff_t>((plan.trials + trialsPerJob - 1) / trialsPerJob), runJob, take, 1);
    return all;
}

/// JCGM 101 7.7: the intervals from the r-th value to the (r + pM)-th. `outside` is M − pM.
void findIntervals(MonteCarlo& result, Tally& tally, std::size_t outside, const Simulation& simulation) {
    Job sorting([&] { tally.high = sortedFor(simulation, std::move(tally.high)); }, Job::Start::WhenCoreIsFree);
    tally.low = sortedFor(simulation, std::move(tally.low));
    sorting.finish();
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
        Tally tally = runTrials(model, simulation, plan, progress);
        const Moments moments = tally.moments();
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
        findIntervals(result, tally, outside, simulation);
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
